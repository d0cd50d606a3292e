import type { Bivariant, IsMethod } from "#core/variance.js";

type Verdicts = [IsMethod<{ put(key: string): void }["put"]>, IsMethod<(key: string) => void>];
//=> [true, false]
export const listener: Bivariant<[event: Event], void> = (event: MouseEvent) => event.clientX;
