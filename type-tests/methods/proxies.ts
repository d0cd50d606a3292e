import { expectTypeOf } from "expect-type";
import type { Redis } from "ioredis";
import type { Args, AsyncMethods, Dispatch, MapMethods, Mapper, MirrorMethods, Returns } from "match-args";
import { forward } from "match-args";

declare const reset: unique symbol;
interface Service {
  readonly size: number;
  data: any;
  nothing?: undefined;
  Type: new () => Date;
  open(fd: number): "fd";
  open(path: string, flags?: "r"): "path";
  get<T>(fallback: T): T;
  load<T>(key: string): Promise<T>;
  watch(options: { deep?: boolean }, listener: (changes: number) => void): void;
  flush?(): void;
  onClose: (() => void) | null;
  [reset](): 1;
}
type Keys = "open" | "get" | "load" | "watch" | "flush" | "onClose" | typeof reset;
expectTypeOf<keyof MirrorMethods<Service>>().toEqualTypeOf<Keys>();
expectTypeOf<keyof AsyncMethods<Service>>().toEqualTypeOf<Keys>();

declare const local: MirrorMethods<Service>;
const kept = local.get;
//=> <T>(fallback: T) => T
// @ts-expect-error Property 'size' does not exist
local.size;

declare const remote: AsyncMethods<Service>;
const open = remote.open;
//=> { (fd: number): Promise<"fd">; (path: string, flags?: "r" | undefined): Promise<"path">; }
const results = [remote.flush?.(), remote.onClose?.(), remote[reset](), remote.load<Date>("a")] as const;
//=> readonly [Promise<void> | undefined, Promise<void> | undefined, Promise<1>, Promise<Date>]
export const withoutOptional: AsyncMethods<Pick<Service, "flush">> = {};

interface Tagged extends Mapper {
  output: [this["key"], this["input"]];
}
declare const tagged: MapMethods<Service, Tagged>;
const tags = [tagged.open(1), tagged.flush?.()] as const;
//=> readonly [["open", "fd"], ["flush", void] | undefined]

declare class Account {
  private secret(): void;
  static create(): Account;
  get balance(): number;
  deposit(amount: number): this;
}
type OfClass = AsyncMethods<Account>;
//=> { deposit: (amount: number) => Promise<Account>; }

declare const call: Dispatch<Service>;
const called = [call("open", 1), call("open", "a", "r"), call("flush"), call(reset)] as const;
//=> readonly ["fd", "path", void, 1]
call("watch", { deep: true }, (changes) => expectTypeOf(changes).toEqualTypeOf<number>());
// @ts-expect-error Argument of type '"size"' is not assignable to parameter of type
call("size");
// @ts-expect-error is not assignable to parameter of type
call("open", true);
// @ts-expect-error is not assignable to parameter of type
call("open", 1, "r");
// @ts-expect-error 'dep' does not exist in type
call("watch", { deep: true, dep: true }, () => {});
// @ts-expect-error Expected 3 arguments, but got 1
call("watch");

declare const put: Dispatch<{ put(how: { mode: "a" }): 1; put(how: { mode: "b"; ids: [1, 2] }, more: number[]): 2 }>;
const byNestedLiteral = [put("put", { mode: "a" }), put("put", { mode: "b", ids: [1, 2] }, [3])] as const;
//=> readonly [1, 2]

function dispatcher<Target extends object>(target: Target): Dispatch<Target> {
  return (name: PropertyKey, ...args: unknown[]) =>
    Reflect.apply(Reflect.get<object, PropertyKey>(target, name), target, args);
}
const dispatched = dispatcher(new Map<string, Date>())("get", "a");
//=> Date | undefined

// Forwarding by a generic key.
interface Hooks {
  start(port: number): string;
  stop(): boolean;
  stop(code: number): boolean;
}
declare const hooks: Hooks;
function run<K extends keyof Hooks>(name: K, ...args: Args<Hooks[K]>): Returns<Hooks[K]> {
  return forward(hooks[name]).apply(hooks, args);
}
const ran = [run("start", 80), run("stop")] as const;
//=> readonly [string, boolean]
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
run("start", "80");

// Real APIs.
declare const fs: AsyncMethods<typeof import("node:fs")>;
const text = fs.readFileSync("a", "utf8");
//=> Promise<string>
declare const page: MirrorMethods<Document>;
const canvas = page.createElement("canvas");
//=> HTMLCanvasElement
declare const redis: AsyncMethods<Redis>;
const replies = [redis.get("a"), redis.set("a", 1, "EX", 10, "NX"), redis.zrange("a", 0, "1", "WITHSCORES")] as const;
//=> readonly [Promise<string | null>, Promise<"OK" | null>, Promise<string[]>]
declare const command: Dispatch<Redis>;
const reply = command("set", "a", 1, "GET");
//=> Promise<string | null>
