import type { NeedsReceiver, Receiver } from "#parts/declared-this.js";
import type { AnyAsFunction, CallableKeys, MethodKey } from "#parts/members.js";
import type { IsNamespace } from "#parts/namespaces.js";
import type {
  IsOptionalKey,
  MethodKeys,
  NamedKeys,
  NoneRequired,
  PlainObjects,
  RequiredKeys,
  Without,
  WithPropertiesOf,
} from "#parts/objects.js";

declare class Secret {
  private key: 1;
  id: 1;
}
interface Growing<T> {
  next: Growing<[T]>;
  value: T;
}
interface Linked {
  next: Linked;
}

type NotPlain = [
  PlainObjects<any>,
  PlainObjects<{ (): 1; id: 1 }>,
  PlainObjects<{ new (): {}; id: 1 }>,
  PlainObjects<[1]>,
  PlainObjects<{}>,
  PlainObjects<Secret>,
  PlainObjects<Date | 1>,
  PlainObjects<{ id: 1 } | 1>,
];
//=> [never, never, never, never, never, never, never, { id: 1; }]

// A function without parameters is a callback only beside data, in a type literal.
type Methods = [
  MethodKeys<{ put(key: 1): 1; onPut: (key: 1) => 1; maybe?(key: 1): 1 }>,
  MethodKeys<{ data: any; none: never }>,
  MethodKeys<{ stop(): void }>,
  MethodKeys<{ stop(): void; id: 1 }>,
];
//=> ["put", never, "stop", never]
type Keys = [
  NamedKeys<{ id: 1; [key: string]: 1 }>,
  RequiredKeys<{ a: 1; b?: 1 }>,
  IsOptionalKey<{ a?: 1 }, "a">,
  NoneRequired<{ a: 1 }>,
  keyof Without<{ a: 1; b: 1 }, "a">,
  WithPropertiesOf<1, {}>,
];
//=> ["id", "a", true, false, "b", 1]
type Callables = [
  CallableKeys<never>,
  CallableKeys<{ a(): 1; b: any; c: undefined; d?: () => 1 }>,
  MethodKey<any, "a">,
  MethodKey<{ a: { "match-args error": "" } }, "a">,
  MethodKey<{ a: any }, "a">,
  AnyAsFunction<any>,
  AnyAsFunction<() => 1>,
];
//=> [never, "a" | "d", "a", "a", never, (...args: any[]) => any, () => 1]
type Namespaces = [
  IsNamespace<{ a: { b(): 1 } }>,
  IsNamespace<{ a: Date; b: unknown }>,
  IsNamespace<{ a: any; b(): 1 }>,
  IsNamespace<Map<1, 1>>,
  IsNamespace<Linked>,
  IsNamespace<Growing<1>>,
];
//=> [true, false, true, false, false, true]
type Receivers = [
  Receiver<() => 1>,
  Receiver<{ (this: any): 1; (this: Date, a: 1): 1 }>,
  NeedsReceiver<(this: void) => 1>,
  NeedsReceiver<(this: Date) => 1>,
];
//=> [unknown, Date, false, true]

// A member of type `unknown` hides no other, and an optional one is data however its absence is typed.
type Edges = [
  IsNamespace<{ a: unknown; b: { c(): 1 } }>,
  MethodKeys<{ put: { put(key: 1): 1 }["put"] | undefined; [key: number]: { put(key: 1): 1 }["put"] }>,
];
//=> [true, never]
