import { type Args, forward } from "match-args";

// A union takes only the calls that suit every member.
declare const either: ((id: 1 | 2) => "a") | ((id: 2 | 3) => "b");
const ofUnion = forward(either)(2);
//=> "a" | "b"
// @ts-expect-error is not assignable to parameter
forward(either)(1);

// An overloaded method keeps its `this`.
declare const age: { (this: Date, unit: "s"): 1; (this: Date, digits: number): 2 };
const ofMethod = forward(age);
//=> (this: Date, ...args: [unit: "s"] | [digits: number] | [unit: number | "s"] | [digits: number | "s"]) => 1 | 2

// An abstract class stays abstract, and any other can be constructed from a union of lists.
declare abstract class Figure {
  constructor(side: number);
  constructor(name: string, side: number);
}
declare class Square extends Figure {}
declare const sides: Args<typeof Square>;
// @ts-expect-error Cannot create an instance of an abstract class
new (forward(Figure))(...sides);
const square = new (forward(Square))(...sides);
//=> Square

// A list of arguments may itself be an argument, where an overload takes one.
declare const log: { (value: unknown): 1; (level: 1, value: unknown): 2 };
declare const logged: Args<typeof log>;
const listAsArgument = forward(log)(logged);
//=> 1 | 2

// `forward` in generic code asks for the `this` that the constraint declares, and `never` stays `never`.
export function detached<F extends (this: Date, id: 1) => 1>(fn: F, ...args: Args<F>) {
  // @ts-expect-error The 'this' context of type 'void' is not assignable
  forward(fn)(...args);
}
declare const nothing: never;
const ofNever = forward(nothing);
//=> (...args: never) => never
