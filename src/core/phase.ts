interface Phases {
  open: "open";
  [resolved: number]: "known";
}

/**
 * `"known"` once `F` and `Other` are real types, and `"open"` in generic code, where one is still a type parameter.
 *
 * Nothing is assignable to an unresolved conditional type, but an unresolved `{ open: A; known: B }[Phase<F>]`
 * is judged by the constraint of its index. That constraint is `"open"`, because the compiler leaves an `any`
 * branch out of it. So generic code implements and calls `A`, while its callers get `B`.
 * `keyof` stops distribution, and costs less than a tuple.
 */
export type Phase<F, Other = never> = Phases[keyof F | keyof Other extends unknown ? any : "open"];
