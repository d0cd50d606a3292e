import type { ReturnsChoice } from "#core/caller-chosen.js";

type Verdicts = [ReturnsChoice<<T>(path: string) => T>, ReturnsChoice<<T>(value: T) => T>];
//=> [true, false]
