import type { WithReturn } from "match-args";
import type { Read } from "#core/read.js";
import type { SignatureList } from "#core/signature.js";
import type { IsMethod } from "#core/variance.js";
import type { KeysOfAny, RequiredKeys } from "#parts/objects.js";
import type { Fallbacks, OpenCallbacks, Rough } from "#rebuild/erasure.js";
import type { WithoutMoreKeys } from "#rebuild/more-keys.js";
import type { OverloadsToEdit } from "#rebuild/rebuild.js";

// What erasing does to one overload, and which calls get a second chance.

type Retried<F> = [Fallbacks<F, Extract<Read<F>, SignatureList>>] extends [never] ? false : true;
type Beside<F> = F & (() => 0);
type Opened<Callback> = OpenCallbacks<[Callback]>[0];
type FirstOf<F> = Extract<OverloadsToEdit<F>, SignatureList>[0];
type Chosen<T, Value> = T extends 1 ? Value : never;

type Unreadable = [FirstOf<any>["args"], OverloadsToEdit<never>];
//=> [any[], "The source is never, not a function. Check the type that produced it."]

// Only a callback that is one plain signature can be written again.
type Callbacks = [
  IsMethod<Opened<(a: 1) => 1>>,
  Opened<any>,
  Opened<{ (a: 1): 1; size: 1 }>["size"],
  Opened<{ (a: 1): 1; (): 2 }>,
  IsMethod<FirstOf<<T>(value: T, done: (a: 1) => 1) => T>["args"][1]>,
  IsMethod<FirstOf<<T>(value: T, done: (a: T) => 1) => T>["args"][1]>,
];
//=> [true, any, 1, { (a: 1): 1; (): 2; }, false, true]
type OneSignature = [
  Retried<<T>(from: T, key: keyof T) => 1>,
  Retried<<T>(items: Chosen<T, 1>[]) => 1>,
  Retried<<T>(options: { key: keyof T }) => 1>,
  Retried<<T>(all: { key: keyof T }[]) => 1>,
  Retried<<T>(value: T, any: any, all: string[], rows: never[][]) => 1>,
  Retried<<T>(options: { value: T; any: any }) => 1>,
  Retried<<T>(options: { done(value: T): 1 }) => 1>,
  Retried<(key: never) => 1>,
];
//=> [true, true, true, true, false, false, false, false]
type AmongOverloads = [
  Retried<Beside<<T>(options: { done(value: T): 1 }) => 1>>,
  Retried<Beside<<T>(value: T, any: any, all: string[]) => 1>>,
  Retried<Beside<<T>(done: (value: T) => 1) => 1>>,
  Retried<Beside<(options: { done(): 1 }) => 1>>,
];
//=> [true, false, false, false]
type Roughly = [
  Rough<[undefined, any, 1]>,
  Rough<[1[]]>[0][number],
  Parameters<Rough<[(a: 1) => 1]>[0]>,
  RequiredKeys<Rough<[{ kind: "a"; run(): 1; any: any; none: never; size: number }]>[0]>,
];
//=> [[unknown, unknown, 1], unknown, never, "kind" | "run"]
type MoreKeys = [
  string extends KeysOfAny<FirstOf<<T extends { id: 1 }>(row: T) => 1>["args"][0]> ? true : false,
  FirstOf<<T extends Date>(day: T) => 1>["args"],
  FirstOf<<T extends Record<string, 1>>(all: T) => 1>["args"],
  FirstOf<<T>(value: T, row: { id: 1 }) => 1>["args"][1],
  WithoutMoreKeys<Record<string, 1>>,
];
//=> [true, [day: Date], [all: Record<string, 1>], { id: 1; }, Record<string, 1>]
type Id = string & { brand: 1 };
type RoughEdges = [Rough<[unknown, Id]>, [] extends Rough<[[1, 2]]>[0] ? true : false];
//=> [[unknown, Id], true]
type NoFallback = Retried<<T>(value: T) => value is T & 1>;
//=> false
type StaysClosed = FirstOf<<T>(value: T, list: { length: number }) => 1>["args"][1];
//=> { length: number; }

// Only a generic overload is opened to more keys, and a type parameter of the surrounding code does not stop a call.
type PlainBesideGeneric = FirstOf<{ (row: { id: 1 }): 1; <T>(row: T): T }>["args"];
//=> [row: { id: 1; }]
const inGenericCode = <Tag>(save: WithReturn<<T>(row: T, tag: Tag) => 1, 2>, tag: Tag) => save(1, tag);
type InGenericCode = ReturnType<typeof inGenericCode>;
//=> 2
