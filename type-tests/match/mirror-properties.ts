import axios from "axios";
import { t } from "i18next";
import { forward, type Mirror, mirror } from "match-args";

declare const http: {
  <T = string, R = { data: T }>(url: string): Promise<R>;
  (url: URL): Promise<Date>;
  defaults: object;
};
const get = mirror(http, (...args) => forward(http)(...args));
const replies = [get("/a"), get<number>("/a"), get(new URL("a"))] as const;
//=> readonly [Promise<{ data: string; }>, Promise<{ data: number; }>, Promise<Date>]
// @ts-expect-error Type 'unknown' is not assignable to type 'object'
export const defaults: object = get.defaults;
const addedBack = Object.assign(get, { defaults: { base: "/" } }).defaults.base;
//=> string

declare const isDate: Mirror<{ (value: unknown): value is Date; label: string; name: "isDate" }>;
export const year = (value: unknown) => (isDate(value) ? value.getFullYear() : 0);
const name = isDate.name;
//=> string
declare const isList: { <T>(value: T | T[]): value is T[]; label: string };
export const size = (value: 1 | 1[]) => (mirror(isList, (...args) => isList(...args))(value) ? value.length : 0);

declare const translate: { brand: 1; <K extends "a" | "b">(key: K): K extends "a" ? "A" : "B" };
const translated = mirror(translate, (...args) => forward(translate)(...args))("a");
//=> "A"

// The overload that a call picks, also where no type can see why.
interface Find {
  (key: string): "earlier";
  label: string;
}
interface Find {
  (key: string | number): "later";
}
declare const find: Mirror<Find>;
const found = find("a");
//=> "later"

declare const noNew: Mirror<{ <T>(value: T): T; new (): Date }>;
// @ts-expect-error Cannot create an instance of an abstract class
new noNew();

const inline = ["a"].map(
  mirror(
    (text) => text.length,
    (text) => text.indexOf("a"),
  ),
);
//=> number[]

const isRef = mirror(setTimeout, (...args) => forward(setTimeout)(...args))((text) => text.length, 1, "a").hasRef();
//=> boolean
const reply = mirror(axios, (...args) => forward(axios)(...args))<{ id: 1 }>("/a").then(({ data }) => data.id);
//=> Promise<1>
const text = mirror(t, (...args) => forward(t)(...args))("key", { count: 1 });
//=> string

// Two mirrors are compared by their calls.
type Counting<Result> = Mirror<{ <T>(items: T[]): Result; label: string }>;
export const widened = (one: Counting<1>): Mirror<{ <T>(items: T[]): number; other: 1 }> => one;
// @ts-expect-error Type '1' is not assignable to type '2'
export const changed = (one: Counting<1>): Counting<2> => one;

// In generic code, only `properties: "keep"` gives the source's properties.
function cancel<F extends { (): void; cancel(): 1 }>(kept: Mirror<F, { properties: "keep" }>, dropped: Mirror<F>) {
  const cancelled = kept.cancel();
  //=> 1
  // @ts-expect-error Property 'cancel' does not exist
  dropped.cancel();
}
