import type { AnyFunction, Reshape, ReshapeMethods, Shape, Wrapper } from "match-args";

/** The wrapper's other arguments. They must suit every method, and so must the wrapper. */
export type ExtraArgs<S extends Shape, Extra extends unknown[]> = [Reshape<(...args: never[]) => unknown, S>] extends [
  AnyFunction,
]
  ? unknown[] extends S["extra"]
    ? Extra
    : Extract<S["extra"] & (S & { args: never; returns: never })["extra"], unknown[]>
  : [error: "This wrapper does not take every function."];

export function wrapClient<Client extends object, S extends Shape, Extra extends unknown[]>(
  client: Client,
  wrapper: Wrapper<S, Extra>,
  ...extra: ExtraArgs<S, Extra>
): ReshapeMethods<Client, Wrapper<S, Extra>, { deep: true; others: "keep" }> {
  return proxyOf(client, (method) => Reflect.apply(wrapper as Function, undefined, [method, ...extra]));
}

function proxyOf(owner: any, wrap: (method: Function) => Function): any {
  const made = new WeakMap<object, unknown>(); // a method that is read twice is wrapped once
  const make = (member: any) => {
    if (typeof member !== "function") return isNamespace(member) ? proxyOf(member, wrap) : member;
    const wrapped = wrap(member.bind(owner));
    return new Proxy(member, {
      apply: (_, __, args) => Reflect.apply(wrapped, owner, args),
      get: (_, key) => Reflect.get(Object.keys(wrapped).includes(String(key)) ? wrapped : member, key),
    });
  };
  // A proxy may not change what a frozen object holds, so it gets a copy.
  return new Proxy(Object.isFrozen(owner) ? Object.setPrototypeOf({ ...owner }, owner) : owner, {
    set: (_, key, value) => Reflect.set(owner, key, value),
    get(_, key) {
      const member = owner[key]; // read on the owner, whose getters may use #private fields
      const isBuiltIn = [Object, Function].some(({ prototype }) => member === Reflect.get(prototype, key));
      if (Object(member) !== member || isBuiltIn || key === "constructor") return member;
      if (!made.has(member)) made.set(member, make(member));
      return made.get(member);
    },
  });
}

/** As in the type: an object that holds a function at some depth, and is no array, map, date, promise or stream. */
function isNamespace(value: any, seen = new Set<unknown>()): boolean {
  if (!/ (Object|Module)]/.test(Object.prototype.toString.call(value)) || seen.has(value)) return false;
  if ([Symbol.iterator, Symbol.asyncIterator, "then"].some((key) => key in value)) return false;
  seen.add(value);
  const prototype = Object.getPrototypeOf(value) ?? Object.prototype;
  const inherited = prototype === Object.prototype ? [] : Reflect.ownKeys(prototype);
  return (
    inherited.length > 0 || Object.values(value).some((each) => typeof each === "function" || isNamespace(each, seen))
  );
}
