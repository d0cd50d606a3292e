import type { ComparedByMember } from "../core/compared-by-member.js";
import type { Extends } from "../core/identical.js";
import type { WithFront } from "../core/joined-overloads.js";
import type { Phase } from "../core/phase.js";
import type { Read } from "../core/read.js";
import type { AnyFunction, SignatureList } from "../core/signature.js";
import type { WithTwinKeys } from "../core/twin-keys.js";
import type { Asyncify, Mapping } from "../edit/results.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Flat } from "../parts/objects.js";
import type { Mapper } from "../rebuild/edits/mapper.js";
import type { WithEdit } from "../rebuild/edits/with-edit.js";
import type { Fit, Fits } from "../rebuild/shapes/fit.js";
import type { Reshaped } from "../rebuild/shapes/reshaped.js";
import type { HasShape, IsBlank, Shape } from "../rebuild/shapes/shape.js";
import type { WrappedOverloads } from "../rebuild/shapes/wrapped.js";
import type { CallsOf } from "../rebuild/without-properties.js";
import type { IsEntered, MethodOn, ProxyKey, ProxyOptions } from "./internal/deep.js";

/**
 * The methods of `Target`, each as its `Mirror`: the type of a local proxy, a spy or a mock.
 *
 * Data properties are left out, and so are namespaces unless you pass `{ deep: true }`. Keys keep their optionality, JSDoc and definition.
 *
 * @example
 * ```ts
 * declare const cache: MirrorMethods<{ size: number; get<T>(fallback: T): T }>;
 * const get = cache.get;
 * //=> <T>(fallback: T) => T
 * ```
 */
export type MirrorMethods<Target extends object, Options extends KnownOptions<Options, ProxyOptions> = {}> = {
  [Key in keyof WithTwinKeys<Target> as ProxyKey<Target, Key, Options>]: IsEntered<Target[Key], Options> extends true
    ? MirrorMethods<Extract<Target[Key], object>, Options> | Exclude<Target[Key], object>
    : Mirrored<AnyAsFunction<MethodOn<Target, Target[Key], Options>>>;
};

type Mirrored<Member> = Member extends AnyFunction ? CallsOf<Member> : Member;

/**
 * The methods of `Target`, each through `Asyncify`: the type of a client for a remote object.
 *
 * Data properties are left out. A generic method keeps its type parameters only if it already returns a promise.
 * `{ deep: true }` follows namespaces.
 *
 * @example
 * ```ts
 * declare const remote: AsyncMethods<{ size: number; count(prefix: string): number }>;
 * const count = remote.count;
 * //=> (prefix: string) => Promise<number>
 * ```
 */
export type AsyncMethods<Target extends object, Options extends KnownOptions<Options, ProxyOptions> = {}> = {
  [Key in keyof WithTwinKeys<Target> as ProxyKey<Target, Key, Options>]: IsEntered<Target[Key], Options> extends true
    ? AsyncMethods<Extract<Target[Key], object>, Options> | Exclude<Target[Key], object>
    : AsyncMember<AnyAsFunction<MethodOn<Target, Target[Key], Options>>>;
};

type AsyncMember<Member> = Member extends AnyFunction ? Asyncify<Member> : Member;

/**
 * The methods of `Target`, each through `MapReturn`: the type of any other proxy.
 *
 * The mapper gets the method's name as `this["key"]`. Data properties are left out. `{ deep: true }` follows namespaces.
 *
 * @example
 * ```ts
 * interface Recorded extends Mapper {
 *   output: [name: this["key"], result: this["input"]];
 * }
 * declare const recorder: MapMethods<{ count(prefix: string): number }, Recorded>;
 * const record = recorder.count("a");
 * //=> [name: "count", result: number]
 * ```
 */
export type MapMethods<
  Target extends object,
  Fn extends Mapper,
  Options extends KnownOptions<Options, ProxyOptions> = {},
> = {
  [Key in keyof WithTwinKeys<Target> as ProxyKey<Target, Key, Options, Fn & Options>]: IsEntered<
    Target[Key],
    Options
  > extends true
    ? MapMethods<Extract<Target[Key], object>, Fn, Options> | Exclude<Target[Key], object>
    : MappedMember<AnyAsFunction<MethodOn<Target, Target[Key], Options>>, Fn, Key>;
};

type MappedMember<Member, Fn extends Mapper, Key> = Member extends AnyFunction
  ? WithEdit<Member, Mapping<Fn, Key>>
  : Member;

/**
 * The methods of `Target`, each through `Reshape`, or as a wrapper gives it: `ReshapeMethods<Redis, typeof retry>`.
 *
 * A shape gets the method's name as `this["key"]`. A method that does not fit becomes an error that says so. Data
 * properties are left out. With `{ others: "keep" }`, both stay as they are. `{ deep: true }` follows namespaces.
 *
 * Under a wrapper, a generic signature keeps its type parameters as an overload would, and `others: "keep"` keeps private
 * members too, so the result is a `Target` wherever its methods allow. For a wrapper of the type `F => F`, pass `Wrapper`.
 *
 * @example
 * ```ts
 * interface Bound extends Shape {
 *   input: (context: { user: string }, ...args: this["args"]) => this["returns"];
 *   output: (...args: this["args"]) => this["returns"];
 * }
 * declare const actions: ReshapeMethods<{ rename(context: { user: string }, to: string): boolean }, Bound>;
 * const rename = actions.rename;
 * //=> (to: string) => boolean
 * ```
 */
export type ReshapeMethods<
  Target extends object,
  S extends Shape | ReadWrapper<"Pass a wrapper through defineWrapper first. If that cannot read it, declare a Shape.">,
  Options extends KnownOptions<Options, ProxyOptions & { others?: "keep" | "drop" }> = {},
> = {
  open: ReshapedMethods<Target, S, Options>;
  known: [S, Options] extends [AnyFunction, { others: "keep" }]
    ? WithHidden<Target, S, Options>
    : ReshapedMethods<Target, S, Options>;
}[Phase<S>];

/** A wrapper whose shape is known. No other function has this member, so the compiler's error shows `_Advice`. */
type ReadWrapper<_Advice> = { readonly "match-args shape"?: object };

type ShapeIn<Rule> = Rule extends Shape ? Rule : Rule extends HasShape<infer S extends Shape, any> ? S : never;

/** The wrapped methods, and what a mapped type drops of `Target`: its private members and its own signatures. */
type WithHidden<Target, Rule, Options> = Target extends object
  ? IsBlank<ShapeIn<Rule>> extends true
    ? Target
    : Flat<Target> extends Target
      ? ReshapedMethods<Target, Rule, Options>
      : WithFront<ReshapedMethods<Target, Rule, Options>, Target>
  : never;

type ReshapedMethods<Target, Rule, Options> = {
  [Key in keyof KeysToReshape<Target, Rule & Options> as Options extends { others: "keep" }
    ? Key
    : ProxyKey<Target, Key, Options, Rule>]: IsEntered<Target[Key], Options> extends true
    ? ReshapeMethods<Extract<Target[Key], object>, Rule & {}, Options & {}> | Exclude<Target[Key], object>
    : Rule extends Shape
      ? ReshapedMember<MethodOn<Target, Target[Key], Options>, Rule, Key, Options>
      : WrappedMember<Target, Target[Key], ShapeIn<Rule>, Options>;
};

/** `ComparedByMember` adds no key here. It would go unseen in a branch of the `as` clause, and cost for each key beside it. */
type KeysToReshape<Target, Rule> = WithTwinKeys<Target> & Record<never, ComparedByMember<Target & Rule, "reshaped">>;

type ReshapedMember<Member, S extends Shape, Key, Options> = Member extends unknown
  ? IsLeft<Member, S, Key, Options> extends true
    ? Member
    : Reshaped<Member, S, Key>
  : never;

type WrappedMember<Owner, Member, S extends Shape, Options> = Member extends unknown
  ? MethodOn<
      Owner,
      IsLeft<Member, S, PropertyKey, Options> extends true ? Member : WrappedOverloads<Member, S>,
      Options,
      true
    >
  : never;

/** Whether a member stays as it is: what is no function does, and under `others: "keep"` so does a method that does not fit. */
type IsLeft<Member, S extends Shape, Key, Options> = unknown extends Member
  ? Extends<Options, { others: "keep" }>
  : Member extends AnyFunction
    ? Extends<Options extends { others: "keep" } ? SomeFits<Read<Member>, S, Key> : false, []>
    : true;

/** Like `Fits`, but it stops if the first overload fits, as it mostly does. A message passes through. */
type SomeFits<List, S extends Shape, Key> = List extends SignatureList
  ? Fit<List[0], S, Key> extends []
    ? Fits<List, S, Key>
    : [unknown]
  : List;
