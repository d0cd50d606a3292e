import type { AnyFunction, ReshapeMethods, Shape, Wrapper } from "match-args";

/** The named methods of `client`, each bound to it and wrapped. Nothing else is in the result, so its type cannot be untrue. */
export function wrapMethods<Client extends Record<Name, AnyFunction>, Name extends keyof Client, S extends Shape>(
  client: Client,
  names: readonly [Name, ...Name[]],
  wrapperFor: (name: Name) => Wrapper<S>,
): ReshapeMethods<Pick<Client, Name>, Wrapper<S>, { deep: true }> {
  const wrapped = (name: Name) => {
    const method = (...args: unknown[]) => Reflect.apply(client[name], client, args);
    return [name, Reflect.apply(wrapperFor(name), undefined, [method])];
  };
  return Object.fromEntries(names.map(wrapped));
}
