// An intersection drops signatures that look alike; inheritance keeps every one, in order. The compiler
// reports that it cannot prove a type parameter to be a valid base, then resolves it correctly on each use.
/** @ts-expect-error */
export interface Concat<First extends object, Second extends object> extends First, Second {}

/** `Concat` under another name. Between two uses of one interface, the compiler looks only at the type arguments. */
export interface Joined<First extends object, Second extends object> extends Concat<First, Second> {}
