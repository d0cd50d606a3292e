import fc from "fast-check";
import { type Quiz, SEED } from "./questions.js";

// Each wrapper is written twice, with plain generics and with this package, and each use of it is tried on both.

type Pair = {
  /** The plain wrapper's parameters and result, over `A`, `R` and `I`. */
  plain: string;
  /** An expression for ours. */
  ours: string;
  /** The arguments after the source. */
  extra?: string;
  /** What it makes of a source that returns `R`. */
  result: string;
};

const SOURCE = "fn: (...args: A) => R";
const ARGS = '...args: this["args"]';

const inferred = (result: string, body: string): Pair => ({
  plain: `(${SOURCE}) => (...args: A) => ${result}`,
  ours: `define((fn) => ${body})`,
  result,
});

const withProperties = (properties: string, value: string): Pair => ({
  plain: `(${SOURCE}) => ((...args: A) => R) & ${properties}`,
  ours: `define((fn) => Object.assign((...args: m.Args<typeof fn>) => fn(...args), ${value}))`,
  result: "R",
});

const SHAPES = `
interface Later extends m.Shape { output: (${ARGS}) => Promise<this["returns"]> }
interface Async extends m.Shape { input: (${ARGS}) => Promise<this["returns"]> }
interface OrNull extends m.Shape { output: (${ARGS}) => this["returns"] | null }
interface Keyed extends m.Shape { args: [key: string, ...rest: unknown[]] }
interface Selected extends m.Shape { extra: [select: (result: this["returns"]) => this["inferred"]]; output: (${ARGS}) => this["inferred"] }`;

const shaped = (name: string, plain: string, result: string, extra?: string): Pair => ({
  plain,
  ours: `(null as unknown as m.Wrapper<${name}>)`,
  result,
  extra,
});

const WRAPPERS: Record<string, Pair> = {
  mirroring: inferred("R", "(...args) => fn(...args)"),
  awaiting: inferred("Promise<Awaited<R>>", "async (...args) => await fn(...args)"),
  catching: inferred("R | undefined", "(...args) => { try { return fn(...args); } catch { return undefined; } }"),
  defaulting: inferred("NonNullable<R> | Date", "(...args) => fn(...args) ?? new Date()"),
  dropping: inferred("void", "(...args) => { fn(...args); }"),
  boxing: inferred("{ value: R }", "(...args) => ({ value: fn(...args) })"),
  collecting: inferred("Set<R>", "(...args) => new Set([fn(...args)])"),
  holding: inferred("WeakRef<R[]>", "(...args) => new WeakRef([fn(...args)])"),
  clearable: withProperties("{ clear(): void }", "{ clear() {} }"),
  caching: withProperties("{ seen: Set<R> }", "{ seen: new Set<ReturnType<typeof fn>>() }"),
  labelled: {
    plain: `(${SOURCE}, label: string) => (...args: A) => R`,
    ours: "define((fn, _label: string) => (...args) => fn(...args))",
    extra: ', "label"',
    result: "R",
  },
  later: shaped("Later", `(${SOURCE}) => (...args: A) => Promise<R>`, "Promise<R>"),
  retrying: shaped("Async", "(fn: (...args: A) => Promise<R>) => (...args: A) => Promise<R>", "R"),
  orNull: shaped("OrNull", `(${SOURCE}) => (...args: A) => R | null`, "R | null"),
  keyed: shaped("Keyed", `(${SOURCE}) => (...args: A) => R`, "R"),
  selecting: shaped(
    "Selected",
    `(${SOURCE}, select: (result: R) => I) => (...args: A) => I`,
    "R[]",
    ", (result) => [result]",
  ),
};

/** A function with one signature, a call that it takes or refuses, and the parameters and result of an annotation for it. */
type Source = [type: string, args: string, parameters: string, result: string];

const SOURCES: Record<string, Source> = {
  plain: ["(key: string, size?: number) => number", '"a", 1', "key: string", "number"],
  wide: ["(key: string | number) => Date", "1", "key: number", "Date"],
  empty: ["() => void", "", "", "void"],
  rest: ["(...keys: string[]) => string | null", '"a", "b"', "key: string", "string | null"],
  promising: ['(key: string) => Promise<"a">', '"a"', "key: string", 'Promise<"a">'],
  generic: ["<T>(key: string, items: T[]) => T", '"a", [new Date()]', "key: string, items: Date[]", "Date"],
  bounded: ["<T extends string>(key: T) => Promise<T[]>", '"a"', "key: string", "Promise<string[]>"],
  property: ["{ (key: string): boolean; size: number }", '"a"', "key: string", "boolean"],
  mistyped: ["(key: string) => number", "1", "key: number", "number"],
  method: ["(this: Date, key: string) => number", '"a"', "this: Date, key: string", "number"],
};

/** A use, as an expression. `wrap` applies the first wrapper and `inner` the second; `returning` gives their results. */
type Use = {
  source: Source;
  wrap(fn: string): string;
  inner(fn: string): string;
  names: [string, string];
  returning(result: string, both?: "both"): string;
};

const annotated = (type: string, value: string): string => `(() => { const it: ${type} = ${value}; return 0; })()`;

const CONTEXTS: Record<string, (use: Use) => string> = {
  called: ({ wrap, source }) => `${wrap("source")}(${source[1]})`,
  annotated: ({ wrap, source, returning }) => annotated(`(${source[2]}) => ${returning(source[3])}`, wrap("source")),
  inline: ({ wrap, returning }) => annotated(`(key: string) => ${returning("number")}`, wrap("(key) => key.length")),
  "inline, literal": ({ wrap, returning }) => annotated(`(key: string) => ${returning('"a"')}`, wrap('() => "a"')),
  "inline, partly typed": ({ wrap }) => `["a"].map(${wrap("(key: string, index) => key.length + index")})`,
  nested: ({ wrap, inner, source }) => `${wrap(inner("source"))}(${source[1]})`,
  "nested, inline": ({ wrap, inner, returning }) =>
    annotated(`(key: string) => ${returning("number", "both")}`, wrap(inner("(key) => key.length"))),
  "an argument": ({ wrap }) => `["a"].map(${wrap("source")})`,
  "an argument, inline": ({ wrap }) => `["a"].map(${wrap("async (key) => key.length")})`,
  "itself an argument": ({ names: [outer], source }) => `[source].map(${outer})[0]!(${source[1]})`,
  assigned: ({ names: [outer, inner] }) => annotated(`typeof ${inner}`, outer),
};

export type Sample = { outer: string; inner: string; source: string; context: string };

function declarationsOf([name, { plain, ours }]: [string, Pair]): string {
  const args = name === "keyed" ? "[key: string, ...rest: unknown[]]" : "unknown[]";
  return `declare const plain_${name}: <A extends ${args}, R, I>${plain}; const ours_${name} = ${ours};`;
}

/** What all the quizzes see. */
export const PARITY_PRELUDE: string = [
  SHAPES,
  "declare const define: typeof m.defineWrapper; declare function boxed<T>(value: T): [T];",
  "type HasAny<T> = 0 extends 1 & T ? true : 0 extends 1 & Awaited<T> ? true : false;",
  ...Object.entries(WRAPPERS).map(declarationsOf),
].join("\n");

function expressionOf(side: "plain" | "ours", sample: Sample): string {
  const [outer, inner, source] = [WRAPPERS[sample.outer], WRAPPERS[sample.inner], SOURCES[sample.source]];
  const context = CONTEXTS[sample.context];
  if (!outer || !inner || !source || !context) throw new Error(`no such sample: ${JSON.stringify(sample)}`);
  const names: [string, string] = [`${side}_${sample.outer}`, `${side}_${sample.inner}`];
  const made = ({ result }: Pair, from: string): string => result.replace(/\bR\b/g, `(${from})`);
  return context({
    source,
    names,
    wrap: (fn) => `${names[0]}(${fn}${outer.extra ?? ""})`,
    inner: (fn) => `${names[1]}(${fn}${inner.extra ?? ""})`,
    returning: (result, both) => made(outer, both ? made(inner, result) : result),
  });
}

export function parityQuiz(sample: Sample): Quiz {
  return {
    declarations: `declare const source: ${SOURCES[sample.source]?.[0]};`,
    questions: {
      plain: `const plain = boxed(${expressionOf("plain", sample)});`,
      ours: `const ours = boxed(${expressionOf("ours", sample)});`,
      asGood: "ours satisfies typeof plain; false satisfies HasAny<(typeof ours)[0]>;",
    },
  };
}

export function paritySamples(count: number): Sample[] {
  const oneOf = (table: object): fc.Arbitrary<string> => fc.constantFrom(...Object.keys(table));
  const parts = { outer: oneOf(WRAPPERS), inner: oneOf(WRAPPERS), source: oneOf(SOURCES), context: oneOf(CONTEXTS) };
  return fc.sample(fc.record(parts), { numRuns: count, seed: SEED, unbiased: true });
}
