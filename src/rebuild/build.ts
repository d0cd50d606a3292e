import type { Assemble } from "../core/assemble.js";
import type { MatchArgsError } from "../core/error.js";
import type { ManyFunctions } from "../core/generated/builders.js";
import type { Limit } from "../core/generated/ruler.js";
import type { IdenticalNow, IsNever, Not } from "../core/identical.js";
import type { Seal } from "../core/phase.js";
import type { SeveralOverloads } from "../core/plain.js";
import type { AnyFunction, ArgList, SignatureList } from "../core/signature.js";
import type { AssembleWithLeading } from "../core/write-out.js";
import type { BuiltInData } from "../parts/namespaces.js";
import type { PlainObjects, Primitive } from "../parts/objects.js";

/** A function type from a tuple of signatures; from a message, the error. Distributes over unions. */
export type Build<List> = List extends SignatureList ? FunctionFrom<List, Fail<WrongLength>> : Fail<List>;

/**
 * The function with the signatures in `List`, on which an editor completes options. A type parameter of the surrounding code
 * may leave open whether there are any, which counts as a no.
 */
export type FunctionFrom<List extends SignatureList, Otherwise = never> = List["length"] extends
  | infer Length
  | Seal<List | Otherwise>
  ? (
      Length extends SeveralOverloads | keyof ManyFunctions<[]>
        ? IdenticalNow<Length, IsNever<OptionsLength<List[number]["args"]>>, false>
        : false
    ) extends true
    ? AssembleWithLeading<List, OptionsLength<List[number]["args"]>> extends infer Built | Seal<List>
      ? Built
      : never
    : Assemble<List, Otherwise>
  : never;

/**
 * How many parameters must be written out for an editor to complete options: all up to the last with a required key.
 *
 *   [path: string, options: { mode: 1 }, done?: Done]     2          [options?: { mode?: 1 }]     never
 */
export type OptionsLength<Args extends ArgList> =
  true extends RequiresKey<Args[3] | Args[4] | Args[5]>
    ? true extends RequiresKey<Args[5]>
      ? 6
      : true extends RequiresKey<Args[4]>
        ? 5
        : 4
    : true extends RequiresKey<Args[2]>
      ? 3
      : true extends RequiresKey<Args[1]>
        ? 2
        : true extends RequiresKey<Args[0]>
          ? 1
          : never;

// Only the last test is costly, so the others go first.
type RequiresKey<Type> = Type extends Primitive | AnyFunction | BuiltInData
  ? false
  : {} extends Type
    ? false
    : Type extends Record<string, unknown>
      ? true
      : Not<IsNever<PlainObjects<Type>>>;

export type WrongLength =
  `A function is built from a tuple of 1 to ${Limit} signatures, the limit. Pass a tuple of such a length.`;

/** Between reading and building, a failure travels as its bare message: mapped types pass a string through. */
export type Fail<Message> = Message extends string ? MatchArgsError<Message> : never;
