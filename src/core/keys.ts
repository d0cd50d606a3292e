import type { Phase } from "./phase.js";

// The proxies are mapped types of this form, which keeps their name on hover and takes a union member by member:
//
//   type Proxy<T> = { [Key in keyof WithTwinKeys<T> as Key & ComparedByMember<T, Key>]: Edit<T[Key]> };

/**
 * `Target` with a second declaration of each key. Its `keyof` is that of `Target`.
 *
 * Assumption: to label a completion, an editor works out the type of a mapped key that stems from one method, but not
 * of a key that stems from two members. So completion on `Proxy<Redis>` works out no `Edit`.
 */
export type WithTwinKeys<Target> = Target & { [Key in keyof Target]: unknown };

/**
 * Always `unknown`. It makes two uses of the alias that mentions it be compared member by member.
 *
 * Assumption: they are otherwise compared by their type arguments, and so a method's parameters both ways, unless the
 * compiler meets a `-?` over the type parameter while it measures the alias. So `Proxy<{ put(key: string): void }>` is
 * not assignable to `Proxy<{ put(key: string | number): void }>`. `Key` keeps one alias from
 * reusing the test that was made for another.
 */
export type ComparedByMember<Target, Key> = { probe: Blanked<Target>; key?: Key } extends { probe: Zeroed<Target> }
  ? unknown
  : unknown;

type Blanked<Target> = { [Key in keyof Target]-?: unknown };

type Zeroed<Target> = { [Key in keyof Target]-?: 0 };

/**
 * An empty base that does the same for an interface which extends its type parameters. While the compiler measures one,
 * it has no members, so any two uses of it would be assignable to each other. This gives it a member for just that time.
 */
export type ComparedAsBuilt<Parts, Key> = {
  open: { "match-args probe"?: Parts & ComparedByMember<Parts, Key> };
  known: {};
}[Phase<Parts>];

/**
 * `unknown`, as the first member of an interface. While the compiler measures the interface, this member differs between
 * any two uses, which spares it the rest. Its mapped type makes the compiler go on to the members of two real uses.
 */
export type Unmeasured<Parts> = { open: (parts: Partial<Parts>) => Partial<Parts>; known: unknown }[Phase<Parts>];
