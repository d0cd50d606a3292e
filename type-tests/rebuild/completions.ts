import type { AssembleWithLeading } from "#core/write-out.js";
import type { OptionsLength } from "#rebuild/build.js";

// An editor completes an options object only if the parameters up to it are written out. A type with them written out is
// identical to one without, so these claims are about the steps. The `completions` suite asks a real editor.

type Options = { mode: 1 };
type Lengths = [
  OptionsLength<[Options]>,
  OptionsLength<[1, Options]>,
  OptionsLength<[Options, 1, Options]>,
  OptionsLength<[1, 1, 1, Options]>,
  OptionsLength<[1, 1, 1, 1, Options]>,
  OptionsLength<[1, 1, 1, 1, 1, Options]>,
];
//=> [1, 2, 3, 4, 5, 6]

// An interface of data counts, and so does a type literal with a method.
interface Declared {
  mode: 1;
}
type OfInterface = OptionsLength<[Declared]>;
//=> 1
type WithMethod = OptionsLength<[{ mode: 1; done(id: 1): void }]>;
//=> 1

// An object without a required key, an instance, a list and a callback need nothing written out.
interface Socket {
  send(data: 1): void;
}
type None = OptionsLength<[{ mode?: 1 }, Socket, Options[], () => 1]> | "none";
//=> "none"

// Writing out keeps each overload as it was: its `this`, a short list and a union of lists.
type Each<Args, This = unknown> = { this: This; args: Args; returns: 1 };
type WithThis = ThisParameterType<AssembleWithLeading<[Each<[Options], Date>, Each<[2], RegExp>], 1>>;
//=> RegExp
declare const short: AssembleWithLeading<[Each<[]>, Each<[1, Options]>], 2>;
short();
// @ts-expect-error No overload expects 1 arguments
short(undefined);
declare const either: AssembleWithLeading<[Each<[1, Options] | [2, 2]>, Each<[3, Options]>], 2>;
either(2, 2);
// @ts-expect-error No overload matches this call
either(1, 2);
