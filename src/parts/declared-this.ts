import type { IsTop } from "../core/identical.js";
import type { Read } from "../core/read.js";
import type { SignatureList } from "../core/signature.js";

/** The `this` that some overload of `F` declares; `unknown` when none does. */
export type Receiver<F> = F extends unknown ? OrUnknown<DeclaredThis<Read<F>>> : never;

/** Whether some overload of `F` cannot be called without a receiver. `this: void` needs none. */
export type NeedsReceiver<F> = F extends unknown ? (true extends NeedsThis<Read<F>> ? true : false) : never;

type DeclaredThis<List> = List extends SignatureList ? DeclaredEach<List>[number] : never;

type DeclaredEach<List extends SignatureList> = {
  [K in keyof List]: IsTop<List[K]["this"]> extends true ? never : List[K]["this"];
};

type NeedsThis<List> = List extends SignatureList ? NeedsEach<List>[number] : never;

type NeedsEach<List extends SignatureList> = { [K in keyof List]: void extends List[K]["this"] ? false : true };

type OrUnknown<This> = [This] extends [never] ? unknown : This;
