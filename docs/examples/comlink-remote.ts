import { MessageChannel, type MessagePort } from "node:worker_threads";
import { type Endpoint, expose, transferHandlers, wrap } from "comlink";
import type { Remote } from "match-args";

// comlink sends the messages. These lines add what `Remote` promises beyond that: handles, streams and whole promises.

/** Serves an object, an instance or a module. */
export function serve(port: MessagePort, service: object): void {
  expose(handleTo(service), port as unknown as Endpoint);
}

export function connect<Service extends object>(port: MessagePort): Remote<Service> {
  return near(wrap(port as unknown as Endpoint), true);
}

// A handle or a stream stays where it is, and is served on a port of its own.
const handles = new WeakSet<object>();
transferHandlers.set("match-args remote", {
  canHandle: (value): value is any => handles.has(Object(value)) || Symbol.asyncIterator in Object(value),
  serialize(value: any): [MessagePort, any[]] {
    const { port1, port2 } = new MessageChannel();
    serve(port1, handles.has(value) ? value : value[Symbol.asyncIterator]());
    return [port2, [port2]];
  },
  deserialize: connect,
});

/** `owner`, with a handle in place of each namespace, and of each result of its own class. Any other result is copied. */
function handleTo(owner: any): object {
  if (handles.has(owner)) return owner;
  const isOwn = (result: any) => result === owner || (isInstance(owner) && result instanceof owner.constructor);
  const handle = new Proxy(
    {},
    {
      get(_, name) {
        const member = owner[name];
        if (typeof member !== "function") return isNamespace(member) ? handleTo(member) : member;
        const settled = (result: unknown) => (isOwn(result) ? handleTo(result) : result);
        return new Proxy(member, { apply: async (_, __, args) => settled(await member.apply(owner, args)) });
      },
    },
  );
  handles.add(handle);
  return handle;
}

const isInstance = (value: object): boolean => ![Object.prototype, null].includes(Object.getPrototypeOf(value));

/** An object that has methods, or holds a function a few levels down, and is no array, map, date, promise, error or stream. */
function isNamespace(value: any, levels = 4): boolean {
  if (!/ (Object|Module)]/.test(Object.prototype.toString.call(value)) || Symbol.asyncIterator in value) return false;
  if (isInstance(value) && Reflect.ownKeys(Object.getPrototypeOf(value)).length > 1) return true;
  return levels > 0 && Object.values(value).some((each) => typeof each === "function" || isNamespace(each, levels - 1));
}

/** comlink's proxy has just `then`, and a call gives just a promise. This one is a whole promise or stream once it is used as one. */
function near(far: any, isRoot = false): any {
  const proxy = new Proxy(far, {
    apply: (_, __, args) => alsoStream(far(...args)),
    get(_, name) {
      if (!["then", "catch", "finally", Symbol.asyncIterator].includes(name)) return near(far[name]);
      if (isRoot) return name === Symbol.asyncIterator ? () => proxy : undefined;
      const read = alsoStream(Promise.resolve(far).then(present));
      return Reflect.get(read, name).bind(read);
    },
  });
  return proxy;
}

/** No proxy can know in advance that an optional member is absent. Its promise is then rejected, and so holds nothing untrue. */
function present(value: unknown): unknown {
  if (value === undefined) throw new Error("The service has no such member now.");
  return value;
}

function alsoStream(reply: Promise<any>): object {
  const relay = (step: string) => (value: unknown) => reply.then((stream) => stream[step](value));
  const stream = { next: relay("next"), return: relay("return"), throw: relay("throw") };
  return Object.assign(reply, stream, { [Symbol.asyncIterator]: () => stream });
}
