import type { Count, TooManyOverloads } from "../core/count.js";
import type { NeverIsNoFunction } from "../core/read.js";
import type { Differs } from "./fault.js";

/** A fault if either function cannot be read. */
export type Unreadable<Expected, Actual> = Differs<Obstacle<Expected> | Obstacle<Actual>, Expected, Actual>;

type Obstacle<F> = [F] extends [never] ? NeverIsNoFunction : number extends Count<F> ? TooManyOverloads : never;
