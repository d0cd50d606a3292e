import type { Contained, ContainerOf } from "../../core/confirm.js";
import type { Count } from "../../core/count.js";
import type { Extends, IsUnknown } from "../../core/identical.js";
import type { ReadLastArgs, ReadLastResult } from "../../core/read.js";
import type { AnyArgument, AnyResult, AwaitedResult } from "../../core/read-body.js";
import type { ArgList } from "../../core/signature.js";
import type { Fill, Primitive, WithPropertiesOf } from "../../parts/objects.js";
import type { AsList } from "../../parts/tuple.js";
import type { Mentions } from "../../rebuild/shapes/placeholders.js";
import type { BeforeSource, ErasesToAny, WantsPromise } from "./wrapper-traits.js";
import type { ProofOf } from "./written-shape.js";

// Two kinds of wrapper cannot be read on placeholders: one with properties of its own, such as `pDebounce.promise`, which a reading would
// drop, and one whose source is its third parameter or later. For those, the commonest readings are guessed.

/**
 * A reading of the wrapper that is guessed from its erased signature, and then proved; otherwise `never`. The guess is
 * that an `unknown` result, bare or in a promise or an array, is the source's.
 */
export type GuessAt<Given, Before extends ArgList = BeforeSource<Given>, Read = Guess<Given, Before>> = [
  Count<Given>,
  true,
] extends [1, Mentions<ReadLastResult<Read>, AnyResult> | Extends<ReadLastResult<ReadLastResult<Read>>, void>]
  ? [Given, ErasesToAny<Given>] extends [
      ProofOf<Read, unknown, unknown, Before>,
      AfterSource<Given, Before>[number] extends Primitive ? boolean : false,
    ]
    ? Read
    : never
  : never;

type Guess<Given, Before, Made = ReadLastResult<Given>> = (
  fn: (...args: AnyArgument[]) => WantsPromise<Given> extends true ? Promise<AwaitedResult> : AnyResult,
  ...extra: AfterSource<Given, Before>
) => WithPropertiesOf<(...args: AnyArgument[]) => GuessedResult<ReadLastResult<Made>>, Made>;

type GuessedResult<Erased, Result = AnyResult> =
  ContainerOf<Erased> extends [infer Kind, infer Content]
    ? Contained<[Kind], GuessedResult<Content, Kind extends "promise" ? AnyResult | AwaitedResult : Result>>
    : IsUnknown<Erased> extends true
      ? Result
      : Erased;

type AfterSource<Given, Before> =
  ReadLastArgs<Given> extends [...AsList<Fill<Before, unknown>>, unknown?, ...infer Extra] ? Extra : [];
