import type { FewFunctions, FewMethods, ManyFunctions, ManyMethods } from "./generated/builders.js";
import type { Few } from "./generated/short-cuts.js";
import type { IsUnknown } from "./identical.js";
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
  ? FromTable<List, FewMethods<List>, ManyMethods<List>, Otherwise>
  : FromTable<List, FewFunctions<List>, ManyFunctions<List>, Otherwise>;

type DeclaresThis<List extends SignatureList> = { [K in keyof List]: IsDeclared<List[K]["this"]> };

type IsDeclared<This> = IsUnknown<This> extends true ? false : true;

// The `infer` keeps the compiler from making every row of the large table in search of a constraint.
type FromTable<List extends SignatureList, Small, Large, Otherwise> = List["length"] extends infer Length
  ? Length extends Few
    ? Small[Length & keyof Small]
    : Length extends keyof Large
      ? Large[Length]
      : Otherwise
  : never;
