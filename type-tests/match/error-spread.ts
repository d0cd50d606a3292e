import { type Args, forward } from "match-args";

// A union of tuples can be spread only through `forward`.

declare function open(fd: number): "fd";
declare function open(path: string, flags: "r"): "path";
declare const args: Args<typeof open>;

// @ts-expect-error A spread argument must either have a tuple type
open(...args);
forward(open)(...args);
