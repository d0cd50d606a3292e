import type { FewFunctions, FewMethods, ManyFunctions, ManyMethods } from "./generated/builders.js";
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
  ? FromTable<List, FewMethods<List>, "methods", Otherwise>
  : FromTable<List, FewFunctions<List>, "functions", Otherwise>;

export type DeclaresThis<List extends SignatureList> = { [K in keyof List]: Not<IsUnknown<List[K]["this"]>> };

/**
 * The row of a generated table for the length of `List`: of `Small` for a few signatures, and otherwise of `Large`.
 *
 * In generic code, the compiler would work out every row of a large table, at a cost of millions of instantiations,
 * just to find a constraint or to compare two uses. The `Seal` prevents that. So does naming the large table by `Kind`,
 * where `Small` is passed whole.
 */
type FromTable<List extends SignatureList, Small, Kind extends keyof Large<[]>, Otherwise> = List["length"] extends
  | infer Length
  | Seal<List["length"]>
  ? Length extends Few
    ? Small[Length & keyof Small]
    : Row<Large<List>[Kind], Length, Otherwise>
  : never;

type Large<List extends SignatureList> = { functions: ManyFunctions<List>; methods: ManyMethods<List> };

type Row<Table, Length, Otherwise> = Length extends keyof Table ? Table[Length] : Otherwise;
