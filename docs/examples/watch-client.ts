import type { Wrapper } from "match-args";

/** `client` with a wrapper on each method. The wrapper must leave the calls as they are, so the client's own type stays true. */
export function watchClient<Client extends object>(client: Client, wrapperFor: (name: PropertyKey) => Wrapper): Client {
  const made = new Map<PropertyKey, [method: Function, watched: Function]>();
  const watch = (name: PropertyKey, method: Function): Function => {
    const [known, watched] = made.get(name) ?? [];
    if (watched && known === method) return watched;
    const wrapped = wrapperFor(name)((...args: unknown[]) => Reflect.apply(method, client, args));
    made.set(name, [method, new Proxy(method, { apply: (_, __, args) => wrapped(...args) })]);
    return watch(name, method);
  };
  // Everything runs on the client itself, whose methods and accessors may use #private fields.
  return new Proxy(client, {
    apply: (_, __, args) => watch("()", client as Function)(...args),
    set: (_, name, value) => Reflect.set(client, name, value),
    get(_, name) {
      const member: unknown = Reflect.get(client, name);
      // A proxy must give a read-only property as it is, so an own method of a frozen object is not watched.
      const isFixed = Object.getOwnPropertyDescriptor(client, name)?.writable === false;
      return typeof member === "function" && name !== "constructor" && !isFixed ? watch(name, member) : member;
    },
  });
}
