import type { FittingBoth } from "../core/both-types.js";
import type { ComparedByMember } from "../core/compared-by-member.js";
import type { Identical, IsUnknown } from "../core/identical.js";
import type { HasExtras } from "../core/properties.js";
import type { Read } from "../core/read.js";
import type { ReadConstructors } from "../core/read-constructors.js";
import type { AnyConstructor, AnyFunction, Constructible, Signature } from "../core/signature.js";
import type { Receiver } from "../parts/declared-this.js";
import type { Build, Fail } from "../rebuild/build.js";
import type { Edit, EditEach, SetResult } from "../rebuild/edits/edit.js";

/**
 * `Contract` with its methods checked strictly, for `satisfies` and `implements`: a narrowed parameter is an error.
 *
 * A function with fewer parameters is assignable to any type that a longer one is, so a dropped parameter takes
 * `Implements` to find. It needs `strictFunctionTypes`, which `strict` turns on.
 *
 * @example
 * ```ts
 * interface Store {
 *   put(key: string | number): void;
 * }
 * export const narrow = {
 *   // @ts-expect-error Type 'number' is not assignable to type 'string'
 *   put(key: string) {},
 * } satisfies Driver<Store>;
 * ```
 */
export type Driver<Contract extends object> = StrictMembers<Contract> & StrictSignatures<Contract>;

type StrictMembers<Contract> = { [Key in keyof Contract]: Strict<Contract[Key]> & ComparedByMember<Contract, Key> };

/** A mapped type has no call or construct signature, so the contract's are added. */
type StrictSignatures<Contract> = unknown extends Contract
  ? unknown
  : [Extract<Contract, AnyFunction | AnyConstructor>] extends [never]
    ? unknown
    : Contract extends AnyConstructor
      ? Contract & StrictCalls<Contract> & StrictConstructors<Contract, ReadConstructors<Contract>>
      : StrictMembers<Contract> & StrictCalls<Contract>;

// The constructor of a class is compared both ways, as a method is. Written again as a constructor type, it is not.
type StrictConstructors<Class, List> = List extends readonly [infer Head extends Signature, ...infer Rest]
  ? StrictConstructors<Class, Rest> &
      (Class extends Constructible ? new (...args: Head["args"]) => any : abstract new (...args: Head["args"]) => any)
  : unknown;

// A call signature, unlike a method, is compared one way already.
type StrictCalls<Contract> = Contract extends AnyFunction
  ? HasExtras<Contract> extends true
    ? Contract
    : Strict<Contract>
  : unknown;

// A method is compared both ways even when taken out of its object. Rebuilding it makes a plain function type.
type Strict<Member> = unknown extends Member
  ? Member
  : Member extends AnyFunction
    ? WithRebuilt<Member, AsCalledOn<Read<Member>, Receiver<Member>>>
    : Member;

/** An overload that declares no `this` is called on the driver, which a rebuilt `this: unknown` would deny. */
type AsCalledOn<List, Declared> = IsUnknown<Declared> extends true ? List : EditEach<List, AnyThisWhereNone>;

interface AnyThisWhereNone extends Edit {
  newThis: IsUnknown<this["this"]> extends true ? any : this["this"];
}

type WithRebuilt<Declared, List> = List extends string
  ? Fail<List>
  : Identical<Declared, Build<List>> extends true
    ? Build<List>
    : WithParametersOf<Declared, Build<EditEach<AsOverloads<List>, SetResult<unknown>>>>;

// Against two signatures the compiler takes type parameters for `any`, and does not infer them from erased types.
type AsOverloads<List> = List extends [infer Only] ? [Only, Only] : List;

/**
 * Where rebuilding loses something, a driver must fit the member as declared, and take the rebuilt parameters. If the
 * member itself would not take them, it stays as declared.
 */
type WithParametersOf<Declared, Rebuilt> = Declared extends Rebuilt ? FittingBoth<Declared, Rebuilt> : Declared;
