import type { Phase } from "../core/phase.js";
import type { AnyFunction } from "../core/signature.js";
import type { WithTwinKeys } from "../core/twin-keys.js";
import type { Asyncify, Mapping } from "../edit/results.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Mapper } from "../rebuild/edits/mapper.js";
import type { WithEdit } from "../rebuild/edits/with-edit.js";
import type { Shape } from "../rebuild/shapes/shape.js";
import type { CallsOf } from "../rebuild/without-properties.js";
import type { IsEntered, MethodOn, ProxyKey, ProxyOptions } from "./internal/deep.js";
import type { ReshapedMethods, ReshapedObject } from "./internal/reshaped-methods.js";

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
  known: ReshapedObject<Target, S, Options>;
}[Phase<S>];

/** A wrapper whose shape is known. No other function has this member, so the compiler's error shows `_Advice`. */
type ReadWrapper<_Advice> = { readonly "match-args shape"?: object };
