import { forward, type MirrorMethods, matchArgsFF, mirror } from "match-args";
import { expectDeprecated, expectDocCommentIncludes, expectError, expectNotDeprecated, expectType } from "tsd";

// tsd asks the checker, so it can see what no type can: documentation and deprecation.

declare function add(a: number, b: number): number;

/** @deprecated */
declare function open(fd: number): "fd";
declare function open(path: string): "path";

const mirrored = mirror(open, (...args) => forward(open)(...args));
expectDeprecated(mirrored(1));
expectNotDeprecated(mirrored("a"));
expectType<"fd">(mirrored(1));

declare const proxy: MirrorMethods<{
  /** Counts the rows. */
  count(): number;
}>;
expectDocCommentIncludes<"Counts the rows.">(proxy.count);

const label = matchArgsFF(add, (...args) => String(add(...args)));
expectType<(a: number, b: number) => string>(label);
expectError(label(1));
expectError(label(1, "2"));
