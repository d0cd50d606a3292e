import type { Bind } from "../../core/bind.js";
import type { Signature, SignatureList } from "../../core/signature.js";

/**
 * A change to one signature. Extend it with `newThis`, `newArgs` or `newResult`, written over the old `this["this"]`,
 * `this["args"]` and `this["returns"]`. A part that it leaves out stays.
 *
 *   interface OrNull extends Edit { newResult: this["returns"] | null }
 *
 * Add `recursive: true` if the new result may mention the edited function again, as a pipeline's does, and
 * `usersRule: true` if it comes from a user's mapper or shape.
 */
export interface Edit extends Signature {}

/** Each signature in `List` with the edit made; a message passes through. */
export type EditEach<List, E extends Edit> = List extends SignatureList ? Edited<List, E> : List;

/**
 * `Edited<[{ this: Date; args: []; returns: 1 }], OrNull>` is `[{ this: Date; args: []; returns: 1 | null }]`.
 * Each also has the old signature as `from`. A part is worked out only once something asks for it, which a recursive edit needs.
 */
export type Edited<
  List extends SignatureList,
  E extends Edit,
  This = "newThis" extends keyof E ? "newThis" : "this",
  Args = "newArgs" extends keyof E ? "newArgs" : "args",
  Result = "newResult" extends keyof E ? "newResult" : "returns",
> = { [K in keyof List]: PartsOfEdit<Bind<E, List[K]>, This, Args, Result, List[K]> };

type PartsOfEdit<Both, This, Args, Result, Old> = {
  from: Old;
  this: Both[This & keyof Both];
  args: Both[Args & keyof Both];
  returns: Both[Result & keyof Both];
};

export interface SetThis<This> extends Edit {
  newThis: This;
}

export interface SetResult<Result> extends Edit {
  newResult: Result;
}

export interface AddResult<Result> extends Edit {
  newResult: this["returns"] | Result;
}

export interface SetThisAndResult<This, Result> extends SetThis<This>, SetResult<Result> {}
