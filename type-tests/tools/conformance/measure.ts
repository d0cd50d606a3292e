import ts from "typescript-5.9";
import { sourceOf } from "../harness/checker.js";
import { programOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";
import { COMPILER_OPTIONS, functionsOf } from "./libraries.js";
import { aliasesOf, functionsDiffer, isLoneRest, type Keeps, shapesOf, slotsDiffer, slotsOfList } from "./shapes.js";

type Judge = (checker: ts.TypeChecker, source: ts.Type, derived: ts.Type) => string | undefined;

type Subject = { name: string; ours: boolean; type: (f: string) => string; judge: Judge };

const keeping =
  (receiver: boolean, result: Keeps["result"], order: Keeps["order"] = "declared or called"): Judge =>
  (checker, source, derived) =>
    functionsDiffer(checker, source, derived, { receiver, result, order });

/** A union has no order, so it is whole if each overload's parameter list is one of its members. */
const amongMembers: Judge = (checker, source, derived) => {
  const lists = (derived.isUnion() ? derived.types : [derived]).map((member) => slotsOfList(checker, member));
  const lost = shapesOf(checker, source).findIndex(({ slots }) =>
    lists.every((list) => slotsDiffer(checker, slots, list)),
  );
  return lost < 0 ? undefined : `overload ${lost + 1} is lost`;
};

export const SUBJECTS: Subject[] = [
  {
    name: "Signatures and back",
    ours: true,
    type: (f) => `ours.FromSignatures<ours.Signatures<${f}>>`,
    judge: keeping(true, "same", "declared"),
  },
  { name: "MatchArgs", ours: true, type: (f) => `ours.MatchArgs<${f}>`, judge: keeping(false, "any") },
  { name: "Mirror", ours: true, type: (f) => `ours.Mirror<${f}>`, judge: keeping(true, "same", "declared") },
  { name: "Asyncify", ours: true, type: (f) => `ours.Asyncify<${f}>`, judge: keeping(true, "promised") },
  {
    name: "Parameters",
    ours: false,
    type: (f) => `(...args: Parameters<${f}>) => unknown`,
    judge: keeping(false, "any"),
  },
  { name: "SetReturnType", ours: false, type: (f) => `SetReturnType<${f}, unknown>`, judge: keeping(false, "any") },
  { name: "type-fest's OverloadParameters", ours: false, type: (f) => `OverloadParameters<${f}>`, judge: amongMembers },
];

const IMPORTS = `import type * as ours from "match-args";
import type { OverloadParameters, SetReturnType } from "type-fest";
`;

export type Tally = {
  functions: number;
  overloaded: number;
  mostOverloads: number;
  /** Functions with an overload whose only parameter is a rest, the one name that is not compared. */
  loneRests: number;
  /** For each subject, what it got wrong. */
  misses: Record<string, string[]>;
};

export function measure(library: string, subjects: Subject[] = SUBJECTS): Tally {
  const { imports, expressions } = functionsOf(library);
  const lines = expressions.flatMap((expression, n) => [
    `type F${n} = ${expression};`,
    ...subjects.map(({ type }, subject) => `type F${n}_${subject} = ${type(`F${n}`)};`),
    ...subjects.map((_, subject) => `type Read${n}_${subject} = ours.Args<F${n}_${subject}>;`),
  ]);
  const directory = project("conformance", { "all.ts": IMPORTS + imports + lines.join("\n") }, COMPILER_OPTIONS);
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  const typeOf = aliasesOf(checker, sourceOf(program, directory, "all.ts"));

  const misses = Object.fromEntries(
    subjects.map(({ name, ours, judge }, subject) => [
      name,
      expressions.flatMap((expression, n) => {
        const source = typeOf(`F${n}`);
        if (source.flags & ts.TypeFlags.Any) throw new Error(`${expression} is not a type`);
        // Reading a generic signature leaves its form with constraints in the checker, where the judge looks for it.
        if (ours) typeOf(`Read${n}_${subject}`);
        const difference = judge(checker, source, typeOf(`F${n}_${subject}`));
        return difference ? [`${expression}: ${difference}`] : [];
      }),
    ]),
  );
  const shapes = expressions.map((_, n) => shapesOf(checker, typeOf(`F${n}`)));
  return {
    functions: shapes.length,
    overloaded: shapes.filter(({ length }) => length > 1).length,
    mostOverloads: Math.max(...shapes.map(({ length }) => length)),
    loneRests: shapes.filter((overloads) => overloads.some(({ slots }) => isLoneRest(slots))).length,
    misses,
  };
}

/** The figures of one library, or of several together, on one line. */
export function summary(name: string, tallies: Tally[]): string {
  const sum = (part: (tally: Tally) => number): number => tallies.reduce((total, tally) => total + part(tally), 0);
  const total = sum(({ functions }) => functions);
  const scores = Object.keys(tallies[0]?.misses ?? {}).map((subject) => {
    const whole = total - sum(({ misses }) => misses[subject]?.length ?? 0);
    return `${subject} ${whole} (${(Math.floor((1000 * whole) / total) / 10).toFixed(1)}%)`;
  });
  const most = Math.max(...tallies.map(({ mostOverloads }) => mostOverloads));
  const counts = `${total} functions, ${sum((tally) => tally.overloaded)} overloaded (up to ${most})`;
  return `${name}: ${counts}, ${sum((tally) => tally.loneRests)} with a lone rest. Kept whole: ${scores.join(", ")}`;
}
