import type { RedisCommander } from "ioredis";
import type { MapMethods, Mapper } from "match-args";

// A pipeline that collects its results.

export interface Step<Done extends unknown[]> extends Mapper {
  output: Pipeline<[...Done, Awaited<this["input"]>]>;
}
export type Pipeline<Done extends unknown[]> = MapMethods<RedisCommander, Step<Done>> & { run(): Promise<Done> };

declare const pipeline: Pipeline<[]>;
const replies = pipeline.get("name").incr("visits").run();
//=> Promise<[string | null, number]>
