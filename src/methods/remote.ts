import type { AnyLiteral, Inferring, NoTypeArguments } from "../core/call-forms.js";
import type { PromisingChoice } from "../core/chosen.js";
import type { Identical } from "../core/identical.js";
import type { ComparedByMember, WithTwinKeys } from "../core/keys.js";
import type { OnceInferred } from "../core/phase.js";
import type { ReadPlain } from "../core/plain.js";
import type { ReadLastArgs } from "../core/read.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { Failure } from "../parts/members.js";
import type { IsNamespace } from "../parts/namespaces.js";
import type { CallsOf } from "../signature/calls.js";
import type { ErasedResult, IsSoleGeneric } from "../signature/generic-result.js";
import type { Mapper } from "../signature/mapper.js";
import type { Overloads } from "../signature/overloads.js";
import type { BuildSameArgs, IsUnchangedBy } from "../signature/rebuild.js";
import type { GenericArgs, GenericResult } from "./generic-call.js";

/**
 * `Target` as it is seen across a boundary: the type of an RPC or worker client.
 *
 * A method returns a promise, overload by overload, and gives the remote where it returned `this`. An object that holds
 * a function at any depth is a namespace, and remote in turn. Any other member is data, and becomes a promise; so are
 * arrays, dates, maps and the like. An async iterable stays as it is. In a method with one generic signature, a key
 * still picks its value.
 *
 * @example
 * ```ts
 * import type { Remote } from "match-args";
 *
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
export type Remote<Target extends object> = {
  [Key in keyof WithTwinKeys<Target> as Key & ComparedByMember<Target, Key>]: RemoteMember<Target[Key], Target>;
};

type RemoteMember<Member, Owner extends object> = unknown extends Member
  ? Promise<Member>
  : [NonNullable<Member>] extends [never]
    ? Promise<Member>
    : [NonNullable<Member>] extends [AsyncIterable<unknown> | Failure]
      ? Member
      : [NonNullable<Member>] extends [AnyFunction]
        ? RemoteFunction<Member, Owner>
        : IsNamespace<NonNullable<Member>> extends true
          ? RemoteNamespace<Member>
          : Promise<Awaited<Member>>;

type RemoteNamespace<Member> = Member extends object ? Remote<Member> : Member;

type RemoteFunction<Member, Owner extends object> = Member extends AnyFunction
  ? [keyof Member] extends [never]
    ? RemoteCalls<Member, Owner>
    : RemoteCalls<Member, Owner> & Remote<Member>
  : Member;

type RemoteCalls<Method extends AnyFunction, Owner extends object> = ReadPlain<Method>["plain"] extends true
  ? (...args: ReadPlain<Method>["args"]) => Reply<ReadPlain<Method>["returns"], Owner>
  : IsUnchangedBy<Method, Replying<Overloads<Method>, Owner>, Replies<Owner>> extends true
    ? CallsOf<Method>
    : IsSoleGeneric<Method> extends false
      ? BuildSameArgs<Method, Replying<Overloads<Method>, Owner>>
      : [PromisingChoice<Method>] extends [never]
        ? RemoteGeneric<Method, Owner>
        : PromisingChoice<Method>;

type Replying<List, Owner extends object> = List extends SignatureList ? ReplyingEach<List, Owner> : List;

type ReplyingEach<List extends SignatureList, Owner extends object> = {
  [K in keyof List]: { this: unknown; args: List[K]["args"]; returns: Reply<List[K]["returns"], Owner> };
};

interface Replies<Owner extends object> extends Mapper {
  output: Reply<this["input"], Owner>;
}

type Reply<Result, Owner extends object> = PropertyKey extends keyof Result
  ? Promise<Result>
  : IsOwner<Awaited<Result>, Owner> extends true
    ? Promise<Remote<Owner>>
    : [Result] extends [AsyncIterable<unknown>]
      ? Result
      : Promise<Awaited<Result>>;

// The first test only spares most results the second.
type IsOwner<Value, Owner> = keyof Owner extends keyof Value ? Identical<Value, Owner> : false;

/**
 * What `Remote` makes of a method with one generic signature: the compiler is asked about each call.
 *
 * It is public so that a declaration file can name it; write `Remote` yourself. `Owner` is the method's object.
 *
 * @example
 * ```ts
 * import type { Remote } from "match-args";
 *
 * declare const api: Remote<{ first<T>(items: T[]): T }>;
 * const day = api.first([new Date()]);
 * //=> Promise<Date>
 * ```
 */
export type RemoteGeneric<Method, Owner extends object> = <
  _ extends NoTypeArguments = never,
  Given extends AnyLiteral[] = AnyLiteral[],
  First extends AnyLiteral = AnyLiteral,
>(
  ...args: Inferring<Given, First, OnceInferred<Given, ReadLastArgs<Method>, GenericArgs<Method, First, Given>>>
) => OnceInferred<Given, Reply<ErasedResult<Method>, Owner>, Reply<GenericResult<Method, Given>, Owner>>;
