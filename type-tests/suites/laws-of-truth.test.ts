import { test } from "node:test";
import fc from "fast-check";
import { ask, assertLaw, type Quiz, SEED } from "../tools/laws/questions.js";

// A body is checked against its shape alone, so all that is known of its result is what plain `<A, R>` inference gives.
// Our type is true only if that is assignable to it.

/** `input` and `output` over `A` and `R`. */
const SHAPES: [input: string, output?: string][] = [
  ["(...args: A) => R"],
  ["(...args: A) => Promise<R>"],
  ["(...args: A) => PromiseLike<R>"],
  ["(...args: A) => R[]"],
  ["(...args: A) => boolean"],
  ["(...args: A) => string"],
  ["(...args: A) => void"],
  ["(context: Context, ...args: A) => R"],
  ["(context: Context, ...args: A) => Promise<R>"],
  ["(...args: A) => R", "(...args: A) => Promise<Awaited<R>>"],
  ["(...args: A) => R", "(...args: A) => R | undefined"],
  ["(...args: A) => Promise<R>", "(...args: A) => Promise<R> | null"],
  ["(...args: A) => R", "((...args: A) => R) & { clear(): void }"],
  ["(...args: A) => Promise<R>", "((...args: A) => Promise<R>) & { clear(): void }"],
];

/** A first parameter, the type parameter that it needs, and a value for it. */
const FIRST: [type: string, typeParameter: string, value: string][] = [
  ["Context", "", "context"],
  ["Context", "", "admin"],
  ["unknown", "", "null"],
  ["any", "", "null"],
  ["Context | undefined", "", "undefined"],
  ["C", "C extends Context", "admin"],
];

/** A result, the type parameter of the second parameter, and a value for that. */
const RESULTS: [type: string, typeParameter: string, value: string][] = [
  ...[
    "Promise<1>",
    "Rich",
    "Promise<1> & { cancel(): void }",
    "1[]",
    "[1, 2]",
    "boolean",
    "true",
    "string",
    '"a"',
    "void",
  ].map((type): [string, string, string] => [type, "", "1"]),
  ...["T", "T[]", "[T, T]", "Promise<T>", "Promise<T[]>", "boolean"].map((type): [string, string, string] => [
    type,
    "T",
    "admin",
  ]),
  ["value is Date", "", "1"],
  ["T", "T extends string", '"a" as const'],
  ["T", "T extends Promise<unknown>", "rich"],
  ["T", "T extends unknown[]", "pair"],
  ["Promise<T>", "T extends Context", "admin"],
  ["typeof first", "", "1"],
];

const DECLARATIONS = `type Context = { user: string }; interface Rich extends Promise<1> { json(): 1 }
declare const context: Context, admin: Context & { admin: true }, rich: Rich, pair: [1, 2];
declare function boxed<T>(value: T): [T];`;

// A body that passes on whatever `R` is also passes on a guard's verdict, which plain inference cannot say.
const sample = fc
  .tuple(fc.constantFrom(...SHAPES), fc.constantFrom(...FIRST), fc.constantFrom(...RESULTS))
  .filter(([[input], , [result]]) => !(input.endsWith("=> R") && result.includes(" is ")));

const quizzes: Quiz[] = fc
  .sample(sample, { numRuns: 250, seed: SEED })
  .map(([[input, output = input], [first, firstParameter, firstValue], [result, parameter, value]]) => {
    const member = (side: string) => side.replace(/\bA\b/g, 'this["args"]').replace(/\bR\b/g, 'this["returns"]');
    const typeParameters = [firstParameter, parameter].filter(Boolean).join(", ").replace(/.+/, "<$&>");
    const signature = `${typeParameters}(first: ${first}, value: ${parameter ? "T" : "unknown"}): ${result}`;
    const args = `${firstValue}, ${value}`;
    // Among overloads the compiler cannot compare type parameters, so there the same call is made on both.
    const overloaded = (name: string, wrapped: string) => ({
      [`${name}Takes`]: `const ${name} = boxed(${wrapped}(${args}));`,
      [`${name}Holds`]: `truth satisfies typeof ${name};`,
    });
    return {
      declarations: `interface S extends m.Shape { input: ${member(input)}; output: ${member(output)} }
      declare const one: { ${signature} }, two: { (first: Context, a: 1, b: 2): never; ${signature} }, ours: m.Wrapper<S>;
      declare function plain<A extends unknown[], R>(fn: ${input}): ${output.replace(/^\((.*)\) & .*/, "$1")};`,
      questions: {
        fits: "const body = plain(one);",
        wrapper: "const wrapped = ours(one); body satisfies m.Mirror<typeof wrapped>;",
        reshape: "body satisfies m.Mirror<Extract<m.Reshape<typeof one, S>, m.AnyFunction>>;",
        reshapeFits: "(null as unknown as m.Reshape<typeof one, S>) satisfies m.AnyFunction;",
        bodyTakes: `const truth = boxed(body(${args}));`,
        ...overloaded("several", "ours(two)"),
        ...overloaded("method", "(null as unknown as m.ReshapeMethods<{ f: typeof two }, S>).f"),
      },
    };
  });

for (const compiler of ["5.9", "7"] as const) {
  const answers = ask(compiler, "laws-of-truth", quizzes, DECLARATIONS);

  test(`TypeScript ${compiler}: on one signature, what the body gives is assignable to Wrapper's and Reshape's type`, () => {
    assertLaw(
      quizzes,
      answers,
      (is) => is.fits,
      (is) => is.wrapper && (is.reshape || !is.reshapeFits),
    );
  });

  for (const name of ["several", "method"]) {
    test(`TypeScript ${compiler}: among overloads (${name}), a call that we take is one that the body takes, and its result holds`, () => {
      assertLaw(
        quizzes,
        answers,
        (is) => is.fits && is[`${name}Takes`],
        (is) => is.bodyTakes && is[`${name}Holds`],
      );
    });
  }
}

// Without a shape, the same holds of what the compiler infers for the body itself. That is `Promise<R>` for an async one,
// so both sides are awaited.

const BODIES = [
  "async (...args) => await fn(...args)",
  "async (...args) => fn(...args) ?? 0",
  "async (...args) => (await fn(...args)) ?? 0",
  "(...args) => fn(...args) ?? null",
  "(...args) => (args.length > 1 ? fn(...args) : undefined)",
  "(...args) => [fn(...args), args] as const",
  "async (...args) => ({ now: fn(...args), later: [await fn(...args)] })",
  "(...args) => Promise.all([fn(...args), 1])",
  "(...args) => { fn(...args); return true; }",
];

const inferred: Quiz[] = fc
  .sample(fc.tuple(fc.constantFrom(...BODIES), fc.constantFrom(...RESULTS)), { numRuns: 200, seed: SEED })
  .map(([body, [result, parameter, value]]) => {
    const signature = `${parameter && `<${parameter}>`}(first: Context, value: ${parameter ? "T" : "unknown"}): ${result}`;
    const call = (wrapped: string) => `boxed(awaited(${wrapped}(context, ${value})))`;
    return {
      declarations: `declare const define: typeof m.defineWrapper, one: { ${signature} }, two: { (a: 1): never; ${signature} };
      declare function awaited<T>(value: T): Awaited<T>;
      const plain = <A extends unknown[], R>(fn: (...args: A) => R) => ${body.replace("...args", "...args: A")};
      const ours = define((fn) => ${body}), truth = ${call("plain(one)")};`,
      questions: {
        takes: `const single = ${call("ours(one)")}, several = ${call("ours(two)")};`,
        single: "truth satisfies typeof single;",
        several: "truth satisfies typeof several;",
      },
    };
  });

for (const compiler of ["5.9", "7"] as const) {
  test(`TypeScript ${compiler}: without a shape, what the body gives is assignable to the wrapped function's result`, () => {
    assertLaw(
      inferred,
      ask(compiler, "laws-of-truth", inferred, DECLARATIONS),
      () => true,
      (is) => is.takes && is.single && is.several,
    );
  });
}
