import type { Count } from "../../core/count.js";
import type { ReadsWhole } from "../../core/generics.js";
import type { Identical, IsTop } from "../../core/identical.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { AnyArgument, AnyResult, AnyThis, AwaitedResult } from "../../core/read-body.js";
import type { AnyFunction, ArgList, FunctionOf } from "../../core/signature.js";
import type { Known, MembersOf } from "../../parts/contents.js";
import type { Fill, Flat, PlainObjects, Primitive, WithPropertiesOf } from "../../parts/objects.js";
import type { Parameter, Split } from "../../parts/split-parameters.js";

// A wrapper's signature is read with placeholders where its type parameters were. These steps put real types back:
//
//   (user: User, ...args: AnyArgument[]) => Promise<Set<AwaitedResult>>       with [id: 1] and Promise<Date>
//   (user: User, id: 1) => Promise<Set<Date>>
//
// A type is taken apart only if it can be put together again as it was. In any other the placeholder stays, and the
// reading then fails its proof.

/**
 * What goes where the placeholders are. `kept` is the part of the result that the wrapper passes on: `{}` after a `??`.
 * The compiler types an `async` body that returns `R` as `Promise<R>`, but at run time no promise holds another, so
 * `settles` makes that `Promise<Awaited<R>>`.
 */
export type Filling<A = ArgList, R = unknown, Awaits = unknown, Kept = unknown, Settles = boolean> = {
  args: A;
  result: R;
  awaited: Awaits;
  kept: Kept;
  settles: Settles;
};

/** `Substituted<[Error] | [null, AnyResult], { result: 1 }>` is `[Error] | [null, 1]`. A type without a placeholder keeps its name. */
export type Substituted<Type, With extends Filling, Settles = false> =
  true extends Mentions<Type> ? SubstitutedEach<Type, With, Settles> : Type;

type SubstitutedEach<Type, With extends Filling, Settles> = Type extends AnyResult
  ? SettledIf<Settles, With["result"] & With["kept"] & Beside<Type, AnyResult>>
  : Type extends AwaitedResult
    ? With["awaited"] & With["kept"] & Beside<Type, AwaitedResult>
    : true extends Mentions<Type>
      ? SubstitutedInside<Type, With>
      : Type;

type SubstitutedInside<Type, With extends Filling> = Type extends ArgList
  ? SubstitutedList<Type, With>
  : Type extends AnyFunction
    ? WithPropertiesOf<SubstitutedCall<Type, With>, SubstitutedKeys<Type, With>>
    : Type extends Promise<infer Value>
      ? Promise<Substituted<Value, With, With["settles"]>> & Beside<Type, Promise<Value>>
      : [CollectionOf<Type>] extends [never]
        ? SubstitutedKeys<Type, With>
        : Collections<
            Substituted<CollectionOf<Type>["item"], With>,
            Substituted<CollectionOf<Type>["other"], With>,
            CollectionOf<Type>["next"]
          >[CollectionOf<Type>["kind"]];

// The test is always true. Without it a hover would show this name in place of the keys.
type SubstitutedKeys<Type, With extends Filling> = Type extends unknown
  ? { [Key in keyof Type]: Substituted<Type[Key], With> }
  : never;

/** One signature. A `this` that is the source's own is left out, since a wrapped function keeps that anyway. */
export type SubstitutedCall<Fn, With extends Filling, This = ReadLastThis<Fn>> = [This] extends
  | [AnyThis]
  | [unknown extends This ? unknown : never]
  ? FunctionOf<SubstitutedList<ReadLastArgs<Fn>, With>, Substituted<ReadLastResult<Fn>, With>>
  : (
      this: Substituted<This, With>,
      ...args: SubstitutedList<ReadLastArgs<Fn>, With>
    ) => Substituted<ReadLastResult<Fn>, With>;

/** `[user: User, ...args: AnyArgument[]]` with the arguments `[id: 1]` is `[user: User, id: 1]`. */
export type SubstitutedList<List extends ArgList, With extends Filling> =
  Identical<List[number], AnyArgument> extends true
    ? With["args"]
    : true extends Mentions<List, AnyArgument, [0]>
      ? Spliced<Split<List>, With>
      : { [K in keyof List]: Substituted<List[K], With> };

type Spliced<List, With extends Filling> = List extends [infer Head extends Parameter, ...infer Rest]
  ? [
      ...(Head extends Parameter<"rest", AnyArgument>
        ? With["args"]
        : Extract<Fill<Head["slot"], Substituted<Head["type"], With>>, ArgList>),
      ...Spliced<Rest, With>,
    ]
  : [];

type SettledIf<Settles, Value> = Settles extends true ? Awaited<Value> : Value;

/** `Beside<Promise<1> & { cancel(): void }, Promise<1>>` is `{ cancel(): void }`. */
type Beside<Type, Part> = Type extends Part & infer Rest ? Rest : never;

/** The built-in types, other than promises and arrays, that can be put together again from what they hold. */
interface Collections<Item, Other, Next> {
  set: Set<Item>;
  readonlySet: ReadonlySet<Item>;
  map: Map<Other, Item>;
  readonlyMap: ReadonlyMap<Other, Item>;
  promiseLike: PromiseLike<Item>;
  iterable: Iterable<Item>;
  iterableIterator: IterableIterator<Item>;
  generator: Generator<Item, Other, Next>;
  asyncIterable: AsyncIterable<Item>;
  asyncIterableIterator: AsyncIterableIterator<Item>;
  asyncGenerator: AsyncGenerator<Item, Other, Next>;
}

/** `Map<string, 1>` gives `{ kind: "map"; item: 1; other: string }`. Any other type, a subclass too, gives `never`. */
type CollectionOf<Type> =
  Type extends ReadonlyMap<infer Key, infer Item>
    ? CollectionWith<Type, Item, Key, unknown>
    : Type extends Generator<infer Item, infer Last, infer Next> | AsyncGenerator<infer Item, infer Last, infer Next>
      ? CollectionWith<Type, Item, Last, Next>
      : Type extends Iterable<infer Item> | AsyncIterable<infer Item> | PromiseLike<infer Item>
        ? CollectionWith<Type, Item, unknown, unknown>
        : never;

type CollectionWith<Type, Item, Other, Next, All = Collections<Item, Other, Next>> = {
  [Kind in keyof All]: Identical<Type, All[Kind]> extends true
    ? { kind: Kind; item: Item; other: Other; next: Next }
    : never;
}[keyof All];

/** Whether one of `Wanted` is in `Type`, to a depth of one level for each element of `Left`. */
export type Mentions<Type, Wanted = AnyResult | AwaitedResult | AnyArgument, Left = [0, 0, 0, 0, 0, 0]> =
  IsTop<Type> extends true
    ? false
    : Type extends Wanted
      ? true
      : Left extends [0, ...infer Deeper]
        ? Mentions<Inside<Type, Left>, Wanted, Deeper>
        : false;

// An interface can be large, so only one near the top is entered: that is where a wrapper's options are.
type Inside<Type, Left> = Type extends Primitive
  ? never
  : Type extends Promise<infer Value>
    ? Value
    : Type extends ArgList | Record<string, unknown>
      ? MembersOf<Type>
      : Type extends AnyFunction
        ? InsideFunction<Type>
        : [CollectionOf<Type>] extends [never]
          ? MembersOf<Left extends [0, 0, 0, 0, 0, ...0[]] ? PlainObjects<Type> : never>
          : Known<CollectionOf<Type>["item"]> | Known<CollectionOf<Type>["other"]>;

type InsideFunction<Fn> = [Count<Fn>, ReadsWhole<Fn>] extends [1, true]
  ? MembersOf<ReadLastArgs<Fn>> | Known<ReadLastResult<Fn>> | MembersOf<Flat<Fn>>
  : never;
