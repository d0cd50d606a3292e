// Each wrapper is written twice, with plain generics and with this package.

export type Pair = {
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

export const WRAPPERS: Record<string, Pair> = {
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

function declarationsOf([name, { plain, ours }]: [string, Pair]): string {
  const args = name === "keyed" ? "[key: string, ...rest: unknown[]]" : "unknown[]";
  return `declare const plain_${name}: <A extends ${args}, R, I>${plain}; const ours_${name} = ${ours};`;
}

/** Declares each as `plain_name` and `ours_name`. */
export const WRAPPER_PRELUDE: string = [SHAPES, ...Object.entries(WRAPPERS).map(declarationsOf)].join("\n");
