import { type Args, forward, type MatchArgs } from "match-args";

// Under an overloaded annotation, `...args` needs a type of its own.

declare function open(fd: number): "fd";
declare function open(path: string, flags: "r"): "path";

// @ts-expect-error is not assignable to parameter of type
const loose: MatchArgs<typeof open, string> = (...args) => forward(open)(...args);
const typed: MatchArgs<typeof open, string> = (...args: Args<typeof open>) => forward(open)(...args);
