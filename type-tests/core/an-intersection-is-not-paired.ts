import type { Mirror, ReshapeMethods, Shape, Wrapper } from "match-args";
import type { ApartIfOverloaded, WithoutApart } from "#core/unpaired.js";

type Bare = [ApartIfOverloaded<() => 1>, WithoutApart<Date & ApartIfOverloaded<{ (): 1; (a: 1): 2 }>>];
//=> [unknown, Date]

// Each assignment below crashes a compiler if the types are bare interfaces.

interface Listed extends Shape {
  output: (...args: this["args"]) => this["returns"][];
}
type Client<Calls, Kind> = ReshapeMethods<Calls & { kind: Kind }, Wrapper<Listed>, { others: "keep" }>;
declare const either: Client<{ (id: string): 1; (id: number): 1 }, "pg" | "my">;
export const one: Client<(id: string) => 1, "pg"> | Client<(id: string) => 1, "my"> = either;

declare const echo: Mirror<{ <T>(value: T): T; kind: "a" }>;
// @ts-expect-error is not assignable to type
export const more: Mirror<{ <T>(value: T): T; (): 1; kind: "a" }> | { kind: "x" } = echo;
declare const three: Mirror<{ <T>(value: T): T; (): 1; (a: 1, b: 2): 2; kind: "a" }>;
export const fewer: Mirror<{ <T>(value: T): T; (): 1; kind: "a" }> | { kind: "x" } = three;
