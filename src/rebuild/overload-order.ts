import type { HoldsNow, IsKnown } from "../core/assignable.js";
import type { NoSubtype } from "../core/call-forms.js";
import type { IsGenericOrGuard } from "../core/generics.js";
import type { Every, Extends, IdenticalNow, IsAny, IsNever, Not, Some } from "../core/identical.js";
import type { WithoutPropertyPart } from "../core/properties.js";
import type { ArgList, Signature, SignatureList } from "../core/signature.js";
import type { IsIntersection } from "../core/unions.js";
import type { WithoutApart } from "../core/unpaired.js";
import type { IsLiteralUnion, IsWrittenLiteral } from "../parts/literals.js";
import type { IsOptionalKey } from "../parts/objects.js";
import type { IsCoveredBy, MayOverlap, MayOverlapPooled, Related } from "../parts/overlap.js";
import type { AsList, CallbacksIn, Flatten } from "../parts/tuple.js";

// A call does not try overloads in the order listed. Those with a literal parameter go first, then those of the latest
// `interface` block. The compiler knows neither of a rebuilt function, so its list is put in that order, but only if some call would
// otherwise pick another overload:
//
//   (kind: string): 1;  (kind: "date"): 2      becomes   (kind: "date"): 2;  (kind: string): 1
//   (fd: number): 1;    (kind: "date"): 2      stays

/**
 * The signatures of `F`, given as `List`, in an order in which the first that takes a call is the one `F` picks. A type parameter
 * of the surrounding code may leave open whether two overloads compete. Those with a literal parameter then simply go first.
 */
export type Ranked<F, List extends SignatureList> = List["length"] extends 1
  ? List
  : HoldsNow<F, IsKnown<RankedExactly<F, List>>> extends true
    ? RankedExactly<F, List>
    : InOrder<F, List, [...WithLiteral<List, true>, ...WithLiteral<List, false>]>;

type RankedExactly<F, List extends SignatureList> =
  true extends IsContested<List> ? InOrder<F, List, ByBlock<F, List, LiteralsFirst<List, Indexes<List>>>> : List;

/** The indexes of the overloads that have a literal parameter, or with `Has` false, of the others. */
type WithLiteral<List extends SignatureList, Has> = AsList<
  Flatten<{ [K in keyof List]: Some<Literals<List[K]["args"]>> extends Has ? [Indexes<List>[K]] : [] }>
>;

// The steps pass indexes around, because each test of a list of signatures would go through all of it.
type Indexes<List extends SignatureList> = {
  [K in keyof List]: K extends `${infer Index extends number}` ? Index : never;
};

type InOrder<F, List extends SignatureList, Order> = Order extends infer Known extends number[]
  ? { [K in keyof Known]: AfterMove<F, List[Known[K]], Known[K], K> }
  : never;

/**
 * The overload `Each`, moved from the index `From` to `To`. Erased, `<A>(run: (...args: A) => void, ...args: A)` takes a spread
 * of `any[]` that `run` does not. So a generic one that went up on a guess leaves an `any` to the overload that it passed.
 */
type AfterMove<F, Each extends Signature, From, To, Args = Each["args"]> =
  HoldsNow<
    To,
    IsAny<Each["args"][number]> extends true
      ? Every<Extends<To, keyof IndexesBefore<From>> | IsGenericOrGuard<F, Each> | Not<Some<Literals<Args>>>>
      : false
  > extends true
    ? Signature<Each["this"], AsList<NoSupertypeOfAny<Args>>, Each["returns"]>
    : Each;

type NoSupertypeOfAny<List> = { [K in keyof List]: IsAny<List[K]> extends true ? {} | null | undefined : List[K] };

/** As `Ranked`, without the guess at blocks. A check must not pass on a guess. */
export type RankedByLiterals<List extends SignatureList> =
  true extends IsContested<List> ? InOrder<never, List, LiteralsFirst<List, Indexes<List>>> : List;

/**
 * Whether some overload may take the calls of a later one. Each is tested once, against the union of all before it, so
 * the work grows with their number and not with its square.
 */
export type IsContested<List extends SignatureList, Before extends number[] = IndexesBefore<List["length"]>> = {
  // Nothing is before the first, but `List[never]` is all of it.
  [K in keyof List]: K extends "0"
    ? false
    : MayOverlapPooled<List[K]["args"], List[Before[K & keyof Before] & number]["args"]>;
}[number];

/** `[never, 0, 0 | 1, …]`. It does not depend on the source, so the compiler makes it once. */
type IndexesBefore<Length, Found extends number[] = [], Passed extends number = never> = Found["length"] extends Length
  ? Found
  : IndexesBefore<Length, [...Found, Passed], Passed | Found["length"]>;

/**
 * The compiler tries `(kind: "a")` early, but not `(...args: [kind: "a"])`, and both read alike. So we guess: where one
 * overload has a parameter after a rest, and so is written with a tuple, its siblings with a rest most likely are too.
 */
type IsTupleStyle<List extends SignatureList, Index extends number> = number extends List[Index]["args"]["length"]
  ? Extends<number, Extract<List[number]["args"], readonly [...ArgList, unknown]>["length"]>
  : false;

type HasLiteral<List extends SignatureList, Index extends number> =
  IsTupleStyle<List, Index> extends true ? false : Some<Literals<List[Index]["args"]>>;

type Literals<List> = List extends unknown ? LiteralAt<List, keyof List & `${number}`> : never;

// Whether the parameter at `K` is a literal. A rest does not count, nor does an `undefined` that no question mark has added.
type LiteralAt<List, K extends keyof List> = K extends unknown
  ? HoldsNow<K, IsWrittenLiteral<Exclude<List[K], IsOptionalKey<List, K> extends true ? undefined : never>>>
  : never;

/** Whether the overload `Later` takes a call that one of `Earlier` takes too, and to another effect. */
type Competes<List extends SignatureList, Later extends number, Earlier extends number> = Earlier extends unknown
  ? IsTupleStyle<List, Earlier> extends true
    ? false
    : true extends MayOverlap<List[Later]["args"], List[Earlier]["args"]>
      ? Matters<List[Later], List[Earlier]>
      : false
  : never;

/** Whether one `this` may suit both, and it then makes a difference to a call which of the two takes it. */
type Matters<One extends Signature, Other extends Signature> =
  IsNever<Related<One["this"], Other["this"]>> extends true
    ? false
    : Not<IdenticalNow<0, [One["returns"], CallbacksIn<One["args"]>], [Other["returns"], CallbacksIn<Other["args"]>]>>;

/**
 * The indexes in `Rest`, with those of the overloads that have a literal parameter first, if some call needs that.
 *
 *   (a: string); (a: "x")     [1, 0]          (a: number); (a: "x")     [0, 1]
 */
type LiteralsFirst<
  List extends SignatureList,
  Rest,
  Literal extends number[] = [],
  Other extends number[] = [],
  Needed = false,
> = Rest extends readonly [infer Head extends number, ...infer Tail]
  ? HasLiteral<List, Head> extends true
    ? LiteralsFirst<
        List,
        Tail,
        [...Literal, Head],
        Other,
        true extends Needed ? true : Competes<List, Head, Other[number]>
      >
    : LiteralsFirst<List, Tail, Literal, [...Other, Head], Needed>
  : true extends Needed
    ? [...Literal, ...Other]
    : Indexes<List>;

// The compiler tries the members of an intersection in their order, so only the overloads of an interface can come from later blocks.
type ByBlock<F, List extends SignatureList, Order> =
  IsIntersection<WithoutApart<WithoutPropertyPart<F>>> extends true ? Order : LaterBlocksFirst<F, List, Order>;

// No type can see a block. But an overload that an earlier one covers could never be called if both were in one, so
// it is taken to come from a later block, and is moved before that one. If it covers that one in turn, it takes its
// place too, or the next edit would swap the two back.
type LaterBlocksFirst<
  F,
  List extends SignatureList,
  Rest,
  Placed extends number[] = [],
  Rivals extends number = never,
> = Rest extends readonly [infer Head extends number, ...infer Tail]
  ? true extends HasLiteral<List, Head> | IsTupleStyle<List, Head>
    ? LaterBlocksFirst<F, List, Tail, [...Placed, Head], Rivals>
    : LaterBlocksFirst<F, List, Tail, Insert<List, Head, Outranked<F, List, Rest, Rivals>, Placed>, Rivals | Head>
  : Placed;

/** `Rest` with `Later` before the first of `Losers`: 2 into `[0, 1]` with the loser 1 gives `[0, 2, 1]`. */
type Insert<
  List extends SignatureList,
  Later extends number,
  Losers,
  Rest extends number[],
  Before extends number[] = [],
> = [Losers] extends [never]
  ? [...Rest, Later]
  : Rest extends [infer Head extends number, ...infer Tail extends number[]]
    ? Head extends Losers
      ? [...Before, Later, IsCoveredBy<List[Head]["args"], List[Later]["args"]> extends true ? Later : Head, ...Tail]
      : Insert<List, Later, Losers, Tail, [...Before, Head]>
    : [...Before, Later];

/**
 * The overloads among `Earlier` that the first of `Rest` must go before, because it seems to come from a later block.
 * That takes all of these:
 *
 *   - the earlier one is not generic, and takes every call of the later one, with any `this` that it takes;
 *   - the later one has another result, and not just a wider one;
 *   - it does not narrow a parameter to a choice such as `"a" | "b"`. Authors write that in one block, in the mistaken
 *     belief that it is tried first, as one literal is;
 *   - if it is generic, the next one goes before the earlier one too, as with Node's two overloads of `setTimeout`.
 *     Erased parameters alone prove nothing.
 */
type Outranked<F, List extends SignatureList, Rest, Earlier extends number> = Earlier extends unknown
  ? Rest extends readonly [infer Later extends number, ...infer Tail]
    ? SeemsLater<F, List[Later], List[Earlier]> extends true
      ? IsGenericOrGuard<F, List[Later]> extends true
        ? Outranked<F, List, Tail, Earlier>
        : Earlier
      : never
    : never
  : never;

type SeemsLater<F, Later extends Signature, Earlier extends Signature> =
  IsCoveredBy<Later["args"], Earlier["args"]> extends true
    ? Every<
        | Replaces<Later["returns"], Earlier["returns"]>
        | Extends<[Later["this"], WithoutBar<Later["args"][0]>], [Earlier["this"], Earlier["args"][0]]>
        | Not<NarrowsToChoice<Later["args"], Earlier["args"]> | IsGenericOrGuard<F, Earlier>>
      >
    : false;

/** A first parameter without the bar that a join may have put on it. With it, `string & NoSubtype` would pass for any `{ key?: 1 } & NoSubtype`. */
type WithoutBar<Type> = Type extends infer Own & NoSubtype ? Own : Type;

/** A result that only widens the earlier one is a sign of a catch-all, which libraries write last on purpose. */
type Replaces<Later, Earlier> =
  IdenticalNow<0, Later, Earlier> extends true ? false : Some<IsAny<Earlier> | Not<Extends<Earlier, Later>>>;

/** `NarrowsToChoice<["a" | "b"], [string]>` is true. */
type NarrowsToChoice<Later extends ArgList, Earlier extends ArgList> = Some<
  {
    [K in keyof Later]-?: Earlier[K & keyof Earlier] extends Later[K] ? false : IsLiteralUnion<Later[K]>;
  }[number]
>;

/** Whether `Own` is assignable to the parameters of an overload before `Index`. */
export type IsTakenEarlier<
  Own extends ArgList,
  List extends SignatureList,
  Index extends number,
  Before extends number[] = IndexesBefore<List["length"]>,
> = Index extends 0 ? false : Extends<Own, List[Before[Index]]["args"]>;
