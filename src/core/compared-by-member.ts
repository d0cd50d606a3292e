import type { Phase } from "./phase.js";

// To compare `Proxy<A>` with `Proxy<B>`, the compiler first measures the alias: it fills in stand-ins of its own, to learn
// how the whole varies with each type argument. From then on it compares only `A` with `B`. That takes a method's
// parameters both ways, so it would let `Proxy<{ put(key: string): void }>` pass for `Proxy<{ put(key: string | number): void }>`.
//
// Assumption: if the compiler meets a `-?` over the type parameter while it measures, it compares the members instead.

/** Always `unknown`. An alias that mentions it is compared member by member. `Key` gives each alias a test of its own. */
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
 * The type of an interface's first member, which keeps the compiler from measuring the costly members after it.
 *
 *   with the compiler's stand-ins for `Parts`     a function that takes and returns them, so the measuring fails at once
 *   with real types                               `unknown`, so the other members decide
 *
 * `Partial` tells the compiler not to trust that failure, so it still compares two real uses by their members.
 */
export type Unmeasured<Parts> = { open: (parts: Partial<Parts>) => Partial<Parts>; known: unknown }[Phase<Parts>];
