import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { Redis } from "ioredis";
import { defineWrapper } from "match-args";
import OpenAI from "openai";
import pg from "pg";
import { watchClient } from "./watch-client.js";
import { wrapMethods } from "./wrap-methods.js";

// Puts the manual's recipes on three real clients. Each talks to a mock that refuses the first request.

const retry = defineWrapper(
  (fn) =>
    async function (...args) {
      try {
        return await fn.apply(this, args);
      } catch {
        return await fn.apply(this, args);
      }
    },
);
const names: PropertyKey[] = [];
const traced = (name: PropertyKey) =>
  defineWrapper(
    (fn) =>
      function (...args) {
        names.push(name);
        return fn.apply(this, args);
      },
  );

/** A server on this machine that gives these answers in turn, one for each piece of data that it gets. */
async function mock(answers: (string | Buffer)[]) {
  const server = createServer((socket) => socket.on("data", () => socket.write(answers.shift() ?? ""))).unref();
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { host: "127.0.0.1", port: (server.address() as AddressInfo).port };
}

const redisAt = await mock(["-ERR busy\r\n", "$5\r\nhello\r\n"]);
const redis = new Redis({ ...redisAt, enableReadyCheck: false, disableClientInfo: true, protocol: 2 });
const watched: Redis = watchClient(redis, traced);
const cache = wrapMethods(watched, ["get", "lpop"], () => retry);
console.log(
  `redis: ${(await cache.get("a"))?.toUpperCase()}, ${watched.status}, ${watched.pipeline().get("a").length}`,
);
watched.disconnect();

/** A message of the Postgres protocol: its kind, its length and its text. */
function message(kind: string, text: string): Buffer {
  const bytes = Buffer.from(`${kind}....${text}`);
  bytes.writeInt32BE(bytes.length - 1, 1);
  return bytes;
}
const ready = (...before: Buffer[]) => Buffer.concat([...before, message("Z", "I")]);
const pgAt = await mock([
  ready(message("R", "\0\0\0\0")),
  ready(message("E", "Mbusy\0\0")),
  ready(
    message("T", `\0\x01name\0${"\0".repeat(18)}`),
    message("D", "\0\x01\0\0\0\x03Ada"),
    message("C", "SELECT 1\0"),
  ),
]);
const postgres = new pg.Client({ ...pgAt, user: "a", database: "a", ssl: false });
const watchedPg = watchClient(postgres, traced);
const database = wrapMethods(watchedPg, ["query"], () => retry);
await watchedPg.connect();
console.log(`pg: ${(await database.query<{ name: string }>("select name")).rows[0]?.name.toUpperCase()}`);
await watchedPg.end();

const responses = [new Response("", { status: 500 }), Response.json({ choices: [{ message: { content: "hi" } }] })];
const fetch = async () => responses.shift() ?? Response.error();
const openai = new OpenAI({ apiKey: "none", baseURL: "http://127.0.0.1", maxRetries: 0, fetch });
const { create } = wrapMethods(watchClient(openai.chat.completions, traced), ["create"], () => retry);
const completion = await create({ model: "any", messages: [] });
console.log(`openai: ${completion.choices[0]?.message.content?.toUpperCase()}`);
console.log(names.join(" "));
