import type { FittingBoth } from "#core/both-types.js";

const echo = ((value) => value) satisfies FittingBoth<<T>(value: T) => T, (value: unknown) => unknown>;
const echoed = echo(new Date());
//=> Date
