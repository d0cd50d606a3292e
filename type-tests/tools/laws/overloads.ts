import fc from "fast-check";
import type { Compiler } from "../harness/compilers.js";
import { diagnosticsOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";
import { type Quiz, SEED } from "./questions.js";

// Random sets of overloads are called directly, and again through derived types. Each overload returns its own name,
// bare or in a promise, so a result shows which one a call picked.

const PARAMETERS = [
  ...[
    "string",
    "number",
    "boolean",
    '"k"',
    "Date",
    "object",
    "Row",
    "T[]",
    "Promise<T>",
    "() => T",
    "(item: T) => void",
  ],
  ...["{ a?: number }", "{ a: number }", "{ a: number; b: true }", "{ a?: number; c?: T }", "{ b: true }"],
];
const VALUES = [
  ...["", '"s"', '"k"', "1", "true", "[1]", "new Date()", "Promise.resolve(1)", "() => 1", "(item: number) => {}"],
  ...["{}", "{ a: 1 }", "{ a: 1, b: true }", "{ a: 1, c: 2 }", "{ a: 1, typo: 1 }", "{ typo: 1 }"],
];

export const WRAPPERS_PRELUDE = `import { defineWrapper } from "match-args";
const later = defineWrapper((fn) => async (...args) => await fn(...args));
const listed = defineWrapper((fn) => (...args) => [fn(...args)]);
const safe = defineWrapper((fn) => (...args) => { try { return fn(...args); } catch { return undefined; } });
const quiet = defineWrapper((fn) => async (...args) => { try { return await fn(...args); } catch { return null; } });
const caught = defineWrapper((fn) => async (...args) => { try { return await fn(...args); } catch { return new Error(); } });
interface Listed extends m.Mapper { output: this["input"][] }`;

/** A derived function of `f`, the arguments that go before those of `f`, and its result for a direct call's result. */
type Form = { make: string; before?: string; gives(result: string): string };

const typed = (type: string): string => `null as unknown as m.${type}`;
const promised = (result: string): string => (result.startsWith("Promise") ? result : `Promise<${result}>`);

/** `Promise<1>` gives `Promise<1 | null>`, and `1 | undefined` gives `Promise<1 | undefined | null>`. */
const awaitedWith = (result: string, ...added: string[]): string =>
  `Promise<${[result.replace(/Promise<|>/g, ""), ...added].join(" | ")}>`;

/** What each wrapper makes of a result. */
const WRAPPERS: Record<string, (result: string) => string> = {
  later: (result) => awaitedWith(result),
  safe: (result) => `${result} | undefined`,
  quiet: (result) => awaitedWith(result, "null"),
};

const ALONE = Object.entries(WRAPPERS).map(([name, gives]): Form => ({ make: `${name}(f)`, gives }));

const PAIRS = Object.entries(WRAPPERS).flatMap(([outer, gives]) =>
  ALONE.map((inner): Form => ({ make: `${outer}(${inner.make})`, gives: (result) => gives(inner.gives(result)) })),
);

const FORMS: Record<string, Form> = {
  ...Object.fromEntries([...ALONE, ...PAIRS].map((form) => [form.make, form])),
  "caught(f)": { make: "caught(f)", gives: (result) => awaitedWith(result, "Error") },
  "listed(later(f))": { make: "listed(later(f))", gives: (result) => `${promised(result)}[]` },
  Remote: { make: `(${typed("Remote<{ f: typeof f }>")}).f`, gives: promised },
  Asyncify: { make: typed("Asyncify<typeof f>"), gives: promised },
  MatchArgs: { make: typed("MatchArgs<typeof f, 1>"), gives: () => "1" },
  MapReturn: { make: typed("MapReturn<typeof f, Listed>"), gives: (result) => `${result}[]` },
  PrependArgs: { make: typed("PrependArgs<typeof f, [id: 1]>"), before: "1", gives: (result) => result },
  Extend: { make: typed("Extend<typeof f, [], null>"), gives: (result) => `${result} | null` },
};

const overload = fc.record({
  last: fc.option(fc.constantFrom(...PARAMETERS), { freq: 6 }),
  isOptional: fc.nat(5).map((n) => n === 0),
  isAsync: fc.nat(2).map((n) => n === 0),
});

type Source = { type: string; hasRows: boolean };

const source: fc.Arbitrary<Source> = fc
  .tuple(fc.boolean(), fc.array(overload, { minLength: 2, maxLength: 3 }))
  .map(([hasRows, overloads]) => {
    const signatures = overloads.map(({ last, isOptional, isAsync }, n) => {
      const list = [hasRows && "rows: T[]", last && `last${isOptional ? "?" : ""}: ${last}`].filter(Boolean).join(", ");
      const own = [/\bT\b/.test(list) && "T", /\bRow\b/.test(list) && "Row extends { a: number }"].filter(Boolean);
      return `${own.length > 0 ? `<${own.join(", ")}>` : ""}(${list}): ${isAsync ? `Promise<"o${n}">` : `"o${n}"`}`;
    });
    return { type: `{ ${signatures.join("; ")} }`, hasRows };
  });

export type Outcome = "agrees" | "wrong result" | "wrongly taken" | "wrongly refused" | "guessed order";

/** One call through one form. A result is `undefined` where the call is refused. */
export type Trial = { form: string; source: string; value: string; outcome: Outcome; want?: string; got?: string };

/** The code of "Type … does not satisfy the expected type". */
const UNSATISFIED = 1360;

/** A printed result with its unions sorted, and with the promises in it written as one. */
function tidy(printed: string): string {
  const sorted = (members: string[]): string => [...new Set(members)].sort().join(" | ");
  const promise = /Promise<([^<>]*)>(?!\[)/g;
  const awaited = [...printed.matchAll(promise)].flatMap(([, union = ""]) => union.split(" | "));
  return sorted(printed.replace(promise, `Promise<${sorted(awaited).replaceAll(" | ", "|")}>`).split(" | "));
}

/** Makes every call on `count` sources, and compares what each form gives with what the direct call gives. */
export function overloadTrials(compiler: Compiler, count: number): Trial[] {
  const lines = ['import type * as m from "match-args";', ...WRAPPERS_PRELUDE.split("\n")];
  const forms = Object.entries(FORMS);
  const placed = fc.sample(source, { numRuns: count, seed: SEED, unbiased: true }).map(({ type, hasRows }, n) => {
    lines.push(`namespace Set${n} { declare const f: ${type};`);
    lines.push(`const ${forms.map(([, { make }], k) => `f${k} = ${make}`).join(", ")};`);
    // No result satisfies `never`, so the error on each line prints the result.
    const callsTo = (name: string, before?: string): number[] =>
      VALUES.map((value) =>
        lines.push(`() => ${name}(${[before, hasRows && "[1]", value].filter(Boolean)}) satisfies never;`),
      );
    const places = { type, direct: callsTo("f"), derived: forms.map(([, { before }], k) => callsTo(`f${k}`, before)) };
    lines.push("}");
    return places;
  });
  const diagnostics = diagnosticsOf(
    compiler,
    project("laws-of-overloads", { "main.ts": lines.join("\n") }, { lib: ["es2022"] }),
  );
  const stray = diagnostics.find(({ line }) => !lines[line - 1]?.startsWith("() =>"));
  if (stray) throw new Error(`${lines[stray.line - 2]}\n${stray.message}`);

  const refused = new Set(diagnostics.filter(({ code }) => code !== UNSATISFIED).map(({ line }) => line));
  const printed = new Map(
    diagnostics.map(({ line, message }) => [line, /^Type '(.*)' does not satisfy/.exec(message)?.[1]]),
  );
  const resultAt = (line = 0): string | undefined => (refused.has(line) ? undefined : (printed.get(line) ?? "never"));
  const nameIn = (result = ""): string => /o\d/.exec(result)?.[0] ?? "";

  return placed.flatMap(({ type, direct, derived }) => {
    const reached = direct.map((line) => nameIn(resultAt(line)));
    return forms.flatMap(([form, { gives }], k) =>
      VALUES.map((value, v): Trial => {
        const [want, got] = [resultAt(direct[v]), resultAt(derived[k]?.[v])];
        const judge = (): Outcome => {
          if (want === undefined) return got === undefined ? "agrees" : "wrongly taken";
          if (got === undefined) return "wrongly refused";
          if (tidy(got) === tidy(gives(want))) return "agrees";
          return nameIn(got) > nameIn(want) && !reached.includes(nameIn(got)) ? "guessed order" : "wrong result";
        };
        return { form, source: type, value, outcome: judge(), want, got };
      }),
    );
  });
}

/**
 * Sources whose overloads each return their `T`. `inner` asks whether a call through one async wrapper still gives that
 * `T`, and `both` whether it does through a second wrapper around the first.
 */
export function stackingQuizzes(count: number): Quiz[] {
  const wrapper = fc.constantFrom("later", "quiet");
  const samples = fc.tuple(fc.array(overload, { minLength: 1, maxLength: 2 }), wrapper, wrapper);
  return fc.sample(samples, { numRuns: count, seed: SEED, unbiased: true }).map(([others, outer, inner]) => {
    const signatures = others.map(
      ({ last, isAsync }) => `<T, Row>(rows: T[], flag: 1, last: ${last}): ${isAsync ? "Promise<T[]>" : "void"}`,
    );
    const keeps = (fn: string): string => `async () => (await ${fn}([new Date()]))?.first.getTime();`;
    return {
      declarations: `declare const f: { <T>(rows: T[]): Promise<{ first: T }>; ${signatures.join("; ")} }; /* ${outer}(${inner}(f)) */`,
      questions: { inner: keeps(`${inner}(f)`), both: keeps(`${outer}(${inner}(f))`) },
    };
  });
}
