import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { Redis } from "ioredis";
import { defineWrapper } from "match-args";
import OpenAI from "openai";
import pg from "pg";
import { wrapClient } from "./wrap-client.js";

// Puts the manual's recipe on three real clients. Each talks to a mock that refuses the first request.

const retry = defineWrapper(
  (fn, attempts: number) =>
    async function (...args) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await fn.apply(this, args);
        } catch (error) {
          if (attempt >= attempts) throw error;
        }
      }
    },
);
const unchanged = defineWrapper(
  (fn) =>
    function (...args) {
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
const cache = wrapClient(redis, retry, 2);
console.log(`redis: ${(await cache.get("a"))?.toUpperCase()}, ${cache.status}`);
const stillRedis: Redis = wrapClient(redis, unchanged);
stillRedis.disconnect();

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
const database = wrapClient(postgres, retry, 2);
await database.connect();
console.log(`pg: ${(await database.query<{ name: string }>("select name")).rows[0]?.name.toUpperCase()}`);
await database.end();

const responses = [new Response("", { status: 500 }), Response.json({ choices: [{ message: { content: "hi" } }] })];
const fetch = async () => responses.shift() ?? Response.error();
const openai = wrapClient(new OpenAI({ apiKey: "none", baseURL: "http://127.0.0.1", maxRetries: 0, fetch }), retry, 2);
const completion = await openai.chat.completions.create({ model: "any", messages: [] });
console.log(`openai: ${completion.choices[0]?.message.content?.toUpperCase()}, ${openai.maxRetries}`);
