// Expressions that a library may export from generic code. `T` is any type, `F` any function and `O` any object.

import type { Compiler } from "../harness/compilers.js";

export const PRELUDE: string = `import type * as m from "match-args";
export interface Later extends m.Shape { output: (...args: this["args"]) => Promise<this["returns"]> }
export interface Async extends m.Shape { input: (...args: this["args"]) => Promise<this["returns"]> }
export interface Caught extends m.Shape { extra: [explain: () => this["inferred"]]; output: (...args: this["args"]) => this["returns"] | this["inferred"] }
export interface Listed extends m.Mapper { output: this["input"][] }
export type One<T> = (value: T, options: { key: T }) => Promise<T>;
export type Two<T> = { (value: T, options: { key: T }): Promise<T>; <U>(id: 1, all: U[]): T[] };
export type Keyed = { <U>(from: U, key: keyof U): Promise<U>; (id: 1): Promise<1> };
export type Service<T> = { value: T; get(): T; open: Two<T>; pick: Keyed; inner: { put(value: T): void }; first<U>(items: U[]): U | T };
export declare function make<Type>(): Type;
export declare function call<A extends unknown[], R>(fn: (...args: A) => R): R;`;

/** `X` marks where the function goes. */
const OF_FUNCTION = [
  ...["MatchArgs<X, T>", "Mirror<X>", "Overload<X, [T]>", "Asyncify<X>", "WithReturn<X, T>", "MapReturn<X, Listed>"],
  ...["FF", "FM", "MF", "MM"].map((form) => `MatchArgs${form}<X, () => T>`),
  ...["WithThis<X, T>", "WithoutThis<X>", "ThisToArg<X, T>", "ArgToThis<X>", "Reshape<X, Later>", "Reshape<X, Async>"],
  ...[
    "PrependArgs<X, [id: T]>",
    "AppendArgs<X, [id: T]>",
    "InsertArgs<X, 1, [id: T]>",
    "RemoveArg<X, 0>",
    "SetArg<X, 0, T[]>",
  ],
  ...["Callbackify<X>", "WithOptions<X, { more: T }>", 'OmitOptions<X, "key">'],
  ...["Merge<[X, (options: { more: T }) => void]>", "Combine<[X, (options: { more: T }) => void]>", "Routed<[X]>"],
  ...["CallerView<X>", "BodyView<X>", "Args<X>", "Returns<X>", "Returns<X, [T, { key: T }]>", "Signatures<X>"],
  ...["Compatible<X, One<T>>", "Compatible<X, One<T>, { deep: true }>", "Same<X, One<T>>", "Passes<m.Same<X, X>>"],
  ...[
    "Mates<{ one: X; other: One<T> }>",
    "CallsOnly<X>",
    "Wrapped<X>",
    "Extend<X, [{ more?: T }], null>",
    "Extend<X, [], T>",
    "RemoteGeneric<X, O>",
  ],
];

const PROXIES = [
  ...[
    "Remote<X>",
    "AsyncMethods<X>",
    "MirrorMethods<X>",
    "MapMethods<X, Listed>",
    "ReshapeMethods<X, Later>",
    "Driver<X>",
    "Remote<X, { values: Listed }>",
    'ReshapeMethods<X, Async, { others: "keep" }>',
  ],
];

const OF_OBJECT = [
  ...PROXIES,
  ...[
    "Dispatch<X>",
    "RemoteObject<X>",
    "FromObject<X>",
    "Implements<X, Service<T>>",
    "Implements<X, Service<T[]>, { deep: true }>",
  ],
];

const OTHER_TYPES = [
  ...["AnyFunction", "Shape", "Mapper<T>", "Wrapper<Later, [ms: T]>", "MatchArgsError<T & string>", "Assert<true>"],
  ...['Mismatch<"a", T>', "Mismatches<T, T>", "Param<{ accepts: T; becomes: T[] }>", "Factory<new (value: T) => T[]>"],
  "FromSignatures<[{ args: [value: T]; returns: T }, { args: []; returns: T[] }]>",
  "Extend<<U>(items: U[]) => U, [unknown, limit?: T], null>",
  "Remote<F>",
  "Remote<new (value: T) => Service<T>>",
  "Promisify<F>",
  "Promisify<(value: T, done: (error: Error | null, all: T[]) => void) => void>",
  "CallerView<(value: m.Param<{ accepts: T; becomes: T[] }>) => T>",
];

const WITH_FUNCTION = [
  "forward(X)",
  "mirror(X, make<never>())",
  ...["FF", "FM", "MF", "MM"].flatMap((form) => [`matchArgs${form}(X)`, `matchArgs${form}<typeof X>()`]),
  "matchArgsFF(X, () => make<T>())",
  "matchArgsMM(X)(() => make<T>())",
  "mirror<typeof X>()",
  "make<m.Wrapper<Caught>>()(X, () => make<T>())",
  "conform(X)",
  "conform<typeof X>()",
  "make<m.Wrapper<Later>>()(X)",
  "make<m.Wrapper<Async>>()(X)",
  "defineWrapper((fn, _label: T) => fn)",
  "defineWrapper((fn) => fn)(X)",
];

/** Bodies that need TypeScript 5.6. */
const INFERRED = [
  "defineWrapper(make<<A extends unknown[]>(fn: (...args: A) => T) => F>())",
  "defineWrapper((fn) => (...args) => (args.length ? fn(...args) : undefined))(make<{ <U>(id: U, use: (id: U) => T): T; (id: T): 2 }>())",
  "defineWrapper((fn, _label: T) => async (...args) => ({ args, now: fn(...args), later: await fn(...args) }))",
  "defineWrapper((fn) => async (...args) => await fn(...args))(X)",
  "defineWrapper((fn) => (...args) => fn(...args) ?? 0)(X)",
  "defineWrapper((fn) => (...args) => new Set([fn(...args)]))",
  "defineWrapper((fn) => (...args) => new WeakRef([fn(...args)]))",
  "defineWrapper((fn, { tries = 3 } = {}, _more = {}) => (...args) => new WeakRef([tries, fn(...args)]))",
  "defineWrapper(<A extends unknown[], R>(fn: (id: 1, ...args: A) => R) => (...args: A) => fn(1, ...args))",
  "defineWrapper(<A extends unknown[], R>(_name: string, fn: (...args: A) => R) => (...args: A) => [fn(...args)])",
  "defineWrapper(<A extends unknown[], R, E>(fn: (...args: A) => R, other: E) => (...args: A) => fn(...args) ?? other)",
  "make<m.Asyncify<{ (): 0; (id: 1, options: { key: 1 }): 1; (id: 2): 2 }>>()",
  "defineWrapper((fn) => Object.assign((...args: m.Args<typeof fn>) => fn(...args), { seen: new Set<ReturnType<typeof fn>>() }))",
];

// Each has a plain overload beside generic ones.
const MIXED = "{ (): 0; <U>(job: U[]): Promise<U>; <U>(job: U[], done: () => void): void }";
const SEVERAL = "{ <U>(items: U[]): U; (id: 1): 1 }";

const filled = (uses: string[], inputs: string[]): string[] =>
  uses.flatMap((use) => (/\bX\b/.test(use) ? inputs.map((input) => use.replace(/\bX\b/g, input)) : [use]));

const made = (type: string): string => `make<m.${type}>()`;

const FUNCTIONS = filled(OF_FUNCTION, ["F", "One<T>", "Two<T>", "Keyed"]).map(made);

const MEMBERS = filled(PROXIES, ["Service<T>"])
  .flatMap((proxy) =>
    [".get", ".get()", ".open", ".pick", ".first", ".first([make<T>()])"].map((member) => made(proxy) + member),
  )
  // Whether `get(): T` fits a shape that wants a promise waits for `T`, so generic code cannot call it.
  .filter((use) => !/Async, .*\.get\(\)$/.test(use));

const USES: string[] = [
  ...FUNCTIONS,
  ...filled(OF_OBJECT, ["O", "Service<T>"]).map(made),
  ...OTHER_TYPES.map(made),
  ...filled(WITH_FUNCTION, ["fn", "one", "two", "keyed"]),
  ...MEMBERS,
  ...["value", "inner"].map((member) => `make<m.Remote<Service<T>>>().${member}`),
  "make<m.AsyncMethods<Service<T>, { deep: true }>>().inner",
  "make<m.MirrorMethods<{ inner: O }, { deep: true }>>()",
  'make<m.Dispatch<Service<T>>>()("get")',
  "make<m.Wrapper<Async>>()(make<{ <U>(id: U[]): Promise<U>; (done: () => void): void }>())",
  "forward(one)(make<T>(), { key: make<T>() })",
  "forward(class { constructor(_value: T) {} })",
  "matchArgsFF",
  "make<m.Driver<{ get: T }>>().get",
  `make<m.Extend<${SEVERAL}, [], null>>()`,
  `make<m.Args<m.Extend<${SEVERAL}, [], null>>>()`,
  `make<m.Remote<{ send: ${MIXED} }>>().send`,
  "make<m.Remote<{ get<U extends T>(value: U): U }>>().get",
  "make<m.Remote<{ get: { (this: T, ...args: Parameters<F>): ReturnType<F>; (): 2 } }>>().get",
  // The result of a call, wherever the type can be seen to be a function.
  ...FUNCTIONS.filter(
    (use) => use.includes("<F") && !/Args<F>|Returns|Signatures|Routed|Compatible|Same|Only|Generic/.test(use),
  ).map((use) => `call(${use})`),
];

/** The uses that the compiler can make. Those that only the newer ones can come last. */
export function usesOn(compiler: Compiler): string[] {
  return compiler === "5.4" ? USES : [...USES, ...filled(INFERRED, ["fn", "one", "two", "keyed"])];
}

/** A module that exports a function, `use`, that returns the expression and has no annotation. */
export function moduleFor(use: string): string {
  const values = [
    "conform",
    "defineWrapper",
    "forward",
    "matchArgsFF",
    "matchArgsFM",
    "matchArgsMF",
    "matchArgsMM",
    "mirror",
  ];
  return `import { ${values.join(", ")} } from "match-args";
import type * as m from "match-args";
import { type Async, type Caught, call, type Keyed, type Later, type Listed, make, type One, type Service, type Two } from "./prelude.js";
export function use<T, F extends (...args: any[]) => Promise<unknown>, O extends object>(fn: F, one: One<T>, two: Two<T>, keyed: Keyed) {
  return ${use};
}`;
}

/** The compiler options under which a library of these uses writes its declarations. */
export const EMIT: object = {
  lib: ["es2022"],
  noEmit: false,
  declaration: true,
  emitDeclarationOnly: true,
  outDir: "out",
};

/** Whether a declaration would fail a consumer: it has a path into an installed package, or a part was left out. */
export function isBroken(declaration: string): boolean {
  return /node_modules|elided|\/dist\//.test(declaration);
}
