import type { AnyFunction, Reshape, Shape } from "match-args";

// A library's own proxy type knows its transport, and lets `Reshape` make its calls.

export type Received<Value> = Value extends { handle: true } ? Handle<Value> : Value;
export interface Called extends Shape {
  output: (...args: this["args"]) => Promise<Received<Awaited<this["returns"]>>>;
}
// In place of: Member extends (...args: infer A) => infer R ? (...args: A) => Promise<Received<Awaited<R>>> : …
export type Far<Member> = Member extends AnyFunction ? Reshape<Member, Called> : Promise<Received<Member>>;
export type Handle<Target> = { [Key in keyof Target]: Far<Target[Key]> } & { release(): void };

interface Folder {
  handle: true;
  open(name: string): Folder;
  open(name: string, encoding: "utf8"): string;
}
declare const root: Handle<Folder>;
const text = (await root.open("docs")).open("notes.txt", "utf8");
//=> Promise<string>
