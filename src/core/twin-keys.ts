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
