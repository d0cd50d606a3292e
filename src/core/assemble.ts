import type { FewFunctions, FewMethods, ManyRuns } from "./generated/builders.js";
import type { Few } from "./generated/short-cuts.js";
import type { IsUnknown, Not } from "./identical.js";
import type { Seal } from "./phase.js";
import type { SignatureList } from "./signature.js";

// Assumption: an instantiation expression, `typeof run<List>`, gives one anonymous type with every signature of `run`.
//
//   Assemble<[{ this: unknown; args: [a: 1]; returns: 1 }, { this: unknown; args: []; returns: 2 }]>
//   is { (a: 1): 1; (): 2 }
//
// The generated tables hold a run for each count. An intersection would drop overloads, and a named interface would
// show on hover.

/** The function with these signatures, or `Otherwise` if there are none or too many. */
export type Assemble<List extends SignatureList, Otherwise = never> = true extends DeclaresThis<List>[number]
  ? FromTable<List, FewMethods<List>, 1, Otherwise>
  : FromTable<List, FewFunctions<List>, 0, Otherwise>;

export type DeclaresThis<List extends SignatureList> = { [K in keyof List]: Not<IsUnknown<List[K]["this"]>> };

/**
 * The row of a generated table for the length of `List`: of `Small` for a few signatures, and otherwise of `ManyRuns`.
 *
 * In generic code, the compiler would work out every row of the large table, at a cost of millions of instantiations,
 * just to find a constraint or to compare two uses. The `Seal` prevents that. So does naming the table only here, where
 * `Small` is passed whole.
 */
type FromTable<List extends SignatureList, Small, Column, Otherwise> = List["length"] extends
  | infer Length
  | Seal<List["length"]>
  ? Length extends Few
    ? Small[Length & keyof Small]
    : Cell<ManyRuns<List>, Length, Column, Otherwise>
  : never;

type Cell<Table, Row, Column, Otherwise> = Row extends keyof Table ? Table[Row][Column & keyof Table[Row]] : Otherwise;
