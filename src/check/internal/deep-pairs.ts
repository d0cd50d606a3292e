import type { WithoutDriverParts } from "../../core/both-types.js";
import type { IsGenericOrGuard } from "../../core/generics.js";
import type { Every, Extends, Identical, IsNever, IsOne, IsTop, Not, OrElse } from "../../core/identical.js";
import type { AnyConstructor, AnyFunction, Signature, SignatureList } from "../../core/signature.js";
import type { AnyOne } from "../../core/unions.js";
import type { Callable } from "../../parts/members.js";
import type { IndexKey, Label, NameOf, Ordinal } from "../../parts/names.js";
import type { NamedKeys, Primitive } from "../../parts/objects.js";
import type { AfterFirst, FirstType, StartsFixed, Tail } from "../../parts/tuple.js";
import type { Constructors } from "./constructor-fit.js";
import type { Incompatibilities } from "./function-fit.js";
import type { AreTwins, ShareMember } from "./identical-functions.js";
import type { Picked } from "./overload-pairing.js";
import type { Context, SideOf, Terms } from "./terms.js";

/**
 * Where a search has got to. `member` is the top-level key that it came by, and `how` the terms. Below a call, `vouched`
 * is true: the call's own check has seen to it that the types are assignable.
 */
export type Site<Path = string, Member = unknown, How = Terms, Vouched = boolean> = {
  path: Path;
  member: Member;
  how: How;
  vouched: Vouched;
};

/** A site where `offered` must serve `wanted`. */
export type Place<Wanted = unknown, Offered = unknown, Here = Site> = {
  pair: [wanted: Wanted, offered: Offered];
  site: Here;
};

export type KindOf<Type> = Type extends AnyFunction
  ? "function"
  : Type extends Primitive
    ? "other"
    : Type extends AnyConstructor
      ? "class"
      : Type extends PromiseLike<unknown>
        ? "promise"
        : IsCollection<Type> extends true
          ? "collection"
          : "object";

/**
 * A standard container or iterator. Only what these hold is compared: their own methods are the platform's. An iterable
 * with a member that no iterator has is a user's object.
 */
type IsCollection<Type> = Type extends readonly unknown[] | ArrayBufferView | ReadonlySet<unknown> | Keyed<unknown>
  ? true
  : Extends<[Type, keyof Type], [Sequence<unknown>, keyof (Generator & AsyncGenerator & ArrayLike<unknown>)]>;

type Keyed<Value> = ReadonlyMap<unknown, Value> | WeakMap<any, Value>;

type Sequence<Each> =
  Iterable<Each> | AsyncIterable<Each> | Iterator<Each, any, any> | AsyncIterator<Each, any, any> | ArrayLike<Each>;

/** The places one level down. */
export type Below<Each> =
  Each extends Place<infer Wanted, infer Offered, infer Here extends Site>
    ? HaveMembers<Wanted, Offered> extends true
      ? InsideObject<Wanted, Offered, Here> | InsideSignatures<Wanted, Offered, Here>
      : InsideContainers<Wanted, Offered, Here>
    : never;

/** A function or a class may have methods of its own, as an object does. */
export type HaveMembers<Wanted, Offered> = Extends<KindOf<Wanted> | KindOf<Offered>, "object" | "function" | "class">;

type InsideSignatures<Wanted, Offered, Here extends Site> = [KindOf<Wanted>, KindOf<Offered>] extends [
  "function",
  "function",
]
  ? IsNever<Incompatibilities<Wanted, Offered, Here["how"]>> extends true
    ? InsideCalls<Wanted, Offered, Here>
    : never
  : [KindOf<Wanted>, KindOf<Offered>] extends ["class", "class"]
    ? InsideCalls<Constructors<Wanted>, Constructors<Offered>, Moved<Here, "the constructor", true>>
    : never;

type InsideContainers<Wanted, Offered, Here extends Site> = [Wanted, Offered] extends [
  PromiseLike<infer Value>,
  PromiseLike<infer OfferedValue>,
]
  ? Places<Value, OfferedValue, Here>
  : [Wanted, Offered] extends [Keyed<infer Value>, Keyed<infer OfferedValue>]
    ? Places<Value, OfferedValue, Moved<Here, "an element">>
    : [Wanted, Offered] extends [Sequence<infer Each>, Sequence<infer OfferedEach>]
      ? Places<Each, OfferedEach, Moved<Here, "an element">>
      : never;

export type InsideObject<
  Wanted,
  Offered,
  Here extends Site,
  // A class's `prototype` is its instance, which is met as the constructor's result.
  Key = Exclude<
    (NamedKeys<Offered> | IndexKey<keyof Offered>) & keyof Wanted,
    KindOf<Wanted> extends "class" ? "prototype" : never
  >,
  // Written in place, the keys would be listed again for each of them.
  Shared extends keyof Wanted & keyof Offered = keyof Wanted & keyof Offered,
> = Key extends Shared
  ? ShareMember<Wanted, Offered, Key> extends true
    ? never
    : Places<
        Wanted[Key],
        Offered[Key],
        Site<
          Then<Here["path"], NameOf<Label<Key>>>,
          OrElse<Here["member"], Label<Key>>,
          Terms<Here["how"]["allowUnused"], Here["how"]["undefinedIsOptional"], Wanted, Offered>,
          Here["vouched"]
        >
      >
  : never;

export type InsideCalls<Base, Candidate, Here extends Site> =
  Every<IsOne<Base> | IsOne<Candidate> | Not<AreTwins<Base, Candidate>>> extends true
    ? InsideOverloads<Context<SideOf<Base>, SideOf<WithoutDriverParts<Candidate>>, Here["how"]>, Here>
    : never;

type InsideOverloads<With extends Context, Here extends Site, List extends SignatureList = With["base"]["list"]> = {
  [K in keyof List]: K extends `${infer Index extends number}`
    ? InsideCall<List[K], Picked<Index, With>, With, Here>
    : never;
}[number];

/**
 * The places inside the result and the parameters of two overloads. There are none if only one of them is generic,
 * since its erased types would not match the other's real ones.
 */
type InsideCall<Wanted extends Signature, Offered, With extends Context, Here extends Site> = Offered extends Signature
  ? IsGenericOrGuard<With["base"]["fn"], Wanted> extends IsGenericOrGuard<With["candidate"]["fn"], Offered>
    ?
        | Places<Wanted["returns"], Offered["returns"], Moved<Here, "the result", true>>
        | InsideParameters<Wanted["args"], Offered["args"], Here>
    : never
  : never;

/**
 * The places inside each pair of parameters. The roles are swapped here: what the caller passes must serve what the
 * candidate takes. A method of the caller's value may leave an argument unread, since the candidate loses nothing by
 * that.
 */
type InsideParameters<
  Passed,
  Taken,
  Here extends Site,
  Before extends unknown[] = [],
  Sofar = never,
> = Passed extends readonly []
  ? Sofar
  : Taken extends readonly []
    ? Sofar
    : Places<
          FirstType<Taken>,
          FirstType<Passed>,
          Moved<Here, `parameter ${Ordinal<Before>}`, true, Terms<true, true, never>>
        > extends infer Next
      ? StartsFixed<Passed> extends true
        ? InsideParameters<Tail<Passed>, AfterFirst<Taken>, Here, [...Before, unknown], Sofar | Next>
        : Sofar | Next
      : never;

type Moved<Here extends Site, Step extends string, Vouched = Here["vouched"], How = Here["how"]> = Site<
  Then<Here["path"], Step>,
  Here["member"],
  How,
  Vouched
>;

type Then<Path extends string, Step extends string> = Path extends "" ? Step : `${Path}, ${Step}`;

/** A place for each member of `Offered` that is not plainly fine, paired with the member of `Wanted` that it stands for. */
type Places<Wanted, Offered, Here extends Site> = true extends
  | IsTop<Wanted>
  | IsTop<Offered>
  | Identical<Wanted | Offered, Wanted>
  ? never
  : Offered extends Extract<Wanted, Primitive>
    ? never
    : [Here["vouched"], Accepting<Wanted, Offered>] extends [true, never]
      ? never
      : PlaceFor<PartnerIn<Wanted, Offered>, Offered, Here>;

type PlaceFor<Wanted, Offered, Here extends Site> = (
  [KindOf<Offered>, keyof Wanted] extends ["function", never]
    ? AreTwins<Wanted, Offered>
    : false
) extends true
  ? never
  : Place<Wanted, Offered, Here>;

/** The member of `Wanted` that `Offered` stands for: `PartnerIn<Hook | { handler: Hook }, { handler: Mine }>` is the object. */
type PartnerIn<Wanted, Offered> = Offered extends AnyFunction
  ? OrElse<Callable<Wanted>, Wanted>
  : [Accepting<Wanted, Offered>] extends [never]
    ? IsOne<OfKind<Wanted, KindOf<Offered>>> extends true
      ? OfKind<Wanted, KindOf<Offered>>
      : Wanted
    : AnyOne<Accepting<Wanted, Offered>>;

type Accepting<Wanted, Offered> = Wanted extends unknown ? ([Offered] extends [Wanted] ? Wanted : never) : never;

type OfKind<Type, Wanted> = Type extends unknown ? (KindOf<Type> extends Wanted ? Type : never) : never;
