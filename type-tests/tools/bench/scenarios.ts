/** A program that grows by one `unit` at a time. Every unit has types of its own, so nothing comes from a cache. */
export type Scenario = { name: string; prelude: string; unit: (n: number) => string };

export const OURS: string =
  'import type * as m from "match-args";\nimport { conform, defineWrapper, forward, matchArgsFF, mirror } from "match-args";';
const TYPE_FEST = 'import type { SetReturnType } from "type-fest";';
const EXPECT_TYPE = 'import type { OverloadParameters } from "expect-type";';

const times = (count: number, each: (k: number) => string): string[] =>
  Array.from({ length: count }, (_, k) => each(k));

/** What an overload takes after its literal first parameter. */
type Style = { parameters: (n: number) => string; args: (n: number) => string; first?: string };

const OBJECT: Style = {
  parameters: (n) => `options: { key${n}: string }, retries?: number`,
  args: (n) => `{ key${n}: "" }`,
};
const PRIMITIVE: Style = { parameters: (n) => `id: ${n}, retries?: number`, args: (n) => `${n}` };

/** A first parameter that all the overloads share, so that their rank has to be looked into. */
const SHARED: Style = { ...OBJECT, first: "path" };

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
      ...times(
        overloads,
        (k) =>
          `declare function f${n}(${style.first ? `${style.first}: string, ` : ""}kind: "k${k}", ${style.parameters(n)}): number;`,
      ),
      wrap(`f${n}`).replace("const w", `const w${n}`),
      // Inside a function, or the compiler's flow analysis of one long file would grow with its square.
      `function use${n}() { return w${n}(${style.first ? '"", ' : ""}"k${overloads - 1}", ${style.args(n)}); }`,
    ].join("\n");
  return { name, prelude, unit };
}

const matchArgs = (f: string): string => `declare const w: m.MatchArgs<typeof ${f}, string>;`;
const unchanged = (f: string): string => `declare const w: m.MatchArgs<typeof ${f}, number>;`;
const typeFest = (f: string): string => `declare const w: SetReturnType<typeof ${f}, string>;`;
const expectType = (f: string): string => `declare const w: (...args: OverloadParameters<typeof ${f}>) => string;`;

/** `most` is the largest share of the peer's cost that is acceptable, and `ceiling` the largest count. */
export type Comparison = { ours: Scenario; peer: Scenario; most?: number; ceiling?: number };

function comparison(count: number, note: string, wrap: (f: string) => string, style: Style, most?: number): Comparison {
  const peerCount = Math.min(count, 8);
  const variant = style === PRIMITIVE ? ", primitives" : style === SHARED ? ", shared first parameter" : "";
  return {
    ours: wrapping(`MatchArgs, ${count}${note}${variant}`, OURS, count, wrap, style),
    peer:
      count === 1
        ? wrapping(`SetReturnType, 1${variant}`, TYPE_FEST, 1, typeFest, style)
        : wrapping(`OverloadParameters, ${peerCount}${variant}`, EXPECT_TYPE, peerCount, expectType, style),
    most,
  };
}

const body = (f: string): string => `(...args) => forward(${f})(...args)`;
const CALL_FORMS: Record<string, (f: string) => string> = {
  "matchArgsFF(f)(w)": (f) => `const w = matchArgsFF(${f})(${body(f)} > 0);`,
  "matchArgsFF<F>()(w)": (f) => `const w = matchArgsFF<typeof ${f}>()(${body(f)} > 0);`,
  "conform(f, w)": (f) => `const w = conform(${f}, ${body(f)});`,
  AppendArgs: (f) => `declare const w: m.AppendArgs<typeof ${f}, [signal?: symbol]>;`,
};

const WRAPPERS = `${OURS}
interface Later extends m.Shape { output: (...args: this["args"]) => Promise<this["returns"]> }
const later = defineWrapper<Later>((fn) => async (...args) => fn(...args));
const logged = defineWrapper((fn) => (...args) => fn(...args));
const awaited = defineWrapper((fn) => async (...args) => await fn(...args));`;

const PLAIN_GENERICS = wrapping(
  "plain generics, 1",
  "declare function wrap<A extends unknown[], R>(fn: (...args: A) => R): (...args: A) => R;",
  1,
  (f) => `const w = wrap(${f});`,
);
const THEIR_ASYNCIFY = wrapping(
  "type-fest's Asyncify, 1",
  'import type { Asyncify } from "type-fest";',
  1,
  (f) => `declare const w: Asyncify<typeof ${f}>;`,
);

/** The everyday forms, each with its baseline and the most that it may cost on one signature. */
const ON_ONE_SIGNATURE: Record<string, [wrap: (f: string) => string, peer: Scenario, ceiling: number]> = {
  "matchArgsFF(f, w)": [(f) => `const w = matchArgsFF(${f}, ${body(f)} > 0);`, PLAIN_GENERICS, 200],
  "mirror(f, w)": [(f) => `const w = mirror(${f}, ${body(f)});`, PLAIN_GENERICS, 260],
  "Wrapper, mirroring": [(f) => `const w = logged(${f});`, PLAIN_GENERICS, 200],
  "Wrapper, with a shape": [(f) => `const w = later(${f});`, PLAIN_GENERICS, 200],
  "Wrapper, inferred": [(f) => `const w = awaited(${f});`, PLAIN_GENERICS, 250],
  Asyncify: [(f) => `declare const w: m.Asyncify<typeof ${f}>;`, THEIR_ASYNCIFY, 150],
  Remote: [(f) => `const w = ({} as m.Remote<{ method: typeof ${f} }>).method;`, THEIR_ASYNCIFY, 220],
};

export const COMPARISONS: Comparison[] = [
  ...[
    [1, 3],
    [3, 0.75],
    [8, 1],
    [80, 23],
  ].map(([count = 0, most]) => comparison(count, "", matchArgs, OBJECT, most)),
  ...[
    [1, 3],
    [3, 0.75],
    [8, 1],
  ].map(([count = 0, most]) => comparison(count, ", same result", unchanged, OBJECT, most)),
  ...[1, 3, 8].map((count) => comparison(count, "", matchArgs, PRIMITIVE)),
  ...[3, 8].map((count) => comparison(count, "", matchArgs, SHARED)),
  ...Object.entries(ON_ONE_SIGNATURE).map(([name, [wrap, peer, ceiling]]) => ({
    ours: wrapping(`${name}, 1`, WRAPPERS, 1, wrap),
    peer,
    ceiling,
  })),
];

function contract(n: number): string {
  const methods = (id: string): string =>
    times(200, (k) => `m${k}(id: ${id}, options?: { key${n}_${k}: string }): Promise<${k}>;`).join("\n");
  return `interface Contract${n} { ${methods("string")} }
declare class Plugin${n} { ${methods("string | number")} }
export type Check${n} = m.Assert<m.Implements<Contract${n}, Plugin${n}>>;`;
}

/** Defines a wrapper and uses it once, which is when the compiler works its shape out. */
function defining(name: string, wrapperBody: (n: number) => string): Scenario {
  const unit = (n: number): string =>
    `const w${n} = defineWrapper(${wrapperBody(n)});\nw${n}(Math.abs${name.includes("mirroring") ? `, ${n}` : ""});`;
  return { name, prelude: OURS, unit };
}

/** Of the three overloads, an async wrapper keeps the first and erases the second. */
const PARTLY_GENERIC: Scenario = {
  name: "Wrapper, inferred, 3 partly generic",
  prelude: WRAPPERS,
  unit: (n) => `declare function f${n}<T = ${n}>(key: string, options?: { key${n}: 1 }): Promise<T>;
declare function f${n}<T>(key: string, done: (value: T) => ${n}): void;
declare function f${n}(id: ${n}): ${n};
awaited(f${n})("a");`,
};

/** One function behind an async wrapper. Every second overload is generic. */
function halfGeneric(count: number): OneOff {
  const overloads = times(count, (k) =>
    k % 2 ? `<T>(key: "k${k}", value: T): Promise<T>;` : `(key: "k${k}", value: number): ${k};`,
  );
  const program = `${WRAPPERS}\ndeclare const f: { ${overloads.join(" ")} };\nawaited(f)("k1", 1);`;
  return { name: `Wrapper, inferred, ${count} partly generic`, baseline: WRAPPERS, program, skipLibCheck: true };
}

export const OTHERS: Scenario[] = [
  PARTLY_GENERIC,
  wrapping("MatchArgs, 160", OURS, 160, matchArgs),
  ...Object.entries(ON_ONE_SIGNATURE).map(([name, [wrap]]) => wrapping(`${name}, 3`, WRAPPERS, 3, wrap)),
  ...Object.entries(CALL_FORMS).flatMap(([name, wrap]) =>
    [1, 3].map((count) => wrapping(`${name}, ${count}`, OURS, count, wrap)),
  ),
  defining("defineWrapper, mirroring", (n) => `(fn, _: ${n}) => (...args) => fn(...args)`),
  defining("defineWrapper, inferred", (n) => `(fn) => async (...args) => ({ key${n}: await fn(...args) })`),
  defining(
    "defineWrapper, written",
    (n) =>
      `<A extends unknown[], R>(fn: (x: number, ...args: A) => R, key?: (...args: A) => ${n}) => (...args: A) => new Set([key?.(...args), fn(1, ...args)])`,
  ),
  { name: "Implements, 200 methods", prelude: OURS, unit: contract },
];

const REDIS = `${OURS}\nimport type { Redis } from "ioredis";`;

/** What a check costs over the compiler's own comparison of the two types. */
function overExtends(name: string, prelude: string, contract: string, candidate: string, options: string): OneOff {
  const baseline = `${OURS}\n${prelude}\ntype Contract = ${contract};\ntype Candidate = ${candidate};
export const fits: Candidate extends Contract ? true : false = true;`;
  const program = `${baseline}\nexport type Check = m.Assert<m.Implements<Contract, Candidate, ${options}>>;`;
  return { name, baseline, program, skipLibCheck: true };
}

const USUAL = '{ allowUnused: "optional"; deep: true }';

const HEAVY_CHECKS: OneOff[] = [
  overExtends(
    "deep, with zod",
    'import { z } from "zod";\nconst schema = z.object({ name: z.string() });',
    "{ schema: z.ZodType }",
    "{ schema: typeof schema }",
    USUAL,
  ),
  overExtends(
    "deep, with kysely",
    'import type { Kysely } from "kysely";\ninterface DB { person: { id: number } }',
    "{ up(db: Kysely<any>): Promise<void> }",
    "{ up(db: Kysely<DB>): Promise<void> }",
    USUAL,
  ),
  overExtends(
    "Implements<Redis, ASubclass>",
    'import type { Redis } from "ioredis";\ndeclare class ASubclass extends Redis { warm(): void }',
    "Redis",
    "ASubclass",
    "{}",
  ),
];

const COMPARED = `${OURS}
interface Later extends m.Shape { output: (...args: this["args"]) => Promise<this["returns"]> }
interface Listed extends m.Mapper { output: this["input"][] }
declare const later: m.Wrapper<Later>;`;

/** Two uses of a type side by side, where `X` is a type parameter and then one that extends it. */
export function twoUsesOf(type: string): OneOff {
  const [one, other] = ["F", "G"].map((name) => `m.${type.replace(/\bX\b/g, name)}`);
  const use = `export const both = <F extends m.AnyFunction, G extends F>(a: ${one}, b: ${other}) => [a, b];`;
  return comparing(`two uses of ${type}`, use);
}

function comparing(name: string, code: string): OneOff {
  return { name, baseline: COMPARED, program: `${COMPARED}\n${code}`, skipLibCheck: true };
}

/** To compare two uses of a generic type, the compiler first measures how it varies with its type arguments. */
const COMPARING: OneOff[] = [
  comparing(
    "a Wrapper as an annotation",
    "export const w: m.Wrapper = defineWrapper((fn, _?: 1) => (...args) => fn(...args));",
  ),
  comparing(
    "two wrappers in a list",
    "export const list = [later, defineWrapper((fn) => (...args) => [fn(...args)])];",
  ),
  comparing(
    "wrapper(fn) as Reshape",
    "export const use = <F extends m.AnyFunction>(fn: F): m.Reshape<F, Later> => later(fn);",
  ),
  twoUsesOf("Remote<{ f: X }>"),
  twoUsesOf("Promisify<X>"),
];

/** The most that such a comparison may cost, for any public type. */
export const MOST_TO_COMPARE = 100_000;

export const RETRY = "const retry = defineWrapper((fn) => async function (...args) { return fn.apply(this, args); });";

function retriedRedis(name: string, callee: string): OneOff {
  const baseline = `${REDIS}\ndeclare const redis: Redis;\nredis.get("a");`;
  return { name, baseline, program: `${baseline}\n${RETRY}\n${callee}("a", "b");`, skipLibCheck: true };
}

export const METHOD_ALONE: OneOff = retriedRedis("retry(redis.set), one call", "retry(redis.set)");
export const WHOLE_CLIENT: OneOff = retriedRedis(
  "ReshapeMethods<Redis, typeof retry>, one call",
  '(null! as m.ReshapeMethods<Redis, typeof retry, { others: "keep" }>).set',
);

const LAYERS = `${REDIS}
import { defineWrapper as define } from "match-args";
const later = define((fn) => async function (...args) { return fn.apply(this, args); });
const orNull = define((fn) => async function (...args) { try { return await fn.apply(this, args); } catch { return null; } });
type Under<Client extends object, W extends typeof later | typeof orNull> = m.ReshapeMethods<Client, W, { deep: true; others: "keep" }>;`;

function onRedis(name: string, use: string): OneOff {
  return { name, baseline: REDIS, program: `${LAYERS}\n${use}`, skipLibCheck: true };
}

const EDITED_DISPATCH = onRedis(
  "Asyncify<Dispatch<Redis>>, one call",
  '(null! as m.Asyncify<m.Dispatch<Redis>>)("lpop", "a", 2);',
);
const LAYERED: OneOff[] = [
  "Under<Redis, typeof later>",
  "Under<Under<Redis, typeof later>, typeof orNull>",
  "Under<Under<Under<Redis, typeof later>, typeof orNull>, typeof later>",
].map((client, n) => onRedis(`${n + 1} of ReshapeMethods on Redis, one call`, `(null! as ${client}).lpop("a");`));
const PIPED: OneOff = onRedis(
  "one pipe through two wrappers",
  `declare function pipe<A, B, C>(value: A, first: (a: A) => B, second: (b: B) => C): C;
  declare const redis: Redis;
  pipe(redis.lpop, later, orNull)("a");`,
);

export type OneOff = { name: string; baseline: string; program: string; skipLibCheck: boolean };

/** Costs that a program pays once: each is a whole program, less its baseline. */
export const ONE_OFFS: OneOff[] = [
  ...HEAVY_CHECKS,
  ...COMPARING,
  METHOD_ALONE,
  WHOLE_CLIENT,
  EDITED_DISPATCH,
  ...LAYERED,
  PIPED,
  halfGeneric(50),
  halfGeneric(100),
  { name: "import, use nothing", baseline: "export {};", program: OURS, skipLibCheck: true },
  { name: "import, use nothing, skipLibCheck off", baseline: "export {};", program: OURS, skipLibCheck: false },
  {
    name: "Mirror of a function with properties, first use",
    baseline: OURS,
    program: `${OURS}\ndeclare const w: m.Mirror<{ (a: 1): 1; size: number }>;\nw(1);`,
    skipLibCheck: true,
  },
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

/** The most that a whole use may cost, whatever its budget has become. */
export const CEILINGS: Record<string, number> = {
  ...Object.fromEntries(COMPARISONS.flatMap(({ ours, ceiling }) => (ceiling ? [[ours.name, ceiling]] : []))),
  ...Object.fromEntries(HEAVY_CHECKS.map(({ name }) => [name, 300_000])),
  ...Object.fromEntries(COMPARING.map(({ name }) => [name, MOST_TO_COMPARE])),
  ...Object.fromEntries(LAYERED.map(({ name }) => [name, 300_000])),
  [EDITED_DISPATCH.name]: 1_000_000,
  [PIPED.name]: 100_000,
  [PARTLY_GENERIC.name]: 10_000,
  [halfGeneric(100).name]: 450_000,
  "defineWrapper, inferred": 5000,
  "defineWrapper, written": 11_000,
  "Implements, 200 methods": 150_000,
  "import, use nothing, skipLibCheck off": 6000,
};
