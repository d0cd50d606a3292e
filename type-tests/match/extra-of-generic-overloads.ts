import type { Shape, Wrapper } from "match-args";

// An extra argument must suit every overload. Of a source that is `any` it sees `any`.
interface Seeing extends Shape {
  extra: [see: (result: this["returns"]) => void];
  output: (...args: this["args"]) => this["returns"][];
}
declare const seeing: Wrapper<Seeing>;
seeing(null as any, (result) => {
  const ofAny = result;
  //=> any
});

// A callback may be handed the erased arguments and result of a generic overload. No argument can supply them.
declare const pick: { <T>(items: T[]): T; (index: number): "index" };
interface SeeingArgs extends Shape {
  extra: [see: (args: this["args"]) => void];
  output: (...args: this["args"]) => this["returns"][];
}
interface WithArgs extends Shape {
  extra: [args: this["args"]];
  output: () => this["returns"];
}
interface WithFallback extends Shape {
  extra: [fallback: this["returns"]];
  output: (...args: this["args"]) => this["returns"][];
}
declare const seeingArgs: Wrapper<SeeingArgs>, withArgs: Wrapper<WithArgs>, withFallback: Wrapper<WithFallback>;
seeing(pick, (result: unknown) => {});
seeingArgs(pick, (args: [unknown[]] | [number]) => {});
declare const same: { <T>(value: T): T; (value: 1): 1 };
// @ts-expect-error ChosenByCaller
withArgs(same, [1]);
// @ts-expect-error ChosenByCaller
withFallback(same, 1);

// A generic overload whose result is fixed takes a fallback.
declare const count: { <T>(items: T[]): number; (text: string): number };
const counted = withFallback(count, 0)("abc");
//=> number[]
