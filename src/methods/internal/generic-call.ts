import type { Assemble } from "../../core/assemble.js";
import type { AnyLiteral } from "../../core/call-forms.js";
import type { CallbackParameterOf, Confirms, ResultOf } from "../../core/confirm.js";
import type { HasOneSignature } from "../../core/count.js";
import type { MatchArgsError } from "../../core/error.js";
import type { NotTogether, TakesCall, TakesExactly } from "../../core/fallback-overload.js";
import type { Opaque } from "../../core/generics.js";
import type { OrElse } from "../../core/identical.js";
import type { ReadLastArgs, ReadLastResult, ReadLastThis } from "../../core/read.js";
import type { AnyFunction, ArgList, Signature } from "../../core/signature.js";
import type { Widened } from "../../parts/literals.js";
import type { Fill, Primitive } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";
import type { BestGuess, ConfirmedResult, ErasedSignature, HintsIn } from "../../rebuild/erasing/generic-result.js";

// A method with one generic signature, called through a signature of ours. That infers the arguments as literals, as
// `Given`, and the first of them on its own, as `First`, so that a callback after it can be typed.

/** The parameter list that such a call is checked against. The `infer` keeps it out of the way while literals are inferred. */
export type GenericArgs<Method, First, Given extends ArgList> = [WithoutMark<Given>] extends [infer Inferred]
  ? Inferred extends ArgList
    ? AsList<CheckedArgs<Method, First, Inferred>>
    : never
  : never;

/** A second helper asks about such a method with `TakesExactly`, which marks the list. */
type WithoutMark<Given> = Given extends infer List & Opaque ? List : Given;

/**
 * For `set<K extends keyof Prefs>(key: K, value: Prefs[K])`:
 *
 *   nothing inferred yet     the erased parameters, with any callback typed by the key
 *   ["zoom", 1]              the erased parameters, which take it
 *   ["zoom", "wide"]         [key: keyof Prefs, value: number], which refuses it
 */
type CheckedArgs<Method, First, Given extends ArgList> = AnyLiteral[] extends Given
  ? WithTypedCallbacks<Method, First, ReadLastArgs<Method>>
  : true extends TakesExactly<Method, Given> | TakesExactly<Method, AsInferred<Method, Given>>
    ? IfItTakes<Given, ErasedSignature<Method>["args"]>
    : Refusal<Given, ForKey<Method, Given[0], ReadLastArgs<Method>>>;

/** The erased parameters where they will do, since they type a callback and refuse a misspelt option. */
type IfItTakes<Given, Erased> = [Given] extends [Erased] ? Erased : Given;

/** The result of such a call. */
export type GenericResult<Method, Given extends ArgList> = AnyLiteral[] extends Given
  ? ErasedSignature<Method>["returns"]
  : TakesExactly<Method, AsInferred<Method, Given>> extends true
    ? AlsoFor<Method, Given, ConfirmedResult<Method, AsInferred<Method, Given>>>
    : ConfirmedResult<Method, Given, never>;

/**
 * `Result`, which is for the widened arguments, joined with the result for `Given` itself unless it covers that.
 * `Given` cannot tell the expression `"a"` from a value declared as `"a"`, so the result must hold for both.
 */
type AlsoFor<Method, Given extends ArgList, Result> =
  Confirms<ResultOf<Method, Given, []>, Result> extends true ? Result : Result | ConfirmedResult<Method, Given, never>;

/** The arguments as the method itself would infer them: literals only where a parameter is a primitive. */
type AsInferred<Method, Given extends ArgList, Erased extends ArgList = ReadLastArgs<Method>> = {
  [K in keyof Given]: (K extends keyof Erased ? [Erased[K]] : [Erased[number]]) extends [Primitive]
    ? Given[K]
    : Widened<Given[K]>;
};

/** The parameters that the compiler should report against; an error for each argument, if those would let the call pass. */
type Refusal<Given extends ArgList, Expected> = [Given] extends [Expected]
  ? {
      [K in keyof Given]: MatchArgsError<NotTogether>;
    }
  : Expected;

/** The parameters, cut down to what goes with `First`: `[key, value: string | number]` becomes `[key, value: number]`. */
type ForKey<Method, First, Erased extends ArgList> =
  TakesCall<Method, Probe<Erased, First, never, never>> extends false
    ? Erased
    : ValuesForKey<Method, First, WithTypedCallbacks<Method, First, Erased>>;

type ValuesForKey<Method, First, List extends ArgList> = {
  [K in keyof List]: K extends "0" ? List[K] : OrElse<TakenMembers<Method, First, List, K, List[K]>, List[K]>;
};

type TakenMembers<Method, First, List extends ArgList, Index, Member> = Member extends unknown
  ? TakesCall<Method, Probe<List, First, Index, Member>> extends true
    ? Member
    : never
  : never;

/** A call with nothing else to infer from: `Probe<[a, b, c], "zoom", "2", 1>` is `["zoom", never, 1]`. */
type Probe<List extends ArgList, First, Index, Value> = {
  [K in keyof List]-?: K extends "0" ? First : K extends Index ? Value : never;
};

/** With `"zoom"` first, `[key, listener: (value: string | number) => void]` becomes `[key, listener: (value: number) => void]`. */
type WithTypedCallbacks<Method, First, Erased extends ArgList> = AnyLiteral extends First
  ? Erased
  : {
      [K in keyof Erased]: K extends "0"
        ? Erased[K]
        : TypedCallback<Method, Probe<Erased, AsInferred<Method, [First]>[0], never, never>, K, Erased[K]>;
    };

type TypedCallback<Method, Call extends ArgList, Index, Fn> = unknown extends Fn
  ? Fn
  : Fn extends AnyFunction
    ? HasOneSignature<Fn> extends true
      ? Assemble<[Signature<ReadLastThis<Fn>, CallbackArgs<Method, Call, Index, ReadLastArgs<Fn>>, ReadLastResult<Fn>>]>
      : Fn
    : Fn;

type CallbackArgs<Method, Call extends ArgList, Index, List extends ArgList> = {
  [K in keyof List]: K extends `${number}`
    ? BestGuess<CallbackParameterOf<Method, Call, Index, Fill<List, unknown>, K>, List[K], HintsIn<[Call[0]]>>
    : List[K];
};
