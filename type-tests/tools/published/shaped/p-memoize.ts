import type { Shape, Wrapper } from "match-args";

interface Store<Key, Value> {
  has: (key: Key) => Promise<boolean> | boolean;
  get: (key: Key) => Promise<Value | undefined> | Value | undefined;
  set: (key: Key, value: Value) => unknown;
  delete: (key: Key) => unknown;
}
interface Options<A extends unknown[], Value, Key> {
  cacheKey?: (args: A) => Key;
  cache?: Store<Key, Value> | false;
  // Where nothing says otherwise, the key is the first argument.
  shouldCache?: (
    value: Value,
    call: { key: unknown extends Key ? A[0] : Key; argumentsList: A },
  ) => boolean | Promise<boolean>;
}
interface Memoized extends Shape {
  input: (...args: this["args"]) => Promise<this["returns"]>;
  extra: [options?: Options<this["args"], this["returns"], this["inferred"]>];
}
declare const pMemoize: Wrapper<Memoized>;
export default pMemoize;
