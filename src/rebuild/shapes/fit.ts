import type { Opaque } from "../../core/generics.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { ArgList, Signature, SignatureList } from "../../core/signature.js";
import type { IsShorter } from "../../parts/overlap.js";
import type { Flatten } from "../../parts/tuple.js";
import type { AsCallersPass, InputOf, LeadingParameters, MentionsThis, OutputOf, Shape } from "./shape.js";

/** For each overload that fits the `input` of `S`, its `this`, and what `this["args"]` and `this["returns"]` are for it. */
export type Fits<List extends SignatureList, S extends Shape, Key> = Flatten<{
  [K in keyof List]: Fit<List[K], S, Key>;
}>;

/**
 * Under `input: (id: 1, ...args) => Promise<returns>`, the overload `(id: 1, key: string) => Promise<Date>` gives
 * `[{ this; args: [key: string]; returns: Date }]`, and one that does not fit gives `[]`.
 */
export type Fit<Each extends Signature, S extends Shape, Key> =
  ((this: Each["this"], ...args: Each["args"]) => Each["returns"]) extends InputOf<
    S,
    infer A extends Readonly<S["args"]>,
    infer Result extends S["returns"],
    Key
  >
    ? [{ this: Each["this"]; args: A; returns: Result; from: Each }]
    : [];

export type OutputFor<Found extends Signature, S extends Shape, Key> = OutputOf<
  S,
  AsCallersPass<S, Found["args"]>,
  Found["returns"],
  Key
>;

/** The last signature of `OutputFor`. An overload that does not fit has the result that it is `refused` with. */
export type Output<Found extends Signature, S extends Shape, Key> = {
  from: Found["from" & keyof Found];
  this: MentionsThis<S> extends true ? ReadLastThis<OutputFor<Found, S, Key>> : Found["this"];
  args: ReadLastArgs<OutputFor<Found, S, Key>>;
  returns: "refused" extends keyof Found ? Found["refused"] : ReadLastResult<OutputFor<Found, S, Key>>;
};

export type Outputs<Found extends SignatureList, S extends Shape, Key> = {
  [K in keyof Found]: Output<Found[K], S, Key>;
};

/**
 * The overloads that a body can reach. It always passes the parameters that `input` spells out, so under `(user, ...args)`
 * an overload without parameters is left out, unless no overload has enough.
 */
export type Reachable<
  List extends SignatureList,
  S extends Shape,
  Passed = LeadingParameters<InputOf<S, [Opaque], Opaque>>,
> = Passed extends [unknown, ...unknown[]] ? WithRoomFor<List, Passed> : List;

/** The overloads in `List` that have a parameter for each argument that `Passed` requires, or all of them if none has. */
export type WithRoomFor<List extends SignatureList, Passed extends ArgList> =
  Flatten<{
    [K in keyof List]: IsShorter<List[K]["args"], Passed> extends true ? [] : [List[K]];
  }> extends infer Long extends [Signature, ...Signature[]]
    ? Long
    : List;
