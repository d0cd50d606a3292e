import type { MatchArgsError } from "../../core/error.js";
import type { Signature, SignatureList } from "../../core/signature.js";
import type { MayOverlap } from "../../parts/overlap.js";
import type { Rough } from "../erasing/fallbacks.js";
import type { Fit, Fits, Outputs } from "./fit.js";
import type { Shape } from "./shape.js";

// Were an overload whose result does not fit the shape just left out, a later one could take its calls, and promise them
// the wrong result. Such an overload stays in its place, with an error. Under an `input` that wants a promise:
//
//   (sync: true): string;  (sync?: boolean): Promise<string>     the first stays, and gives the error
//   (fd: number): string;  (path: string): Promise<string>       the first is left out

type DoesNotFit =
  "This overload of the source does not fit the wrapper's input. Call another, or call the source itself.";

/**
 * `Found`, the overloads of `List` that fit, with those among them that must stay. In a type that is `Implemented` they
 * may also return what the others do, since no implementation returns the error.
 */
export type WithUnfitInPlace<
  List extends SignatureList,
  Found extends SignatureList,
  S extends Shape,
  Key,
  Implemented,
> = Found["length"] extends List["length"]
  ? Found
  : Placed<
      List,
      S,
      Key,
      MatchArgsError<DoesNotFit> | (Implemented extends true ? Outputs<Found, S, Key>[number]["returns"] : never)
    >;

type Placed<List, S extends Shape, Key, Refusal, Done extends Signature[] = []> = List extends readonly [
  infer Head extends Signature,
  ...infer Later extends SignatureList,
]
  ? Placed<
      Later,
      S,
      Key,
      Refusal,
      [...Done, ...Fit<Head, S, Key>, ...IfOvertaken<Unfit<Head, S, Key>, Later, S, Key, Refusal>]
    >
  : Done;

type IfOvertaken<Found extends SignatureList, Later extends SignatureList, S extends Shape, Key, Refusal> =
  true extends MayOverlap<Found[number]["args"], Extract<Fits<Later, S, Key>, SignatureList>[number]["args"], false>
    ? [Found[number] & { refused: Refusal }]
    : [];

/** As `Fit`, for an overload that fits but for its result. It is empty for any other. */
type Unfit<Each extends Signature, S extends Shape, Key, Args = Each["args"]> =
  Fit<Each, S, Key> extends [] ? Fit<{ this: Each["this"]; args: Args; returns: never }, S, Key> : [];

/**
 * The rough parameter lists of the overloads whose result does not fit. The fallback overload must refuse those calls,
 * which it would otherwise take because the source does.
 */
export type UnfitArgs<Each, S extends Shape, Key> = Each extends Signature
  ? Unfit<Each, S, Key, Rough<Each["args"]>>[number]["args"]
  : never;
