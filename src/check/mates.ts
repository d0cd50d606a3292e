import type { MatchArgsError } from "../core/error.js";
import type { Extends, IsNever, OrElse } from "../core/identical.js";
import type { AnyFunction } from "../core/signature.js";
import type { AnyOne } from "../core/unions.js";
import type { KnownOptions } from "../parts/known-options.js";
import type { Callable, CallableKeys } from "../parts/members.js";
import type { NameOf } from "../parts/names.js";
import type { IsOptionalKey } from "../parts/objects.js";
import type { At, Failed, Failing, Report } from "./internal/fault.js";
import type { Adds, Differs, Lacks } from "./mismatch.js";
import type { Differences, SameOptions } from "./same.js";

/**
 * `true` if all the entries of `Group` are `Same`; else a mismatch that names those that differ from the majority.
 *
 * An entry is a function, or an object or module whose functions are compared by name. Without a majority, each entry
 * is reported against the others.
 *
 * @example
 * ```ts
 * type Send = (to: string, body: string) => void;
 * type Verdict = Mates<{ real: Send; stub: Send; mock: (to: string) => void }>;
 * //=> Mismatch<"mock, parameter 2 is missing", [expected: string]>
 * ```
 */
export type Mates<
  Group extends { [Label in keyof Group]: object },
  Options extends KnownOptions<Options, SameOptions> = {},
> =
  MatesVerdict<Group, Options> extends (infer Found extends Failed | MatchArgsError<string>) | [Group, Options]
    ? OrElse<Found, true>
    : Failed;

type MatesVerdict<Group, Options> = true extends IsNever<keyof Group> | Extends<string, keyof Group>
  ? MatchArgsError<"Mates needs a group of labelled entries, such as { real: typeof send; mock: typeof fake }.">
  : Blame<Group, Options, Largest<{ [Label in keyof Group]-?: Agreeing<Group, Options, Label> }>>;

type Between<Expected, Actual, Options, Keys = CallableKeys<Expected> | CallableKeys<Actual>> =
  Extends<[Expected, Actual], [AnyFunction, AnyFunction]> extends true
    ? Differences<Expected, Actual, Options>
    : IsNever<Callable<Expected | Actual>> extends false
      ? Differs<"only one is a function", Expected, Actual>
      : IsNever<Keys> extends true
        ? Adds<"there is no function to compare", Actual>
        : BetweenMembers<Expected, Actual, Options, Keys>;

type BetweenMembers<
  Expected,
  Actual,
  Options,
  Key,
  // Written in place, the keys would be listed again for each of them.
  InExpected extends keyof Expected = keyof Expected,
  InActual extends keyof Actual = keyof Actual,
  Methods = CallableKeys<Expected> & CallableKeys<Actual>,
> = Key extends InExpected
  ? Key extends InActual
    ? [Key, IsOptionalKey<Expected, Key>] extends [Methods, IsOptionalKey<Actual, Key>]
      ? At<NameOf<Key>, Differences<Callable<Expected[Key]>, Callable<Actual[Key]>, Options>>
      : Differs<`${NameOf<Key>} differs`, Expected[Key], Actual[Key]>
    : Lacks<`${NameOf<Key>} is missing`, Expected[Key]>
  : Adds<`${NameOf<Key>} is extra`, Actual[Key & InActual]>;

/** The labels of the entries that are the same as `Label`'s, itself included. */
type Agreeing<Group, Options, Label extends keyof Group> =
  | Label
  | keyof {
      [Other in keyof Group as IsNever<Between<Group[Label], Group[Other], Options>> extends true ? Other : never]: 0;
    };

/**
 * The largest camps, each as `[labels]`. A camp is a union of the labels whose entries are the same. Each round takes
 * one label from every camp and drops those that are then empty, so the largest are the last left.
 */
type Largest<
  Camps,
  Left = Camps,
  Next = Failing<{ [Label in keyof Left]: Exclude<Left[Label], AnyOne<Left[Label]>> }>,
> = [keyof Next] extends [never]
  ? { [Label in keyof Left & keyof Camps]: [Camps[Label]] }[keyof Left & keyof Camps]
  : Largest<Camps, Next>;

type Blame<Group, Options, Camps> = Report<
  Failing<{ [Label in keyof Group]-?: Against<Group, Options, Label, Camps> }>
>;

/** How the entry `Label` differs from one entry of each camp. If there are several, the message names that entry too. */
type Against<Group, Options, Label extends keyof Group, Camp, All = Camp> = Camp extends [
  infer Labels extends keyof Group,
]
  ? At<
      [All] extends [Camp] ? NameOf<Label> : `${NameOf<Label>} against ${NameOf<AnyOne<Labels>>}`,
      Between<Group[AnyOne<Labels> & keyof Group], Group[Label], Options>
    >
  : never;
