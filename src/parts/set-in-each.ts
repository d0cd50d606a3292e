import type { SignatureList } from "../core/signature.js";

/** The signatures in `List`, each with this receiver; a message passes through. */
export type SetThis<List, This> = List extends SignatureList ? SetEachThis<List, This> : List;

type SetEachThis<List extends SignatureList, This> = {
  [K in keyof List]: { this: This; args: List[K]["args"]; returns: List[K]["returns"] };
};

/** The signatures in `List`, each returning `Result`; a message passes through. */
export type SetResult<List, Result> = List extends SignatureList ? SetEachResult<List, Result> : List;

type SetEachResult<List extends SignatureList, Result> = {
  [K in keyof List]: { this: List[K]["this"]; args: List[K]["args"]; returns: Result };
};
