import type { Count } from "#core/count.js";
import type { GenericOverloads, OverloadsReturning } from "#core/select-overloads.js";

type Send = { (id: "a"): 0; <T>(job: T): Promise<T>; <T>(job: T, done: () => void): void };
declare const promising: OverloadsReturning<GenericOverloads<Send>, Promise<never>>;
type Generic = Count<GenericOverloads<Send>>;
//=> 2
type Promising = Count<typeof promising>;
//=> 1
const sent = promising(new Date());
//=> Promise<Date>
