import assert from "node:assert/strict";
import { test } from "node:test";
import ts from "typescript-5.9";
import { publicNames } from "../../scripts/public-names.js";
import { printType, sourceOf } from "../tools/harness/checker.js";
import { brokenErrorClaims, withAssertions } from "../tools/harness/claims.js";
import { COMPILERS } from "../tools/harness/compilers.js";
import { diagnosticsIn, diagnosticsOf, programOf } from "../tools/harness/programs.js";
import { project } from "../tools/harness/workspace.js";

// Every public type against the inputs that types tend to mishandle. `X` marks where the input goes.

const INPUTS = {
  any: "any",
  never: "never",
  unknown: "unknown",
  Function: "Function",
  union: "A | B",
  intersection: "A & B",
  optional: "A | undefined",
  class: "typeof Point",
  text: "string",
};

/** For each input, a type that the result must equal, or REFUSED for a constraint error. */
type Row = Record<keyof typeof INPUTS, string>;

const REFUSED = "refused";
const NONE: Row = {
  any: REFUSED,
  never: REFUSED,
  unknown: REFUSED,
  Function: REFUSED,
  union: REFUSED,
  intersection: REFUSED,
  optional: REFUSED,
  class: REFUSED,
  text: REFUSED,
};
const NEVER = '"The source is never, not a function. Check the type that produced it."';
const error = (message: string) => `m.MatchArgsError<${message}>`;
const fill = (use: string, input: string) => `m.${use.replace(/\bX\b/g, input)}`;

function ofFunction(use: string, exceptions: Partial<Row> = {}): [string, Row] {
  const usual = {
    any: fill(use, "(...args: any[]) => any"),
    never: error(NEVER),
    union: `${fill(use, "A")} | ${fill(use, "B")}`,
    intersection: fill(use, "Both"),
  };
  return [use, { ...NONE, ...usual, ...exceptions }];
}

/** A type that takes any object. A function is one too, with no members of its own. */
function ofObject(use: string, results: Pick<Row, "any" | "never" | "Function" | "union" | "intersection" | "class">) {
  return [use, { ...NONE, ...results }] as [string, Row];
}

const proxy = (use: string, method: string, ofClass: string): [string, Row] =>
  ofObject(use, {
    any: `{ [key: string]: (...args: any[]) => ${method} }`,
    never: "never",
    Function: fill(use, "{ [Key in keyof Function]: Function[Key] }"),
    union: "{}",
    intersection: "{}",
    class: `{ origin: () => ${ofClass} }`,
  });

const NOT_ONE = error('"Source 1 is overloaded or a union. Pick one signature, for example with Overload."');
const NO_MEMBERS = error('"Implements has no members to compare in any or never. Check the type that produced it."');
const NO_PROPERTIES = error('"FromObject cannot list the properties of any or never. Pass an interface or a class."');
const NO_OPTION = error(
  '"The function has no option key. Check the name, or set lastParameter to mark the options object."',
);
const NO_LIST = error(
  '"A function is built from a tuple of 1 to 200 signatures, the limit. Pass a tuple of such a length."',
);
const NO_CHECK = error(
  '"The check is never, which no constraint can refuse. Test that Passes<Check> is true instead."',
);
const NO_CALLBACK = error(
  '"No overload ends in an error-first callback. Use Asyncify, or pass errorFirst: false for a callback without an error."',
);
const NO_PROMISE = error('"No overload returns a promise, so there is nothing to callbackify. Apply Asyncify first."');
const unreadable = `m.Mismatch<${NEVER}, [expected: never, actual: never]>`;
const itself = { any: "true", never: unreadable, union: "true", intersection: "true" };

const TABLE: [string, Row][] = [
  ...["MatchArgs<X, 1>", "Signatures<X>"].map((use) => ofFunction(use)),
  ...["Mirror<X>", "Overload<X, [never]>", "WithoutThis<X>", "CallerView<X>", "BodyView<X>"].map((use) =>
    ofFunction(use, { intersection: "A & B" }),
  ),
  ...["FF", "FM", "MF", "MM"].map((form) => ofFunction(`MatchArgs${form}<X, () => 1>`)),
  ...["WithReturn<X, 1>", "Asyncify<X>", "MapReturn<X, Listed>"].map((use) => ofFunction(use)),
  ...["WithThis<X, Date>", "ThisToArg<X, Date>", "ArgToThis<X>"].map((use) => ofFunction(use)),
  ...["PrependArgs<X, [x: 0]>", "AppendArgs<X, [x: 0]>", "InsertArgs<X, 0, [x: 0]>"].map((use) => ofFunction(use)),
  ...["RemoveArg<X, 0>", "SetArg<X, 0, 9>"].map((use) => ofFunction(use)),
  ...["WithOptions<X, { more: 1 }>", "Combine<[X, (options: { more: 1 }) => void]>"].map((use) => ofFunction(use)),
  ofFunction("Args<X>", { never: "never", class: "[x: number]" }),
  ofFunction("Reshape<X, Later>"),
  ofFunction("Extend<X, [unknown], null>"),
  ofFunction("Promisify<X>", {
    any: "(...args: any[]) => Promise<any>",
    union: NO_CALLBACK,
    intersection: NO_CALLBACK,
  }),
  ofFunction("Callbackify<X>", { union: NO_PROMISE, intersection: NO_PROMISE }),
  ofFunction("Returns<X>", { never: "never" }),
  ofFunction('OmitOptions<X, "key">', { any: NO_OPTION }),
  ofFunction("Merge<[X]>", { union: NOT_ONE, intersection: NOT_ONE }),
  ofFunction("Routed<[X]>", { union: "[m.Args<A> | m.Args<B>]" }),
  ofFunction("Same<X, X>", itself),
  ofFunction("Compatible<X, X>", itself),
  ["Factory<X>", { ...NONE, any: "(...args: any[]) => any", never: error(NEVER), class: "(x: number) => Point" }],
  proxy("MirrorMethods<X>", "any", "Point"),
  proxy("AsyncMethods<X>", "Promise<any>", "Promise<Point>"),
  proxy("MapMethods<X, Listed>", "any[]", "Point[]"),
  proxy("ReshapeMethods<X, Later>", "Promise<any>", "Promise<Point>"),
  ofObject("Remote<X>", {
    any: "{ [key: string]: Promise<any> }",
    never: "never",
    Function: "m.Remote<{ [Key in keyof Function]: Function[Key] }>",
    union: "m.Remote<A> | m.Remote<B>",
    intersection: "m.RemoteObject<A & B> & m.Asyncify<Both>",
    class:
      "{ prototype: Promise<Point>; origin: () => Promise<Point> } & (new (x: number) => Promise<m.Remote<Point>>)",
  }),
  ofObject("Dispatch<X> extends (name: infer Name, ...args: never) => unknown ? [Name] : 0", {
    any: "[string | number]",
    never: "[never]",
    Function: '["apply" | "call" | "bind" | "toString" | typeof Symbol.hasInstance]',
    union: "[never]",
    intersection: "[never]",
    class: '["origin"]',
  }),
  ofObject("Driver<X>", {
    any: "{ [key: string]: any }",
    never: "never",
    Function: "m.Driver<{ [Key in keyof Function]: Function[Key] }>",
    union: "m.Driver<A> | m.Driver<B>",
    // It has no public spelling, so methods/callable-contracts.ts tries functions against it.
    intersection: "m.Driver<A & B>",
    class: "{ prototype: Point; origin: () => Point } & typeof Point & (new (x: number) => any)",
  }),
  ofObject("Implements<X, X>", { ...itself, any: NO_MEMBERS, never: NO_MEMBERS, Function: "true", class: "true" }),
  ofObject("Passes<m.Mates<{ one: X; other: X }>>", { ...itself, never: "false", Function: "true", class: "true" }),
  ofObject("FromObject<X>", {
    any: NO_PROPERTIES,
    never: NO_PROPERTIES,
    Function: "m.FromObject<{ [Key in keyof Function]: Function[Key] }>",
    union: "() => void",
    intersection: "() => void",
    class: "(options: { prototype: Point }) => void",
  }),
  ["FromSignatures<X>", { ...NONE, any: NO_LIST, never: NO_LIST }],
  [
    "CallerView<(value: m.Param<X>) => void>",
    { ...NONE, any: "(value: any) => void", never: "(value: never) => void" },
  ],
  ["Assert<X>", { ...NONE, never: NO_CHECK }],
  ["Passes<X>", Object.fromEntries(Object.keys(INPUTS).map((input) => [input, "false"])) as Row],
];

/** These only carry their arguments, take no function or object, or name a part of a type in the table. */
const CARRIERS = [
  "AnyFunction",
  "CallsOnly",
  "Mapper",
  "MatchArgsError",
  "Mismatch",
  "Mismatches",
  "RemoteGeneric",
  "RemoteObject",
  "Shape",
  "Wrapped",
  "Wrapper",
];

/** Types that refer to themselves, each with the same type spelled out one level. Every use must treat the two alike. */
const RECURSIVE = {
  Chain: "(a: Chain, options: { key: 1 }) => Chain",
  Tagged: "{ (a: 1, options: { key: 1 }): Tagged; (b: 2): Promise<Tagged>; tag: 1 }",
  Itself: "(a: Itself, options: { key: Itself }) => Itself",
  Ping: "(a: Pong, options: { key: 1 }) => Pong",
  List: "{ next(other: List): List; parent: List; node: Item }",
};

const SHARED = `type A = (a: 1, options: { key: 1; a: 1 }) => "a";
type B = (b: 2, options: { key: 2; b: 2 }) => "b";
type Both = { (a: 1, options: { key: 1; a: 1 }): "a"; (b: 2, options: { key: 2; b: 2 }): "b" };
declare class Point { constructor(x: number); x: number; static origin(): Point }`;

// Each row declares the recursive types anew, since a circularity shows only when a type is first resolved.
const PRELUDE = `import type * as m from "match-args";
interface Listed extends m.Mapper { output: this["input"][] }
interface Later extends m.Shape { output: (...args: this["args"]) => Promise<this["returns"]> }
interface Chain { (a: this, options: { key: 1 }): this }
interface Tagged { (a: 1, options: { key: 1 }): this; (b: 2): Promise<this>; tag: 1 }
type Itself = (a: Itself, options: { key: Itself }) => Itself;
interface Ping { (a: Pong, options: { key: 1 }): Pong }
interface Pong { (a: Ping): Ping }
interface List { next(other: this): this; parent: this; node: Item }
interface Item { list(): List }`;

/** How the compiler words a broken constraint. */
function refusalOf(use: string, input: string): string {
  if (use.startsWith("FromSignatures") && /Function|class/.test(input)) return "is missing the following properties";
  return /[[{]\s*(one: )?X/.test(use) ? "is not assignable" : "does not satisfy";
}

function fileFor(use: string, row: Row): string {
  const cases = Object.entries(INPUTS).map(([name, input]) => {
    const expected = row[name as keyof Row];
    const alias = `type Of_${name} = ${fill(use, input)};`;
    if (expected === REFUSED) return `// @ts-expect-error ${refusalOf(use, name)}\n${alias}`;
    // Comparing one use with another proves nothing if both are `any` or `never`.
    const vague = `type Vague_${name} = PropertyKey extends keyof Of_${name} ? true : false;\n//=> false`;
    return `${alias}\n//=> ${expected}\n${/^m\./.test(expected) && !use.startsWith("Returns") ? vague : ""}`;
  });
  return [PRELUDE, ...cases].join("\n");
}

/** A row that refuses functions takes none of these, and one that refuses classes takes no plain object. */
function recursiveCases(use: string, row: Row): string {
  const takes = (name: string) => (name === "List" ? row.Function !== REFUSED : row.intersection !== REFUSED);
  const cases = Object.entries(RECURSIVE).filter(([name]) => takes(name));
  return cases
    .map(
      ([name, spelled]) => `type Of_${name} = ${fill(use, name)};
type Alike_${name} = [Of_${name}, ${fill(use, spelled)}] extends [${fill(use, spelled)}, Of_${name}] ? (PropertyKey extends keyof Of_${name} ? "vague" : true) : false;
//=> true`,
    )
    .join("\n");
}

const files = TABLE.map(([use, row], n) => ({
  use,
  name: `row-${n}.ts`,
  text: `${fileFor(use, row)}\n${recursiveCases(use, row)}`,
}));
const rows = withAssertions(Object.fromEntries(files.map(({ name, text }) => [name, text])));
const directory = project("odd", { "shared.d.ts": SHARED, ...rows }, { lib: ["es2022"] });

test("the table has every public type", () => {
  const types = publicNames().filter(({ name, isValue }) => !isValue && !CARRIERS.includes(name));
  assert.deepEqual(
    types.filter(({ name }) => !TABLE.some(([use]) => new RegExp(`\\b${name}<`).test(use))),
    [],
  );
});

/** What 5.9 reports, and how it prints each alias. */
function withPrinting() {
  const program = programOf(directory);
  const reported = diagnosticsIn(program, directory);
  const aliases = files.flatMap(({ name }) =>
    sourceOf(program, directory, name).statements.filter(ts.isTypeAliasDeclaration),
  );
  return { reported, printed: aliases.map(({ name }) => printType(program.getTypeChecker(), name)) };
}

const { reported, printed } = withPrinting();

for (const compiler of COMPILERS) {
  test(`TypeScript ${compiler}: every public type gives a sensible result or a readable error for odd inputs`, () => {
    const diagnostics = compiler === "5.9" ? reported : diagnosticsOf(compiler, directory);
    const broken = files.flatMap(({ use, name, text }) =>
      brokenErrorClaims(name, text, diagnostics).map((fault) => `${use}: ${fault}`),
    );
    assert.deepEqual(broken, []);
  });
}

test("no result shows the types that reading is done with", () => {
  assert.ok(printed.some((each) => each.includes("Promise<Chain>")));
  assert.deepEqual(
    printed.filter((each) => /Concat|NoInfer/.test(each)),
    [],
  );
});
