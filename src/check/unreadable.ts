import type { Read } from "../core/read.js";
import type { Differs } from "./fault.js";

/** A fault if either function cannot be read. */
export type Unreadable<Expected, Actual> = Differs<Obstacle<Expected> | Obstacle<Actual>, Expected, Actual>;

type Obstacle<F> = Extract<Read<F>, string>;
