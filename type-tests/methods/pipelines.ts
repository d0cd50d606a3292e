import type { RedisCommander } from "ioredis";
import type { MapMethods, Mapper, MapReturn, ReshapeMethods, Shape } from "match-args";

// Each step's type is made from the next one's, so an output must be looked at only when a call needs it.

interface Commands {
  get(key: string): Promise<string | null>;
  add(key: string): Promise<number>;
  add(key: string, by: bigint): Promise<bigint>;
  echo<T>(value: T): T;
  exec(): Promise<unknown[]>;
}
interface Step<Done extends unknown[]> extends Mapper {
  output: Pipeline<[...Done, Awaited<this["input"]>]>;
}
type Pipeline<Done extends unknown[]> = MapMethods<Commands, Step<Done>> & { exec(): Promise<Done>; run(): Done };
declare const pipeline: Pipeline<[]>;
const collected = pipeline.get("a").add("n", 1n).echo(1).exec().run();
//=> [string | null, bigint, unknown, unknown[]]

interface Queued<Done extends unknown[]> extends Shape {
  output: (...args: this["args"]) => Queue<[...Done, Awaited<this["returns"]>]>;
}
type Queue<Done extends unknown[]> = ReshapeMethods<Commands, Queued<Done>> & { exec(): Promise<Done>; run(): Done };
declare const queue: Queue<[]>;
const queued = queue.get("a").add("n").echo(1).exec().run();
//=> [string | null, number, unknown, unknown[]]

interface Again<Done extends unknown[]> extends Mapper {
  output: Chain<[...Done, this["input"]]>;
}
type Chain<Done extends unknown[]> = MapReturn<(id: number) => 1, Again<Done>> & { done: Done };
declare const chain: Chain<[]>;
const chained = chain(1)(2).done;
//=> [1, 1]

interface RedisStep<Done extends unknown[]> extends Mapper {
  output: RedisPipeline<[...Done, Awaited<this["input"]>]>;
}
type RedisPipeline<Done extends unknown[]> = MapMethods<RedisCommander, RedisStep<Done>> & { run(): Done };
declare const redis: RedisPipeline<[]>;
const replies = redis.get("a").incr("n").zadd("z", 1, "a").set("a", 1, "EX", 10, "NX").run();
//=> [string | null, number, number, "OK" | null]
