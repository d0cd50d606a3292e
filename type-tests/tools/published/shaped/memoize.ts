import type { Shape, Wrapper } from "match-args";

interface Store<Key, Value> {
  has: (key: Key) => boolean;
  get: (key: Key) => { data: Value; maxAge: number } | undefined;
  set: (key: Key, item: { data: Value; maxAge: number }) => void;
  delete: (key: Key) => void;
}
interface Options<A extends unknown[], Result, Key> {
  maxAge?: number | ((...args: A) => number);
  cacheKey?: (args: A) => Key;
  cache?: Store<Key, Result>;
}
interface Memoized extends Shape {
  extra: [options?: Options<this["args"], this["returns"], this["inferred"]>];
}
declare const memoize: Wrapper<Memoized>;
export default memoize;
