import type { OrElse, Some } from "../core/identical.js";
import type { ListOf } from "../core/read.js";
import type { Signature } from "../core/signature.js";
import type { Known } from "./contents.js";

/** The `this` that some overload of `F` declares; `unknown` when none does. */
export type Receiver<F> = F extends unknown ? OrElse<DeclaredThis<ListOf<F>[number]>, unknown> : never;

/** Whether some overload of `F` cannot be called without a receiver. `this: void` needs none. */
export type NeedsReceiver<F> = F extends unknown ? Some<NeedsThis<ListOf<F>[number]>> : never;

type DeclaredThis<Each extends Signature> = Each extends unknown ? Known<Each["this"]> : never;

type NeedsThis<Each extends Signature> = Each extends unknown ? (void extends Each["this"] ? false : true) : never;
