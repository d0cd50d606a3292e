import type { ReturnsChoice } from "#core/chosen.js";

type Verdicts = [ReturnsChoice<<T>(path: string) => T>, ReturnsChoice<<T>(value: T) => T>];
//=> [true, false]
