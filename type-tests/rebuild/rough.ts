import type { Asyncify, Returns } from "match-args";

// Where erasing makes a parameter refuse too much, a last overload lets the source judge the call. It finds the overload
// that was called by a rough test of the arguments.

// A primitive, a list and `unknown` each tell overloads apart as they do in the source.
type Get = {
  <T extends object, K extends keyof T>(mode: "one", row: T, key: K): 1;
  <T extends object, K extends keyof T>(mode: "all", row: T, key: K): 2;
};
declare const get: Asyncify<Get>;
const byPrimitive = [get("one", { id: 1 }, "id"), get("all", { id: 1 }, "id")] as const;
//=> readonly [Promise<1>, Promise<2>]
type Pluck = {
  <T extends object, K extends keyof T>(rows: readonly T[], key: K, hint: unknown): 1;
  <T extends object, K extends keyof T>(rows: () => T, key: K, hint: unknown): 2;
};
declare const pluck: Asyncify<Pluck>;
const byList = [pluck([{ id: 1 }] as const, "id", null), pluck(() => ({ id: 1 }), "id", 1)] as const;
//=> readonly [Promise<1>, Promise<2>]

// Of an object, only a function or a literal must be there. A key of any other type may stem from erasing.
type Keyed = <K extends "a" | "b", T extends object>(
  sizes: Record<K, number>,
  extras: Record<K, any>,
  row: T,
  key: keyof T,
) => 1;
declare const keyed: Asyncify<Keyed>;
const someKeys = keyed({ a: 1 }, { a: 1 }, { id: 1 }, "id");
//=> Promise<1>

// A single signature whose rest is computed from a key takes each key's own arguments.
type Values = { open: [id: number, force: boolean]; close: [] };
declare const emit: Asyncify<<K extends keyof Values>(key: K, ...values: K extends "open" ? Values["open"] : []) => 1>;
const emitted = [emit("open", 1, true), emit("close")] as const;
//=> readonly [Promise<1>, Promise<1>]
// @ts-expect-error is not assignable
emit("open", "a", true);

// A call that an erased overload takes keeps that overload's result, though it also fits the rough test of another.
type Find = { (row: { id: 1 }, key: "id"): 1; <T extends object, K extends keyof T>(row: T, key: K): 2 };
declare const find: Asyncify<Find>;
const byOwn = find({ id: 1 }, "id");
//=> Promise<1>
type ByOther = Returns<Find, [{ name: 1 }, "name"]>;
//=> 2
