import type { Assemble } from "../core/assemble.js";
import type { Limit } from "../core/generated/ruler.js";
import type { SignatureList } from "../core/signature.js";
import type { MatchArgsError } from "./error.js";

/** A function type from a tuple of signatures; from a message, the error. Distributes over unions. */
export type Build<List> = List extends SignatureList ? Assemble<List, Fail<WrongLength>> : Fail<List>;

type WrongLength =
  `A function is built from a tuple of 1 to ${Limit} signatures, the limit. Pass a tuple of such a length.`;

/** Between reading and building, a failure travels as its bare message: mapped types pass a string through. */
export type Fail<Message> = Message extends string ? MatchArgsError<Message> : never;
