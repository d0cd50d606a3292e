import type { Build } from "../core/build.js";
import type { IdenticalNow, Interchangeable } from "../core/identical.js";
import type { Read } from "../core/read.js";
import type { AnyConstructor } from "../core/signature.js";

/** Whether `F` is more than call signatures. True for `any`. */
export type HasExtras<F> = [keyof F] extends [never] ? (F extends AnyConstructor ? true : false) : true;

/** `F`'s call signatures alone: `F` itself wherever that is possible, since only then does everything survive. */
export type Bare<F> = [F] extends [never] ? Build<Read<F>> : unknown extends F ? Build<Read<F>> : BareEach<F>;

type BareEach<F> = F extends unknown ? (HasExtras<F> extends true ? Peel<F> : F) : never;

// In `Fn & { … }`, inference cancels the member that is identical on both sides and leaves `Fn` whole.
type Peel<F> = F extends { [Key in keyof F]: F[Key] } & infer Rest
  ? HasExtras<Rest> extends true
    ? Build<Read<F>>
    : Rest
  : Build<Read<F>>;

/** Builds `Edited`, the new signatures of `F`, or hands `F` back when they are the old ones. */
export type Rebuild<F, Edited> = IsUnchanged<F, Edited> extends true ? Bare<F> : Build<Edited>;

type IsUnchanged<F, Edited> = [Edited] extends [string]
  ? false
  : IdenticalNow<F, Edited, Read<F>> extends true
    ? Interchangeable<Edited, Read<F>>
    : false;
