/** A program that grows by one `unit` at a time. Every unit has types of its own, so nothing comes from a cache. */
export type Scenario = { name: string; prelude: string; unit: (n: number) => string };

const OURS =
  'import type * as m from "match-args";\nimport { conform, forward, matchArgsFF, mirror } from "match-args";';
const TYPE_FEST = 'import type { SetReturnType } from "type-fest";';
const EXPECT_TYPE = 'import type { OverloadParameters } from "expect-type";';

const times = (count: number, each: (k: number) => string): string[] =>
  Array.from({ length: count }, (_, k) => each(k));

/** What an overload takes after its literal first parameter. */
type Style = { parameters: (n: number) => string; args: (n: number) => string };

const OBJECT: Style = {
  parameters: (n) => `options: { key${n}: string }, retries?: number`,
  args: (n) => `{ key${n}: "" }`,
};
const PRIMITIVE: Style = { parameters: (n) => `id: ${n}, retries?: number`, args: (n) => `${n}` };

/** Declares `f` with so many overloads, makes `w` from it, and calls the last overload once. */
function wrapping(
  name: string,
  prelude: string,
  overloads: number,
  wrap: (f: string) => string,
  style = OBJECT,
): Scenario {
  const unit = (n: number): string =>
    [
      ...times(overloads, (k) => `declare function f${n}(kind: "k${k}", ${style.parameters(n)}): number;`),
      wrap(`f${n}`).replace("const w", `const w${n}`),
      // Inside a function, or the compiler's flow analysis of one long file would grow with its square.
      `function use${n}() { return w${n}("k${overloads - 1}", ${style.args(n)}); }`,
    ].join("\n");
  return { name, prelude, unit };
}

const matchArgs = (f: string): string => `declare const w: m.MatchArgs<typeof ${f}, string>;`;
const unchanged = (f: string): string => `declare const w: m.MatchArgs<typeof ${f}, number>;`;
const typeFest = (f: string): string => `declare const w: SetReturnType<typeof ${f}, string>;`;
const expectType = (f: string): string => `declare const w: (...args: OverloadParameters<typeof ${f}>) => string;`;

/** `most` is the largest share of the peer's cost that is acceptable. */
export type Comparison = { ours: Scenario; peer: Scenario; most?: number };

function comparison(count: number, note: string, wrap: (f: string) => string, style: Style, most?: number): Comparison {
  const peerCount = Math.min(count, 8);
  const primitives = style === PRIMITIVE ? ", primitives" : "";
  return {
    ours: wrapping(`MatchArgs, ${count}${note}${primitives}`, OURS, count, wrap, style),
    peer:
      count === 1
        ? wrapping(`SetReturnType, 1${primitives}`, TYPE_FEST, 1, typeFest, style)
        : wrapping(`OverloadParameters, ${peerCount}${primitives}`, EXPECT_TYPE, peerCount, expectType, style),
    most,
  };
}

export const COMPARISONS: Comparison[] = [
  ...[
    [1, 3],
    [3, 0.75],
    [8, 1],
    [80, 15],
  ].map(([count = 0, most]) => comparison(count, "", matchArgs, OBJECT, most)),
  ...[
    [1, 3],
    [3, 0.75],
    [8, 1],
  ].map(([count = 0, most]) => comparison(count, ", same result", unchanged, OBJECT, most)),
  ...[1, 3, 8].map((count) => comparison(count, "", matchArgs, PRIMITIVE)),
];

const body = (f: string): string => `(...args) => forward(${f})(...args)`;
const CALL_FORMS: Record<string, (f: string) => string> = {
  "matchArgsFF(f, w)": (f) => `const w = matchArgsFF(${f}, ${body(f)} > 0);`,
  "matchArgsFF(f)(w)": (f) => `const w = matchArgsFF(${f})(${body(f)} > 0);`,
  "matchArgsFF<F>()(w)": (f) => `const w = matchArgsFF<typeof ${f}>()(${body(f)} > 0);`,
  "mirror(f, w)": (f) => `const w = mirror(${f}, ${body(f)});`,
  "conform(f, w)": (f) => `const w = conform(${f}, ${body(f)});`,
  Asyncify: (f) => `declare const w: m.Asyncify<typeof ${f}>;`,
  AppendArgs: (f) => `declare const w: m.AppendArgs<typeof ${f}, [signal?: symbol]>;`,
};

function contract(n: number): string {
  const methods = (id: string): string =>
    times(200, (k) => `m${k}(id: ${id}, options?: { key${n}_${k}: string }): Promise<${k}>;`).join("\n");
  return `interface Contract${n} { ${methods("string")} }
declare class Plugin${n} { ${methods("string | number")} }
export type Check${n} = m.Assert<m.Implements<Contract${n}, Plugin${n}>>;`;
}

export const OTHERS: Scenario[] = [
  wrapping("MatchArgs, 160", OURS, 160, matchArgs),
  ...Object.entries(CALL_FORMS).flatMap(([name, wrap]) =>
    [1, 3].map((count) => wrapping(`${name}, ${count}`, OURS, count, wrap)),
  ),
  { name: "Implements, 200 methods", prelude: OURS, unit: contract },
];

const REDIS = `${OURS}\nimport type { Redis } from "ioredis";`;

/** Costs that a program pays once: each is a whole program, less its baseline. */
export const ONE_OFFS: { name: string; baseline: string; program: string; skipLibCheck: boolean }[] = [
  { name: "import, use nothing", baseline: "export {};", program: OURS, skipLibCheck: true },
  { name: "import, use nothing, skipLibCheck off", baseline: "export {};", program: OURS, skipLibCheck: false },
  {
    name: "AsyncMethods<Redis>, one call",
    baseline: `${REDIS}\ndeclare const redis: Redis;\nredis.get("a");`,
    program: `${REDIS}\ndeclare const redis: m.AsyncMethods<Redis>;\nredis.get("a");`,
    skipLibCheck: true,
  },
];

export const GROWTH: Scenario[] = [
  wrapping("MatchArgs, 1", OURS, 1, matchArgs),
  wrapping("MatchArgs, 3", OURS, 3, matchArgs),
];

export function programWith({ prelude, unit }: Scenario, units: number): string {
  return [prelude, ...times(units, unit)].join("\n");
}
