import ts from "typescript-5.9";
import { sourceOf } from "../harness/checker.js";
import { diagnosticsIn, programOf } from "../harness/programs.js";
import { CALLS, CLIENTS } from "./calls.js";
import { clientsProject } from "./project.js";

// Each call is made directly, and again through a wrapper of its callee. It is kept if it still compiles and its awaited
// result is the direct call's, with whatever the wrapper adds.

const catching = (onError: string): string =>
  `m.defineWrapper((fn) => async function (...args) { try { return await fn.apply(this, args); } catch (error) { ${onError} } })`;

const OURS = `const retry = ${catching("throw error;")}, quiet = ${catching("return undefined;")};`;

/** For each way to wrap, the wrappers from the outermost in, and what they add to a result. */
export const WRAPPERS = {
  "Ours, retrying": [["retry"], "never"],
  "Ours, giving undefined on failure": [["quiet"], "undefined"],
  "Ours, the first around the second": [["retry", "quiet"], "undefined"],
  "Ours, the second around the first": [["quiet", "retry"], "undefined"],
  "Ours, four in turn": [["retry", "quiet", "retry", "quiet"], "undefined"],
  "Ours, retrying the whole client": [["retry"], "never"],
  "Ours, the whole client giving undefined": [["quiet"], "undefined"],
  "Plain generics": [
    ["<A extends unknown[], R>(fn: (...args: A) => R) => async (...args: A): Promise<Awaited<R>> => await fn(...args)"],
    "never",
  ],
  "type-fest's Asyncify": [
    ['<F extends (...args: any[]) => any>(fn: F) => fn as unknown as import("type-fest").Asyncify<F>'],
    "never",
  ],
  "type-fest's Overloads, each through its Asyncify": [
    ['<F extends (...args: any[]) => any>(fn: F) => fn as unknown as EachAsync<import("type-fest").Overloads<F>>'],
    "never",
  ],
  "as F": [
    ["<F extends (...args: any[]) => any>(fn: F) => (async (...args: any[]) => await fn(...args)) as F"],
    "never",
  ],
} as const;

const EACH_ASYNC = `type EachAsync<List> = List extends [infer Head extends (...args: any[]) => any, ...infer Rest]
  ? import("type-fest").Asyncify<Head> & EachAsync<Rest> : unknown;`;

/** A call is `untrue` if it compiles with another type than the plain promise that an async wrapper returns. */
export type Comparison = { kept: string[]; lost: string[]; untrue: string[]; instantiations: number };

const calls = Object.values(CALLS).flat();

/** Elasticsearch's methods declare a `this`, which ours keeps, so those calls need a receiver. */
function wrapped(callee: string, wrappers: readonly string[]): string {
  const made = wrappers.reduceRight((inner, _, n) => `wrap${n}(${inner})`, callee);
  return callee.startsWith("elastic.") ? `Object.assign(elastic, { wrapped: ${made} }).wrapped` : made;
}

/** The callee as a member of its wrapped client. A function that has no client is wrapped alone. */
function onWholeClient(callee: string, wrappers: readonly string[]): string {
  const whole = (client: string): string =>
    `(null! as m.ReshapeMethods<typeof ${client}, typeof wrap0, { deep: true; others: "keep" }>)`;
  return callee.includes(".") ? callee.replace(/^\w+/, whole) : wrapped(callee, wrappers);
}

function compiled(lines: string[]): { program: ts.Program; source: ts.SourceFile; refused: Set<number> } {
  const directory = clientsProject("clients", {
    "main.ts": ['import * as m from "match-args";', CLIENTS, ...lines].join("\n"),
  });
  const program = programOf(directory);
  const refused = new Set(diagnosticsIn(program, directory).map(({ line }) => line));
  return { program, source: sourceOf(program, directory, "main.ts"), refused };
}

function areAlike(checker: ts.TypeChecker, one: ts.Type, other: ts.Type): boolean {
  // `any` is assignable both ways, and so are two objects whose keys are all optional.
  const sketch = (type: ts.Type): string =>
    JSON.stringify([
      checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation).match(/\bany\b/g),
      checker
        .getPropertiesOfType(checker.getNonNullableType(type))
        .map(({ name }) => name)
        .sort(),
    ]);
  return (
    sketch(one) === sketch(other) && checker.isTypeAssignableTo(one, other) && checker.isTypeAssignableTo(other, one)
  );
}

function isPlainPromise(type: ts.Type): boolean {
  return (type.isUnion() ? type.types : [type]).every((each) => each.getSymbol()?.name === "Promise");
}

/** What a wrapper keeps on TypeScript 5.9, and what it costs over the direct calls. */
export function compareOnClients(name: keyof typeof WRAPPERS): Comparison {
  const [wrappers, added] = WRAPPERS[name];
  const through = name.includes("whole client") ? onWholeClient : wrapped;
  const direct = compiled(calls.map(([callee, rest]) => `await ${callee}${rest};`));
  if (direct.refused.size > 0) throw new Error(`a direct call is refused, on line ${[...direct.refused]}`);

  const { program, source, refused } = compiled([
    name.startsWith("Ours") ? OURS : EACH_ASYNC,
    ...wrappers.map((wrapper, n) => `const wrap${n} = ${wrapper};`),
    `declare function widen<T>(value: T): T | ${added};`,
    ...calls.map(([callee, rest]) => `[widen(await ${callee}${rest}), await ${through(callee, wrappers)}${rest}];`),
  ]);
  const instantiations = program.getInstantiationCount() - direct.program.getInstantiationCount();
  const checker = program.getTypeChecker();
  const verdicts = source.statements.slice(-calls.length).map((statement) => {
    const { elements } = (statement as ts.ExpressionStatement).expression as ts.ArrayLiteralExpression;
    const [want, got] = elements.map((each) => checker.getTypeAtLocation(each));
    const line = source.getLineAndCharacterOfPosition(statement.getStart()).line + 1;
    if (refused.has(line) || !want || !got) return { isKept: false, isUntrue: false };
    const unawaited = checker.getTypeAtLocation((elements[1] as ts.AwaitExpression).expression);
    return { isKept: areAlike(checker, want, got), isUntrue: !isPlainPromise(unawaited) };
  });
  const those = (wanted: (verdict: { isKept: boolean; isUntrue: boolean }) => boolean): string[] =>
    verdicts.flatMap((verdict, n) => (wanted(verdict) ? [calls[n]?.join("") ?? ""] : []));
  return {
    kept: those(({ isKept }) => isKept),
    lost: those(({ isKept }) => !isKept),
    untrue: those(({ isUntrue }) => isUntrue),
    instantiations,
  };
}
