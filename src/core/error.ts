/**
 * What a type gives when it is misused: `Message` says what is wrong and what to do.
 *
 * It cannot be called and no function is assignable to it, so its first use is a compile error that shows the message.
 *
 * @example
 * ```ts
 * type Wrong = RemoveArg<(id: string) => void, 3>;
 * //=> MatchArgsError<"No overload has a parameter at index 3. Count from 0, or from -1 at the end.">
 * ```
 */
export interface MatchArgsError<Message extends string> {
  readonly "match-args error": Message;
}
