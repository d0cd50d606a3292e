import type { MessagePort, Worker } from "node:worker_threads";
import type { Remote } from "match-args";

// A transport over structured clone that supplies every row of the table in ../proxies.md.

/** An object that stays in the worker. A member that is not listed is absent. */
type Handle = { id: number; members: Record<string, "method" | "stream" | "data" | Handle> };

/** A request with arguments calls the member, and one without reads it. */
type Request = { id: number; target: number; name: string; args: unknown[] | undefined };
type Reply = { id: number } & ({ value: unknown } | { handle: Handle } | { error: unknown });

const isObject = (value: unknown): value is Record<string, unknown> => typeof value === "object" && value !== null;

const isStream = (value: unknown): value is AsyncIterable<unknown> => isObject(value) && Symbol.asyncIterator in value;

function namesOf(owner: object | null): string[] {
  if (owner === null || owner === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(owner).filter((name) => name !== "constructor");
  return [...own, ...namesOf(Object.getPrototypeOf(owner))];
}

/** As in `Remote`: it holds a function at some depth, and is nothing built in, such as a date or an array. */
function isNamespace(value: unknown, seen = new Set<unknown>()): value is Record<string, unknown> {
  if (Object.prototype.toString.call(value) !== "[object Object]" || !isObject(value) || seen.has(value)) return false;
  seen.add(value);
  const members = namesOf(value).map((name) => value[name]);
  return members.some((member) => typeof member === "function" || isStream(member) || isNamespace(member, seen));
}

export function serve(port: MessagePort, service: object): void {
  const targets: any[] = [];
  const handles = new Map<object, Handle>();

  function handleOf(owner: any): Handle {
    const known = handles.get(owner);
    if (known) return known;
    const handle: Handle = { id: targets.push(owner) - 1, members: {} };
    handles.set(owner, handle);
    for (const name of namesOf(owner)) {
      const member: unknown = owner[name];
      if (typeof member === "function") handle.members[name] = "method";
      else if (isStream(member)) handle.members[name] = "stream";
      else if (isNamespace(member)) handle.members[name] = handleOf(member);
      else if (member !== undefined) handle.members[name] = "data";
    }
    return handle;
  }

  async function answer({ id, target, name, args }: Request): Promise<Reply> {
    const owner = targets[target];
    const value: unknown = await (args ? owner[name](...args) : owner[name]);
    if (isStream(value)) {
      const iterator = value[Symbol.asyncIterator]();
      const close = async () => (await iterator.return?.()) ?? { done: true };
      return { id, handle: handleOf({ next: () => iterator.next(), return: close }) };
    }
    const isOwnKind = isNamespace(value) && Object.getPrototypeOf(value) === Object.getPrototypeOf(owner);
    return isOwnKind ? { id, handle: handleOf(value) } : { id, value };
  }

  port.postMessage(handleOf(service));
  port.on("message", async (request: Request) => {
    try {
      port.postMessage(await answer(request));
    } catch (error) {
      port.postMessage({ id: request.id, error });
    }
  });
}

export async function connect<Service extends object>(worker: Worker): Promise<Remote<Service>> {
  const root = await new Promise<Handle>((resolve, reject) => worker.once("message", resolve).once("error", reject));
  const waiting = new Map<number, (reply: Reply) => void>();
  let nextId = 0;
  worker.on("message", (reply: Reply) => {
    waiting.get(reply.id)?.(reply);
    waiting.delete(reply.id);
  });

  const send = (target: number, name: string, args?: unknown[]): Promise<any> =>
    new Promise((resolve, reject) => {
      const id = nextId++;
      worker.postMessage({ id, target, name, args } satisfies Request);
      waiting.set(id, (reply) =>
        "error" in reply ? reject(reply.error) : resolve("handle" in reply ? clientOf(reply.handle) : reply.value),
      );
    });

  const streamOf = (open: () => Promise<AsyncIterator<unknown>>): AsyncIterable<unknown> => ({
    async *[Symbol.asyncIterator]() {
      const iterator = await open();
      yield* { [Symbol.asyncIterator]: () => iterator };
    },
  });

  function memberOf({ id, members }: Handle, name: string): unknown {
    const member = members[name];
    if (typeof member === "object") return clientOf(member);
    if (member === "data") return send(id, name);
    if (member === "stream") return streamOf(() => send(id, name));
    // Only the reply tells whether a method gives a value or a stream, so its result can be used as either.
    return (...args: unknown[]) => {
      const reply = send(id, name, args);
      return Object.assign(
        reply,
        streamOf(() => reply),
      );
    };
  }

  function clientOf(handle: Handle): any {
    const getters = Object.keys(handle.members).map((name) => [name, { get: () => memberOf(handle, name) }]);
    return Object.defineProperties({}, Object.fromEntries(getters));
  }

  return clientOf(root);
}
