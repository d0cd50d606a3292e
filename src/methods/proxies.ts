import type { ComparedByMember } from "../core/compared-by-member.js";
import type { ListOf } from "../core/read.js";
import type { AnyFunction } from "../core/signature.js";
import type { WithTwinKeys } from "../core/twin-keys.js";
import type { Asyncify, MapList } from "../edit/results.js";
import type { AnyAsFunction } from "../parts/members.js";
import type { Mapper } from "../rebuild/mapper.js";
import type { OverloadsToEdit } from "../rebuild/rebuild.js";
import type { Reshaped } from "../rebuild/reshaped.js";
import type { Shape } from "../rebuild/shape.js";
import type { Fits } from "../rebuild/shape-fit.js";
import type { CallsOf } from "../rebuild/without-properties.js";
import type { IsEntered, MethodOn, ProxyKey, ProxyOptions } from "./internal/deep.js";

/**
 * The methods of `Target`, each as its `Mirror`: the type of a local proxy, a spy or a mock.
 *
 * Data properties are left out, and so are namespaces unless you pass `{ deep: true }`. Keys keep their optionality, JSDoc and definition.
 *
 * @example
 * ```ts
 * import type { MirrorMethods } from "match-args";
 *
 * declare const cache: MirrorMethods<{ size: number; get<T>(fallback: T): T }>;
 * const get = cache.get;
 * //=> <T>(fallback: T) => T
 * ```
 */
export type MirrorMethods<Target extends object, Options extends ProxyOptions = {}> = {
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
 * import type { AsyncMethods } from "match-args";
 *
 * declare const remote: AsyncMethods<{ size: number; count(prefix: string): number }>;
 * const count = remote.count;
 * //=> (prefix: string) => Promise<number>
 * ```
 */
export type AsyncMethods<Target extends object, Options extends ProxyOptions = {}> = {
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
 * import type { MapMethods, Mapper } from "match-args";
 *
 * interface Recorded extends Mapper {
 *   output: [name: this["key"], result: this["input"]];
 * }
 * declare const recorder: MapMethods<{ count(prefix: string): number }, Recorded>;
 * const record = recorder.count("a");
 * //=> [name: "count", result: number]
 * ```
 */
export type MapMethods<Target extends object, Fn extends Mapper, Options extends ProxyOptions = {}> = {
  [Key in keyof WithTwinKeys<Target> as ProxyKey<Target, Key, Options, Fn & Options>]: IsEntered<
    Target[Key],
    Options
  > extends true
    ? MapMethods<Extract<Target[Key], object>, Fn, Options> | Exclude<Target[Key], object>
    : MappedMember<AnyAsFunction<MethodOn<Target, Target[Key], Options>>, Fn, Key>;
};

type MappedMember<Member, Fn extends Mapper, Key> = Member extends AnyFunction
  ? MapList<Member, OverloadsToEdit<Member>, Fn, Key>
  : Member;

/**
 * The methods of `Target`, each through `Reshape`.
 *
 * The shape gets the method's name as `this["key"]`. A method that does not fit it becomes an error that says so. Data
 * properties are left out. With `{ others: "keep" }`, both stay as they are. `{ deep: true }` follows namespaces.
 *
 * @example
 * ```ts
 * import type { ReshapeMethods, Shape } from "match-args";
 *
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
  S extends Shape,
  Options extends ProxyOptions & { others?: "keep" | "drop" } = {},
> = {
  [Key in keyof WithTwinKeys<Target> as ReshapedKey<Target, Key, S, Options>]: IsEntered<
    Target[Key],
    Options
  > extends true
    ? ReshapeMethods<Extract<Target[Key], object>, S, Options> | Exclude<Target[Key], object>
    : ReshapedMember<MethodOn<Target, Target[Key], Options>, S, Key, Options>;
};

type ReshapedKey<Target, Key extends keyof Target, S, Options> = Options extends { others: "keep" }
  ? Key & ComparedByMember<Target & S & Options, Key>
  : ProxyKey<Target, Key, Options, S & Options>;

type ReshapedMember<Member, S extends Shape, Key, Options> = unknown extends Member
  ? Options extends { others: "keep" }
    ? Member
    : Reshaped<any, S, Key>
  : Member extends AnyFunction
    ? (Options extends { others: "keep" } ? Fits<ListOf<Member>, S, Key> : false) extends []
      ? Member
      : Reshaped<Member, S, Key>
    : Member;
