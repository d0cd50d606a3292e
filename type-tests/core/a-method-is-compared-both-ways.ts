import type { Bivariant, IsMethod } from "#core/variance.js";

type Verdicts = [IsMethod<{ put(key: string): void }["put"]>, IsMethod<(key: string) => void>];
//=> [true, false]
export const listener: Bivariant<[event: Event], void> = (event: MouseEvent) => event.clientX;

// So is a class's constructor, and a construct signature is not.
declare class Wide {
  constructor(id: string | number);
}
declare class Narrow {
  constructor(id: string);
}
type Constructors = [
  typeof Narrow extends typeof Wide ? true : false,
  typeof Narrow extends new (id: string | number) => Wide ? true : false,
];
//=> [true, false]
