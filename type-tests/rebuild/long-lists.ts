import type { AnyFunction, Factory, RemoveArg, WithThis } from "match-args";
import type { Concat } from "#core/concat.js";

type Times<Base extends object, Steps> = Steps extends [0, ...infer Left] ? Times<Concat<Base, Base>, Left> : Base;
type Times256<Base extends object> = Times<Base, [0, 0, 0, 0, 0, 0, 0, 0]>;
type Named = { id: 1 };

// More signatures than the limit are reported, by an edit as by a reader of constructors.
type TooMany = RemoveArg<Extract<Times256<(id: 1) => 1>, AnyFunction>, 0>;
//=> MatchArgsError<"The limit is 200 overloads, and this function has more. Use Mirror, or declare the overloads you need.">
type TooManyConstructors = Factory<Extract<Times256<new () => Named>, new () => Named>>;
//=> MatchArgsError<"The limit is 200 overloads, and this function has more. Use Mirror, or declare the overloads you need.">

// A long list of overloads is built in another way than a short one, and keeps `this` too.
type LongThis = ThisParameterType<WithThis<Extract<Times<(id: 1) => 1, [0, 0, 0, 0]>, AnyFunction>, Date>>;
//=> Date
