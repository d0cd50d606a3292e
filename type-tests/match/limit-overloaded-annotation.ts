import { type Args, forward, type MatchArgs, type Mirror, mirror } from "match-args";

// Under an overloaded annotation, `...args` needs a type of its own.

declare function open(fd: number): "fd";
declare function open(path: string, flags: "r"): "path";

// @ts-expect-error is not assignable to parameter of type
const loose: MatchArgs<typeof open, string> = (...args) => forward(open)(...args);
const typed: MatchArgs<typeof open, string> = (...args: Args<typeof open>) => forward(open)(...args);

// No one signature has each overload's own result, so `Mirror` as an annotation refuses a right body.
// @ts-expect-error Type '"path"' is not assignable to type '"fd"'
const annotated: Mirror<typeof open> = (...args: Args<typeof open>) => forward(open)(...args);
const mirrored: Mirror<typeof open> = mirror(open, (...args) => forward(open)(...args));
