import type { Extends, Some } from "./identical.js";
import type { JoinedWith } from "./joined-overloads.js";
import type { AnyFunction } from "./signature.js";

// Assumption: a union of two generic signatures can be called only if their type parameters are as many, and have identical
// constraints. Their names and defaults do not matter.
//
//   HasTypeParameters<<A extends 1[], R>(a: A) => R, <_ extends 1[], __>() => void>     is true
//   HasTypeParameters<<A extends 1[], R>(a: A) => R, <_ extends 1[]>() => void>         is false

/** Whether `F`, which has one signature, has the type parameters of some member of `Like`, or none at all. */
export type HasTypeParameters<F, Like> = Some<Like extends object ? Extends<JoinedWith<F, Like>, AnyFunction> : never>;
