import type { Remote } from "match-args";

// A transport over structured clone that supplies every row of the table in ../proxies.md.
// It never frees a handle: each stream, and each object that stays on the server, is kept for as long as the port is.

/** A worker, or either end of a message channel. */
type Port = { postMessage(message: unknown): void; on(event: string, listener: (message: any) => void): unknown };

/** What stays on the server, under the number `id`. A member of an object that is not listed is absent. */
type Handle = { id: number; kind: "method" | "stream" | "namespace" | "data"; members: Record<string, Handle> };

type Request = { id: number; target: number; action: "read" | "call" | "open"; args: unknown[] };
type Reply = { id: number } & ({ value: unknown } | { handle: Handle } | { failure: Failure; thrown?: unknown });

/** What was thrown, as text. Structured clone may refuse the thing itself, or deliver it empty. */
type Failure = { name: string; message: string };

/** The number of the server's first message, which no request has asked for. */
const ROOT = -1;

function failureOf(thrown: any): Failure {
  try {
    return { name: String(thrown?.name ?? "Error"), message: String(thrown?.message ?? thrown) };
  } catch {
    return { name: "Error", message: "The service threw a value that cannot be described" };
  }
}

/** Reads what nobody may be waiting for, so a failure must not end the process. A getter that throws counts as data. */
function peek(read: () => unknown): any {
  try {
    const value = read();
    if (value instanceof Promise) value.catch(() => {});
    return value;
  } catch {
    return null;
  }
}

const isStream = (value: any): boolean => typeof value?.[Symbol.asyncIterator] === "function";

/** An object that is nothing built in, such as a date or an array. */
const isRecord = (value: any): boolean =>
  Object.prototype.toString.call(value) === "[object Object]" && !(Symbol.iterator in value) && !isStream(value);

function namesOf(owner: object | null): string[] {
  if (owner === null || owner === Object.prototype) return [];
  const own = Object.getOwnPropertyNames(owner).filter((name) => name !== "constructor");
  return [...own, ...namesOf(Object.getPrototypeOf(owner))];
}

/** As in `Remote`, a namespace holds a function or a stream at some depth. */
function kindOf(value: any, seen = new Set<unknown>()): Handle["kind"] {
  if (typeof value === "function") return "method";
  if (isStream(value)) return "stream";
  if (!isRecord(value) || seen.has(value)) return "data";
  seen.add(value);
  return namesOf(value).some(
    (name) =>
      kindOf(
        peek(() => value[name]),
        seen,
      ) !== "data",
  )
    ? "namespace"
    : "data";
}

export function serve(port: Port, service: object): void {
  const targets: { owner: any; read(): any }[] = [];

  function handleOf(read: () => any, owner?: object, seen = new Map<unknown, Handle>()): Handle {
    const value = peek(read);
    const known = seen.get(value);
    if (known) return known;
    const kind = kindOf(value);
    // Data is read anew each time. Anything else stays what it was, even if the service replaces it.
    const handle: Handle = {
      id: targets.push({ owner, read: kind === "data" ? read : () => value }) - 1,
      kind,
      members: {},
    };
    if (!isRecord(value)) return handle;
    seen.set(value, handle);
    for (const name of namesOf(value).filter((each) => peek(() => value[each]) !== undefined)) {
      handle.members[name] = handleOf(() => (kind === "data" ? read() : value)?.[name], value, seen);
    }
    return handle;
  }

  async function answer({ id, target, action, args }: Request): Promise<Reply> {
    const { owner, read } = targets[target] ?? { read: () => undefined };
    if (action === "open") {
      const iterator = read()[Symbol.asyncIterator]();
      const relay = (name: string) => async (value: unknown) =>
        (await iterator[name]?.(value)) ?? { done: true, value };
      return { id, handle: handleOf(() => ({ next: relay("next"), return: relay("return"), throw: relay("throw") })) };
    }
    const value = await (action === "call" ? Reflect.apply(read(), owner, args) : read());
    // Of the objects that a call returns, only a stream and one of the method's own class stay here.
    const Kind = owner.constructor ?? Object;
    const isOwnKind = Kind === Object ? value?.constructor === Object : value instanceof Kind;
    const stays = isStream(value) || (kindOf(value) !== "data" && (action === "read" || isOwnKind));
    return stays ? { id, handle: handleOf(() => value, owner) } : { id, value };
  }

  async function reply(id: number, make: () => Reply | Promise<Reply>): Promise<void> {
    try {
      port.postMessage(await make());
    } catch (thrown) {
      const failure = failureOf(thrown);
      try {
        port.postMessage({ id, failure, thrown } satisfies Reply);
      } catch {
        port.postMessage({ id, failure } satisfies Reply);
      }
    }
  }

  void reply(ROOT, () => ({ id: ROOT, handle: handleOf(() => service, {}) }));
  port.on("message", (request: Request) => reply(request?.id, () => answer(request)));
}

function errorOf({ name, message }: Failure, thrown: unknown): Error {
  return Object.assign(thrown instanceof Error ? thrown : new Error(message, { cause: thrown }), { name, message });
}

/** Call it while the port is open. Once the port closes or the worker ends, every call is rejected. */
export function connect<Service extends object>(port: Port): Promise<Remote<Service>> {
  const waiting = new Map<number, (reply: Reply) => void>();
  let nextId = 0;
  let ended: string | undefined;

  function end(message: string): void {
    ended ??= message;
    for (const [id, settle] of waiting) settle({ id, failure: { name: "Error", message } });
  }
  port.on("message", (reply: Reply) => waiting.get(reply?.id)?.(reply));
  port.on("messageerror", (error) => end(`A reply could not be read: ${failureOf(error).message}`));
  port.on("error", (error) => end(`The worker failed: ${failureOf(error).message}`));
  port.on("exit", (code) => end(`The worker exited with code ${code}`));
  port.on("close", () => end("The port was closed"));

  const replyTo = (id: number): Promise<any> =>
    new Promise((resolve, reject) => {
      waiting.set(id, (reply: Reply) => {
        waiting.delete(id);
        if ("failure" in reply) reject(errorOf(reply.failure, reply.thrown));
        else resolve("handle" in reply ? clientOf(reply.handle) : reply.value);
      });
    });

  async function send(target: number, action: Request["action"], args: unknown[] = []): Promise<any> {
    if (ended) throw new Error(ended);
    const id = nextId++;
    port.postMessage({ id, target, action, args } satisfies Request);
    return replyTo(id);
  }

  /** It can be used as a generator, and be iterated as often as the stream on the server can. */
  function streamOf(open: () => Promise<AsyncIterable<unknown>>, reply?: Promise<unknown>) {
    async function* items(): AsyncGenerator<unknown, unknown, undefined> {
      return yield* await open();
    }
    const own = items();
    // A generator that is ended before its first item never runs, so nothing else would wait for the reply.
    const ending = (name: "return" | "throw") => (value: unknown) => {
      reply?.catch(() => {});
      return own[name](value);
    };
    return {
      next: own.next.bind(own),
      return: ending("return"),
      throw: ending("throw"),
      [Symbol.asyncIterator]: items,
    };
  }

  function clientOf({ id, kind, members }: Handle): any {
    if (kind === "stream")
      return streamOf(() => send(id, "open").then((iterator) => ({ [Symbol.asyncIterator]: () => iterator })));
    // Only the reply tells whether a method gives a value or a stream, so its result can be used as either.
    if (kind === "method") {
      return (...args: unknown[]) => {
        const reply = send(id, "call", args);
        return Object.assign(
          reply,
          streamOf(() => reply, reply),
        );
      };
    }
    // Data gets its members too, since its type may be a namespace whose optional functions are all absent.
    const getters = Object.entries(members).map(([name, member]) => [name, { get: () => clientOf(member) }] as const);
    const usable = getters.filter(([name]) => kind === "namespace" || !(name in Promise.prototype));
    return Object.defineProperties(kind === "data" ? peek(() => send(id, "read")) : {}, Object.fromEntries(usable));
  }

  return replyTo(ROOT);
}
