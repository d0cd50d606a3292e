import fc from "fast-check";

// A wrapper is put together from parts and only declared, as a library's is.

/** Type parameters, the source parameter, and how the rest of the signature names the arguments and the result. */
const INPUTS: [typeParameters: string, source: string, args: string, result: string][] = [
  ["A extends unknown[], R", "(...args: A) => R", "A", "R"],
  ["R, A extends readonly any[]", "(...args: A) => R", "A", "R"],
  ["A extends any[], R", "(...args: A) => Promise<R>", "A", "R"],
  ["A extends unknown[], R", "(...args: A) => PromiseLike<R> | R", "A", "R"],
  ["A extends unknown[], R", "(key: string, ...args: A) => R", "A", "R"],
  ["A extends unknown[], R extends object", "(...args: A) => R", "A", "R"],
  ["A extends [string, ...unknown[]], R", "(...args: A) => R", "A", "R"],
  ["This, A extends unknown[], R", "(this: This, ...args: A) => R", "A", "R"],
  ["A extends unknown[]", "(...args: A) => void", "A", "Date"],
  ["F extends (...args: any[]) => any", "F", "Parameters<F>", "ReturnType<F>"],
  ["F extends (...args: any[]) => Promise<any>", "F", "Parameters<F>", "Awaited<ReturnType<F>>"],
  ["F extends (...args: any[]) => object", "F", "Parameters<F>", "ReturnType<F>"],
  ["A extends any[], R", "(...args: A) => R", "A", "R"],
  ["A extends unknown[], R", "(this: Map<1, 1>, ...args: A) => R", "A", "R"],
  // These pass on fewer arguments than a source may take.
  ["R", "() => R", "[]", "R"],
  ["K, R", "(key: K) => R", "[key: K]", "R"],
];

/** The wrapped function over `$A` and `$R`, and the arguments that it takes before those of the source. */
const OUTPUTS: [type: string, before: string][] = [
  ...[
    "$R",
    "$R | undefined",
    "Promise<Awaited<$R>>",
    "void",
    "[$R, $A]",
    "{ value: $R }",
    "() => $R",
    "Set<$R>",
    "Map<string, $R>",
    "AsyncGenerator<$R, void, unknown>",
    "Bag<$R>",
    "(() => $R) & { size: 1 }",
    "($R extends string ? 1 : 2)",
    "NonNullable<$R>",
    "$R & { at: 1 }",
    "Partial<$R>",
    "Promise<Readonly<Awaited<$R>>>",
  ].map((result): [string, string] => [`(...args: $A) => ${result}`, ""]),
  ["(tag: 1, ...args: $A) => $R", "1"],
  ["((...args: $A) => $R) & { last?: $R }", ""],
  ["((...args: $A) => $R) & { store: Store<$R> }", ""],
  ["(this: Date, ...args: $A) => $R", ""],
  // These hand back the type of a source that is written as `F`.
  ["$F", ""],
  ["($F) & { clear(): void }", ""],
];

/** A further type parameter, another parameter, and an argument for it. */
const EXTRAS: [typeParameter: string, parameter: string, argument: string][] = [
  ["", "", ""],
  ["", "label: string", '"label"'],
  ["", "label: string", "1"],
  ["", "see: (result: $R) => void", "(result) => [result]"],
  ["", "options?: { key?: (...args: $A) => unknown }", "{ key: (...args) => args }"],
  ["", "options?: { key?: (...args: $A) => unknown }", "{ key: (wrong: Date) => wrong }"],
  ["E", "other: E", "new Date()"],
];

/** One signature, and the arguments of a call that leaves out the first parameter or not. */
const SOURCES: [signature: string, args: string[]][] = [
  ["(key: string, size?: number): number", ['"a", 1', "1"]],
  ["(id: number): Date", ["1", '"a"']],
  ['(key: string): Promise<"a">', ['"a"', ""]],
  ["<T>(key: string, items: T[]): T", ['"a", [new Date()]', "[new Date()]"]],
  ["(key: string): string | null", ['"a"', ""]],
  ["(key: string): { id: 1 }", ['"a"', ""]],
];

export const WRITTEN_PRELUDE = `declare class Bag<T> extends Set<T> { pick(): T }
interface Store<T> { get(key: string): T; set(key: string, value: T): void }
declare function settled<T>(value: T): Awaited<T>;`;

// A function over `F` loses the type parameters of its source, and then takes `T` for a promise. Ours does neither.
const sample = fc
  .tuple(
    fc.constantFrom(...INPUTS),
    fc.constantFrom(...OUTPUTS),
    fc.constantFrom(...EXTRAS),
    fc.constantFrom(...SOURCES),
    fc.nat(3).map((n) => n === 0),
    fc.nat(3).map((n) => (n === 0 ? 1 : 0)),
    fc.nat(4).map((n) => n === 0),
  )
  .filter(([input, , , source]) => !(input[1] === "F" && source[0].startsWith("<")));

export type Written = {
  /** The wrapper, as `written` and as `defined`. `source` has one signature, which is the first of those of `two`. */
  declarations: string;
  apply(wrapper: string, fn: string): string;
  /** The arguments of a call to the wrapped function. */
  args: string;
  /** Plain generics lose the source's type parameters if the result has properties, so there ours may be the narrower type. */
  isNarrower: boolean;
};

const list = (...parts: (string | false | undefined)[]): string => parts.filter(Boolean).join(", ");

export const written: fc.Arbitrary<Written> = sample.map(
  ([input, output, extra, source, isSecond, call, hasProperty]) => {
    const made = extra[0]
      ? output[0].replace(/=> (.*)$/, output[0].startsWith("((") ? "$&" : "=> ($1) | E")
      : output[0];
    const signature = `<${list(input[0], extra[0])}>(${list(isSecond && "name: string", `fn: ${input[1]}`, extra[1])}): ${made}`;
    const filled = signature.replaceAll("$A", input[2]).replaceAll("$R", input[3]).replaceAll("$F", input[1]);
    return {
      declarations: `declare const written: { ${filled}; ${hasProperty ? "count: number" : ""} };
      declare const source: { ${source[0]} }, two: { ${source[0]}; (key: string, a: 1n, b: 1n): Promise<1n> };
      const defined = define(written);`,
      apply: (wrapper, fn) => `${wrapper}(${list(isSecond && '"name"', fn, extra[2])})`,
      args: list(output[1], source[1][call]),
      isNarrower: source[0].startsWith("<") && /\) & \{/.test(made),
    };
  },
);
