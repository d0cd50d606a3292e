import type { Spreadable } from "#core/spread.js";

declare const args: [a: 1] | [a: 1, b: 2];
declare function plain(a: 1, b?: 2): void;
declare function open(...rest: Spreadable<[a: 1, b?: 2]>): void;
// @ts-expect-error A spread argument must either have a tuple type
plain(...args);
open(...args);

// Any other rest, or optional parameters, take the union as they would an array of its elements.
declare function numbers(...rest: number[]): void;
declare function optional(a?: number, b?: number): void;
declare function exact(a?: 1, b?: 2): void;
numbers(...args);
optional(...args);
// @ts-expect-error Argument of type '1 | 2' is not assignable
exact(...args);
