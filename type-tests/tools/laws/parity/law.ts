import fc from "fast-check";
import { type Quiz, SEED } from "../questions.js";
import { called, PLACE_PRELUDE, PLACES, UNTYPED_PLACES, type Use } from "./places.js";
import { SOURCES } from "./sources.js";
import { type Pair, WRAPPER_PRELUDE, WRAPPERS } from "./wrappers.js";
import { WRITTEN_PRELUDE, type Written, written } from "./written.js";

// One law over wrappers, sources and places: a use is made with a plain generic wrapper and with ours, and the two must agree.
// The wrappers are those of a table, and those that a library might declare, which go through `defineWrapper`.

export const PRELUDE: string = [
  "declare const define: typeof m.defineWrapper; declare function boxed<T>(value: T): [T];",
  "type Nothing = { nothing: never };",
  PLACE_PRELUDE,
  WRAPPER_PRELUDE,
  WRITTEN_PRELUDE,
].join("\n");

/** A quiz, with the names of its parts. A declared wrapper is named "written". */
export type Trial = Quiz & { outer: string; inner: string; source: string; place: string };

type Side = "plain" | "ours";

/** `ours` is vague if it is, or holds, `any` or `never`: only those pass for `Nothing`. */
function agreeing(expression: (side: Side) => string): Record<string, string> {
  const isVague = (side: Side): string => `${side}[0] satisfies Nothing | Promise<Nothing>;`;
  return {
    plain: `const plain = boxed(${expression("plain")});`,
    ours: `const ours = boxed(${expression("ours")});`,
    asGood: "ours satisfies typeof plain;",
    plainIsVague: isVague("plain"),
    oursIsVague: isVague("ours"),
  };
}

const oneOf = <Value>(table: Record<string, Value>): fc.Arbitrary<[string, Value]> =>
  fc.constantFrom(...Object.entries(table));

const applied =
  (side: Side, [name, { extra = "" }]: [string, Pair]): Use["wrap"] =>
  (fn) =>
    `${side}_${name}(${fn}${extra})`;

const fromTable = fc
  .tuple(oneOf(WRAPPERS), oneOf(WRAPPERS), oneOf(SOURCES), oneOf(PLACES))
  .map(([outer, inner, [source, [type, args, parameters, result]], [place, put]]): Trial => {
    const made = ([, pair]: [string, Pair], from: string): string => pair.result.replace(/\bR\b/g, `(${from})`);
    const expression = (side: Side): string =>
      put({
        names: [`${side}_${outer[0]}`, `${side}_${inner[0]}`],
        wrap: applied(side, outer),
        inner: applied(side, inner),
        args,
        parameters,
        result,
        returning: (from, both) => made(outer, both ? made(inner, from) : from),
      });
    const scope = `<Row extends { id: 1 }>(source: ${type}, row: Row)`;
    return {
      outer: outer[0],
      inner: inner[0],
      source,
      place,
      scope,
      declarations: "",
      questions: agreeing(expression),
    };
  });

/** A declared wrapper is also called on a source of which that signature is the first of two, which plain generics lose. */
function declaredTrial(each: Written, [place, put]: [string, (use: Use) => string]): Trial {
  const use = (wrapper: string, side: Side): Use => ({
    names: [wrapper, `${side}_mirroring`],
    wrap: (fn) => each.apply(wrapper, fn),
    inner: (fn) => `${side}_mirroring(${fn})`,
    args: each.args,
  });
  const questions = {
    ...agreeing((side) => `settled(${put(use(side === "plain" ? "written" : "defined", side))})`),
    isValue: '(null as unknown as m.Signatures<typeof defined>["length"]) satisfies 1;',
    hasProperty: "written.count;",
    keepsProperty: "defined.count satisfies number;",
    several: `const several = boxed(settled(${each.apply("defined", "two")}(${each.args})));`,
    holds: each.isNarrower ? "several satisfies typeof plain;" : "plain satisfies typeof several;",
  };
  return { outer: "written", inner: "mirroring", source: "written", place, declarations: each.declarations, questions };
}

export function trials(): Trial[] {
  const sample = (from: fc.Arbitrary<Trial>, numRuns: number): Trial[] =>
    fc.sample(from, { numRuns, seed: SEED, unbiased: true });
  const declared = (places: typeof UNTYPED_PLACES): fc.Arbitrary<Trial> =>
    fc.tuple(written, oneOf(places)).map(([each, place]) => declaredTrial(each, place));
  return [...sample(fromTable, 3000), ...sample(declared({ called }), 2000), ...sample(declared(UNTYPED_PLACES), 1000)];
}
