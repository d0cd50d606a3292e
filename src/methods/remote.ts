import type { HoldsNow, IsAssignable } from "../core/assignable.js";
import type { AnyLiteral, Inferring, NoTypeArguments } from "../core/call-forms.js";
import type { ChoiceOf, ResultForms } from "../core/caller-chosen.js";
import type { ComparedByMember } from "../core/compared-by-member.js";
import type { Opaque } from "../core/generics.js";
import type { Identical, IdenticalNow, IsAny, IsNever, IsOne, Not } from "../core/identical.js";
import type { OnceInferred, Seal } from "../core/phase.js";
import type { ReadPlain } from "../core/plain.js";
import type { HasExtras } from "../core/properties.js";
import type { ReadLastArgs } from "../core/read.js";
import type { ReadConstructors } from "../core/read-constructors.js";
import type { AnyFunction, ArgList, Constructible, Signature } from "../core/signature.js";
import type { WithTwinKeys } from "../core/twin-keys.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { KindOfMember } from "../parts/namespaces.js";
import type { Primitive } from "../parts/objects.js";
import type { Fail } from "../rebuild/build.js";
import type { EditEach, SetThis } from "../rebuild/edits/edit.js";
import type { Apply, Mapper } from "../rebuild/edits/mapper.js";
import type { Editing } from "../rebuild/edits/with-edit.js";
import type { ErasedSignature, IsSoleGeneric } from "../rebuild/erasing/generic-result.js";
import type { OverloadsToEdit } from "../rebuild/erasing/overloads-to-edit.js";
import type { Ask, Change, KeepingSome, Ladder } from "../rebuild/ladder.js";
import type { ErasedEdit } from "../rebuild/rungs/4-erase.js";
import type { GenericArgs, GenericResult } from "./internal/generic-call.js";

/**
 * `Target` as it is seen across a boundary: the type of an RPC or worker client.
 *
 * A method returns a promise, overload by overload, and gives the remote where it returned `this`. An object that holds
 * a function at any depth is a namespace, and remote in turn. Any other member is data, and becomes a promise; so are
 * arrays, dates, maps and the like. An async iterable stays as it is. In a method with one generic signature, a key
 * still picks its value. A function can be called and a class constructed, as the target or as a member.
 *
 * Values keep their declared types. If the transport changes them, as JSON does, say how with `{ values: Mapper }`: each
 * awaited result, streamed item and piece of data then goes through that mapper.
 *
 * @limit A generic method may give a wider result, here and in `Dispatch` and `Returns`: `string` for a literal, or the
 * constraint inside an object type. It takes a type argument only if the result alone mentions it, and a default other than
 * `any` is lost. Declare the method `async`.
 * @limit In generic code, a result of the type `T` may be a promise or a stream, so it has no `then`. Await it.
 * @example
 * ```ts
 * interface Prefs {
 *   zoom: number;
 *   title: string;
 * }
 * declare const api: Remote<{ version: string; prefs: { get<K extends keyof Prefs>(key: K): Prefs[K] } }>;
 *
 * const replies = [api.version, api.prefs.get("zoom")] as const;
 * //=> readonly [Promise<string>, Promise<number>]
 * ```
 */
export type Remote<
  Target extends object,
  Options extends KnownOptions<Options, { values?: Mapper }> = {},
> = RemoteObject<Target, Options> & RemoteSignatures<Target, Options>;

/**
 * The members of a `Remote`, which are all of it unless the target is a function or a class.
 *
 * It is public so that a declaration file can name it; write `Remote` yourself.
 *
 * @example
 * ```ts
 * declare const api: Remote<{ clock: { now(): Date } }>;
 * const now = api.clock.now;
 * //=> () => Promise<Date>
 * ```
 */
export type RemoteObject<Target, Options = {}> = {
  [Key in keyof WithTwinKeys<Target> as Key & ComparedByMember<Target & Options, Key>]: RemoteMember<
    Target[Key],
    Target,
    Options,
    Key
  >;
};

/**
 * One member as it is seen remotely. A transport sees values and not types. So whatever a member is declared to hold,
 * it is absent while it is `undefined`, and is data, which must be awaited, while it is `null`.
 */
type RemoteMember<Member, Owner, Options, Key> =
  KindOfMember<Member> extends "data"
    ? unknown extends Member
      ? Promise<Delivered<Member, Options, Key>>
      : Promise<Delivered<Awaited<Member>, Options, Key>> | Extract<Member, undefined>
    : [Extract<Member, null>] extends [never]
      ? RemoteHandle<Member, Owner, Options, Key>
      : RemoteHandle<Exclude<Member, null>, Owner, Options, Key> | Promise<RemoteHandle<Member, Owner, Options, Key>>;

/** A member that stays on the far side. */
type RemoteHandle<Member, Owner, Options, Key> =
  KindOfMember<Member> extends "method"
    ? RemoteFunction<Member, Owner, Options, Key>
    : KindOfMember<Member> extends "stream"
      ? Streamed<Member, Options, Key>
      : RemoteNamespace<Member, Options>;

type RemoteNamespace<Member, Options> = Member extends object
  ? RemoteObject<Member, Options> & RemoteSignatures<Member, Options>
  : Member;

type RemoteFunction<Member, Owner, Options, Key> = Member extends AnyFunction
  ? HasExtras<Member> extends false
    ? RemoteCalls<Member, Owner, Options, Key>
    : RemoteCalls<Member, Owner, Options, Key> & RemoteObject<Member, Options> & RemoteNew<Member, Options>
  : Member;

/** A mapped type has no call or construct signature, so the target's are added. */
type RemoteSignatures<Target, Options> = Target extends AnyFunction
  ? RemoteCalls<AnyAsFunction<Target>, never, Options, PropertyKey> & RemoteNew<Target, Options>
  : RemoteNew<Target, Options>;

type RemoteNew<Class, Options> = Class extends Constructible ? Constructing<ReadConstructors<Class>, Options> : unknown;

type Constructing<List, Options, Found = unknown> = List extends readonly [infer Head extends Signature, ...infer Rest]
  ? Constructing<
      Rest,
      Options,
      Found & (new (...args: Head["args"]) => Promise<RemoteNamespace<Head["returns"], Options>>)
    >
  : List extends string
    ? Fail<List>
    : Found;

type RemoteCalls<Method extends AnyFunction, Owner, Options, Key> = ReadPlain<Method>["plain"] extends true
  ? (...args: ReadPlain<Method>["args"]) => Reply<ReadPlain<Method>["returns"], Owner, Options, Key>
  : Ladder<Method, Remoting<Owner, Options, Key>>;

interface Remoting<Owner, Options, Key> extends Change, KeepingSome {
  keeps: Ask<Editing<Replies<Owner, Options, Key> & RecursiveIfMapped<Options>>, this["source"], "keeps">;
  edited: EditEach<OverloadsToEdit<this["source"]>, Replies<Owner, Options, Key>>;
  plain: this["edited"];
  erased: RemoteErased<Extract<this["source"], AnyFunction>, Owner, Options, Key>;
}

// A type parameter of the surrounding code may leave the test for a chosen result open, which counts as a no.
type RemoteErased<Method extends AnyFunction, Owner, Options, Key> =
  IsSoleGeneric<Method> extends false
    ? ErasedEdit<Method, OverloadsToEdit<Method>, Replies<Owner, Options, Key>>
    : IdenticalNow<Method, IsOne<ChoiceOf<Method>>, true> extends true
      ? RemoteChoice<ReadLastArgs<Method>, ChoiceOf<Method>, Options, Key>
      : RemoteGeneric<Method, Owner, Options, Key>;

type RemoteChoice<Args extends ArgList, Chosen, Options, Key> = Chosen extends {
  form: infer Form extends keyof ResultForms<unknown>;
  bound: infer Bound;
  default: infer Default;
}
  ? <T extends Bound = Default & Bound>(
      ...args: Args
    ) => Promise<Delivered<Awaited<ResultForms<T>[Form]>, Options, Key>>
  : never;

interface Replies<Owner, Options, Key> extends SetThis<unknown> {
  newResult: Reply<this["returns"], Owner, Options, Key>;
}

type RecursiveIfMapped<Options> = Options extends { values: Mapper } ? { recursive: true; usersRule: true } : unknown;

/** What a call gives. A result that is still a type parameter when `Now` is known, as in `Remote<Repo<T>>`, may be data or a stream. */
type Reply<Result, Owner, Options, Key, Now = Key, Value = Awaited<Result>> =
  HoldsNow<Now, StaysFar<Value, Owner>> extends true
    ? [IsOwner<Result, Owner>, Result] extends [false, AsyncIterable<unknown>]
      ? Streamed<Result, Options, Key>
      : Promise<Arriving<Value, Owner, Options, Key>>
    : HasData<Result, Now> extends true
      ? Promise<Delivered<Value, Options, Key>>
      : Promise<Delivered<Value, Options, Key>> | Extract<Result, AsyncIterable<unknown>>;

/** Whether some member of `Result` is known to be no stream: true for `T[]` and `T | undefined`, false for `T`. */
type HasData<Result, Now> =
  IsAssignable<() => true, () => Result extends AsyncIterable<unknown> ? never : true, Now> extends
    | infer Answer
    | Seal<Now>
    ? Answer
    : never;

type StaysFar<Value, Owner> = [Value] extends [Primitive] ? false : Not<IsNever<StayingFar<Value, Owner>>>;

/** An awaited result of which a member, `Far`, stays on the far side. The other members are delivered without it. The test keeps this name off a hover. */
type Arriving<Value, Owner, Options, Key, Far = StayingFar<Value, Owner>> = Key extends unknown
  ?
      | (Far extends unknown
          ? IsOwner<Far, Owner> extends true
            ? RemoteNamespace<Owner, Options>
            : Streamed<Far, Options, Key>
          : never)
      | ([Exclude<Value, Far>] extends [never] ? never : Delivered<Exclude<Value, Far>, Options, Key>)
  : never;

type StayingFar<Value, Owner> =
  IsAny<Value> extends true
    ? never
    : Value extends AsyncIterable<unknown>
      ? Value
      : IsOwner<Value, Owner> extends true
        ? Value
        : never;

/**
 * Whether `Value` is the object that the method belongs to. Comparing the keys first is cheaper, and rules out most.
 */
type IsOwner<Value, Owner> = keyof Owner extends keyof Value ? Identical<Value, Owner> : false;

/** A value as the transport hands it over. */
type Delivered<Value, Options, Key> = Options extends { values: infer Fn extends Mapper }
  ? Apply<Fn, Value, Key>
  : Value;

/**
 * A stream as it is seen remotely. A transport can relay the items and the methods of a generator, so those stay. Of a
 * class such as `Readable`, or under a mapper, only the items do.
 *
 * The key of `Opaque` is allowed because hand-back.ts tries `AsyncGenerator<T>` as `AsyncGenerator<unknown> & Opaque`.
 * That must come out unchanged for a method to keep its `T`.
 */
type Streamed<Stream, Options, Key> =
  Stream extends AsyncIterable<infer Item>
    ? [keyof Stream, "values" & keyof Options] extends [keyof AsyncGenerator | keyof Opaque, never]
      ? Stream
      : AsyncIterable<Delivered<Item, Options, Key>>
    : Stream;

/**
 * What `Remote` makes of a method with one generic signature: the compiler is asked about each call.
 *
 * It is public so that a declaration file can name it; write `Remote` yourself. `Owner` is the method's object.
 *
 * @example
 * ```ts
 * declare const api: Remote<{ first<T>(items: T[]): T }>;
 * const day = api.first([new Date()]);
 * //=> Promise<Date>
 * ```
 */
export type RemoteGeneric<Method, Owner, Options = {}, Key = PropertyKey> = <
  _ extends NoTypeArguments = never,
  Given extends AnyLiteral[] = AnyLiteral[],
  First extends AnyLiteral = AnyLiteral,
>(
  ...args: Inferring<Given, First, OnceInferred<Given, Given, GenericArgs<Method, First, Given>>>
) => OnceInferred<
  Given,
  Reply<ErasedSignature<Method>["returns"], Owner, Options, Key>,
  Reply<GenericResult<Method, Given>, Owner, Options, Key, Given>
>;
