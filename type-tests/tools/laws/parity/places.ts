// The places where people put a wrapper. Each gives an expression.

export type Use = {
  /** The wrapper under test, and a second one, as values. */
  names: [outer: string, inner: string];
  /** Each of those applied to a function, with its other arguments. */
  wrap(fn: string): string;
  inner(fn: string): string;
  /** The arguments of a call to the wrapped source. */
  args: string;
};

/** A use whose types are known in advance, so that it can be annotated. */
export type TypedUse = Use & {
  parameters: string;
  result: string;
  /** What the first wrapper, or both, make of a result. */
  returning(result: string, both?: "both"): string;
};

export const PLACE_PRELUDE = `declare function pipe<A, B, C>(value: A, first: (a: A) => B, second: (b: B) => C): C;
declare function flow<A extends unknown[], B, C>(first: (...args: A) => B, second: (b: B) => C): (...args: A) => C;
declare function on<R>(listener: (key: string) => R): R;
declare function listen(listener: (key: string) => unknown): void;`;

/** The places that pass the wrapper itself, and call nothing but its result. */
export const AS_VALUE: Record<string, (use: Use) => string> = {
  mapped: ({ names: [outer], args }) => `[source].map(${outer})[0]!(${args})`,
  piped: ({ names: [outer, inner], args }) => `pipe(source, ${inner}, ${outer})(${args})`,
  flowed: ({ names: [outer, inner], args }) => `flow(${inner}, ${outer})(source)(${args})`,
};

export const called = ({ wrap, args }: Use): string => `${wrap("source")}(${args})`;

export const UNTYPED_PLACES: Record<string, (use: Use) => string> = {
  called,
  nested: ({ wrap, inner, args }) => `${wrap(inner("source"))}(${args})`,
  ...AS_VALUE,
};

const annotated = (type: string, value: string): string => `(() => { const it: ${type} = ${value}; return 0; })()`;

export const PLACES: Record<string, (use: TypedUse) => string> = {
  ...UNTYPED_PLACES,
  annotated: ({ wrap, parameters, result, returning }) =>
    annotated(`(${parameters}) => ${returning(result)}`, wrap("source")),
  inline: ({ wrap, returning }) => annotated(`(key: string) => ${returning("number")}`, wrap("(key) => key.length")),
  "inline, literal": ({ wrap, returning }) => annotated(`(key: string) => ${returning('"a"')}`, wrap('() => "a"')),
  "inline, partly typed": ({ wrap }) => `["a"].map(${wrap("(key: string, index) => key.length + index")})`,
  "inline, nested": ({ wrap, inner, returning }) =>
    annotated(`(key: string) => ${returning("number", "both")}`, wrap(inner("(key) => key.length"))),
  "inline, nested in a generic call": ({ wrap, inner }) => `on(${wrap(inner("(key) => key.length"))})`,
  "inline, nested in a listener": ({ wrap, inner }) => `listen(${wrap(inner("(key) => key.length"))})`,
  "an argument": ({ wrap }) => `["a"].map(${wrap("source")})`,
  "inline, an argument": ({ wrap }) => `["a"].map(${wrap("async (key) => key.length")})`,
  assigned: ({ names: [outer, inner] }) => annotated(`typeof ${inner}`, outer),
};
