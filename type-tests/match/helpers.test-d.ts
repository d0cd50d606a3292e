import { forward, matchArgsFF, mirror } from "match-args";
import { expectDeprecated, expectDocCommentIncludes, expectError, expectNotDeprecated, expectType } from "tsd";

// tsd asks the checker, so it can see what no type can: documentation and deprecation.

/** Adds two numbers. */
declare function add(a: number, b: number): number;

/** @deprecated */
declare function open(fd: number): "fd";
declare function open(path: string): "path";

const mirrored = mirror(open, (...args) => forward(open)(...args));
expectDeprecated(mirrored(1));
expectNotDeprecated(mirrored("a"));
expectType<"fd">(mirrored(1));

expectDocCommentIncludes<"Gives a function the arguments of another function">(matchArgsFF);

const label = matchArgsFF(add, (...args) => String(add(...args)));
expectType<(a: number, b: number) => string>(label);
expectError(label(1));
expectError(label(1, "2"));
