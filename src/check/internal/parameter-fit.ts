import type { Every, Extends, IsAny, IsTop, Not, OrElse } from "../../core/identical.js";
import type { AnyFunction, ArgList } from "../../core/signature.js";
import type { Ordinal } from "../../parts/names.js";
import type { PlainObjects, RequiredKeys } from "../../parts/objects.js";
import type { FirstType, MayBeEmpty, StartsFixed, Tail } from "../../parts/tuple.js";
import type { Adds, Differs, Lacks } from "../mismatch.js";
import type { KeyFaults, UnreadKeys } from "./option-keys.js";
import type { Rules } from "./terms.js";

/** The first reason why a function with the parameters `Taken` cannot serve calls with the parameters `Passed`. */
export type ParameterFault<Passed, Taken, How extends Rules, Before extends unknown[] = []> = Passed extends readonly []
  ? NothingMore<Taken, Before>
  : Taken extends readonly []
    ? Unread<Passed, How, Before>
    : [MayBeEmpty<Passed>, MayBeOmitted<Taken, How>] extends [true, false]
      ? Differs<
          `parameter ${Ordinal<Before>} is required, but callers may omit it`,
          FirstType<Passed>,
          FirstType<Taken>
        >
      : NextFault<Passed, Taken, How, Before>;

type MayBeOmitted<Taken, How extends Rules> =
  MayBeEmpty<Taken> extends true
    ? true
    : Every<How["undefinedIsOptional"] | StartsFixed<Taken> | Extends<undefined, FirstType<Taken>>>;

type NothingMore<Taken, Before extends unknown[]> =
  MayBeEmpty<Taken> extends true
    ? never
    : Adds<`parameter ${Ordinal<Before>} is required, but callers do not pass it`, FirstType<Taken>>;

type Unread<Passed, How extends Rules, Before extends unknown[]> = How["allowUnused"] extends true
  ? never
  : Passed extends readonly []
    ? never
    : StartsFixed<Passed> extends false
      ? Lacks<`parameter ${Ordinal<Before>} must be a rest parameter`, Passed>
      : [How["allowUnused"], CarriesNoData<Passed>] extends ["optional", true]
        ? Unread<Tail<Passed>, How, [...Before, unknown]>
        : Lacks<`parameter ${Ordinal<Before>} is missing`, FirstType<Passed>>;

/** Whether the first of these parameters is optional, or is an options object without a required key. */
type CarriesNoData<Passed, Type = NonNullable<FirstType<Passed>>> =
  MayBeEmpty<Passed> extends true
    ? true
    : [MayBeEmpty<Tail<Passed>>, Type, RequiredKeys<Type>] extends [true, PlainObjects<Type>, never]
      ? Not<IsTop<FirstType<Passed>>>
      : false;

type NextFault<Passed, Taken, How extends Rules, Before extends unknown[]> =
  StartsFixed<Taken> extends true
    ? Step<Passed, Taken, Tail<Taken>, How, Before>
    : Taken extends readonly [...infer Init, infer Last]
      ? LastFault<Passed, Init, Last, How, Before>
      : StartsFixed<Passed> extends true
        ? Step<Passed, Taken, Taken, How, Before>
        : TypeFault<ElementOf<Passed>, FirstType<Taken>, How, `parameter ${Ordinal<Before>}`>;

type ElementOf<List> = List extends ArgList ? List[number] : never;

type Step<Passed, Taken, TakenNext, How extends Rules, Before extends unknown[]> =
  FirstFault<Passed, FirstType<Taken>, How, `parameter ${Ordinal<Before>}`> extends infer Fault
    ? [Fault] extends [never]
      ? ParameterFault<AfterOne<Passed>, TakenNext, How, [...Before, unknown]>
      : Fault
    : never;

/**
 * What may still be passed after one argument. For `[...string[], Date]` that argument may have been the `Date`, so
 * what is left is `(string | Date)[]`.
 */
type AfterOne<Passed> = StartsFixed<Passed> extends true ? Tail<Passed> : ElementOf<Passed>[];

type FirstFault<Passed, Taken, How extends Rules, Place extends string> = OrElse<
  TypeFault<FirstType<Passed>, Taken, How, Place>,
  AfterOne<Passed> extends readonly [] ? UnreadKeys<FirstType<Passed>, Taken, How, Place> : never
>;

/** The candidate has a parameter after its rest, which takes the last argument of every call. */
type LastFault<Passed, TakenInit, TakenLast, How extends Rules, Before extends unknown[]> = Passed extends readonly [
  ...infer Init,
  infer Last,
]
  ? OrElse<FirstFault<[Last], TakenLast, How, "the last parameter">, ParameterFault<Init, TakenInit, How, Before>>
  : OrElse<
      TypeFault<ElementOf<Passed>, TakenLast, How, "the last parameter">,
      ParameterFault<ElementOf<Passed>[], TakenInit, How, Before>
    >;

// `any` is assignable to everything, but as a parameter it lets callers pass everything.
type TypeFault<Passed, Taken, How extends Rules, Place extends string> = [
  IsTop<Passed> extends true ? unknown : Passed,
] extends [Taken]
  ? never
  : [IsAny<Passed>, How["types"], Taken] extends
        | [false, "trusted", unknown]
        | [false, "loose", AnyFunction | null | undefined]
    ? never
    : OrElse<
        KeyFaults<PlainObjects<Passed>, PlainObjects<Taken>, Place>,
        Differs<`${Place} is too narrow`, Passed, Taken>
      >;
