import type { Fail, MatchArgsError } from "../signature/error.js";
import type { FewFunctions, FewMethods, ManyFunctions, ManyMethods } from "./generated/builders.js";
import type { Few } from "./generated/readers.js";
import type { Limit } from "./generated/ruler.js";
import type { IsUnknown } from "./identical.js";
import type { SignatureList } from "./signature.js";

// The generated tables give one anonymous object type per count. An intersection would drop overloads,
// and a named interface would show on hover and could not be written into a user's declaration file.

/** A function type from a tuple of signatures; from a message, the error. Distributes over unions. */
export type Build<List> = List extends SignatureList
  ? true extends DeclaresThis<List[number]>
    ? FromTable<List, FewMethods<List>, ManyMethods<List>>
    : FromTable<List, FewFunctions<List>, ManyFunctions<List>>
  : Fail<List>;

/** As `Build`, leaving out every `this`. */
export type BuildWithoutThis<List> = List extends SignatureList
  ? FromTable<List, FewFunctions<List>, ManyFunctions<List>>
  : Fail<List>;

type DeclaresThis<Each> = Each extends { this: infer This } ? (IsUnknown<This> extends true ? false : true) : false;

type FromTable<List extends SignatureList, Small, Large> = List["length"] extends Few
  ? Small[List["length"] & keyof Small]
  : List["length"] extends keyof Large
    ? Large[List["length"]]
    : MatchArgsError<`A function is built from a tuple of 1 to ${Limit} signatures, the limit. Pass a tuple of such a length.`>;
