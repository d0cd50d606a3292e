import type { IsGenericOrGuard } from "../core/generics.js";
import type { Read } from "../core/read.js";
import type { Signature, SignatureList } from "../core/signature.js";

export type Side<F = unknown, List = SignatureList> = { fn: F; list: List };

/** A function type together with its signatures. */
export type SideOf<F> = Side<F, Extract<Read<F>, SignatureList>>;

/** `Self` is the object that the candidate is a member of, and so is called on. */
export type Context<Base = Side, Candidate = Side, AllowUnused = boolean, Self = unknown> = {
  base: Base;
  candidate: Candidate;
  allowUnused: AllowUnused;
  self: Self;
};

export type SideIsGenericOrGuard<Of extends Side, Each extends Signature> = IsGenericOrGuard<Of["fn"], Each>;
