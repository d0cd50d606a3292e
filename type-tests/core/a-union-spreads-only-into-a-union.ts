import type { Spreadable } from "#core/spread.js";

declare const args: [a: 1] | [a: 1, b: 2];
declare function plain(a: 1, b?: 2): void;
declare function open(...rest: Spreadable<[a: 1, b?: 2]>): void;
// @ts-expect-error A spread argument must either have a tuple type
plain(...args);
open(...args);
