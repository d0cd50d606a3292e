import * as files from "node:fs/promises";
import type { AnyFunction, Mapper, MapReturn } from "match-args";

// A proxy that turns each method's rejection into `undefined`, and leaves other results alone.

export type Settled<Result> = Result extends PromiseLike<infer Value> ? Promise<Value | undefined> : Result;
export interface Quiet extends Mapper {
  output: Settled<this["input"]>;
}
export type Quieted<Member> = Member extends AnyFunction
  ? MapReturn<Member, Quiet> & Pick<Member, keyof Member>
  : Member;

export function quietly<Target extends object>(target: Target) {
  const apply = (method: Function, _: unknown, args: unknown[]) => {
    const result = Reflect.apply(method, target, args);
    return typeof result?.then === "function" ? Promise.resolve(result).catch(() => undefined) : result;
  };
  // A proxy of a function keeps its properties, and a class can still be constructed.
  const get = (_: object, key: PropertyKey) => {
    const member = Reflect.get<object, PropertyKey>(target, key);
    return typeof member === "function" ? new Proxy(member, { apply }) : member;
  };
  return new Proxy({}, { get }) as { [Key in keyof Target]: Quieted<Target[Key]> };
}

const results = [quietly(files).readFile("missing.txt", "utf8"), quietly(files).constants.R_OK] as const;
//=> readonly [Promise<string | undefined>, number]
