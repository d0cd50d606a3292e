/** The clients that the calls are made on. */
export const CLIENTS = `import { DeleteObjectCommand, HeadObjectCommand, ListObjectsV2Command, type S3, type S3Client } from "@aws-sdk/client-s3";
import type { Client as Elastic } from "@elastic/elasticsearch";
import type { AxiosInstance } from "axios";
import type { Got } from "got";
import type { Redis } from "ioredis";
import type { KyInstance } from "ky";
import type { Collection } from "mongodb";
import type { Connection, ResultSetHeader } from "mysql2/promise";
import type { OpenAI } from "openai";
import type { Client as Postgres } from "pg";
import type { Locator, Page } from "playwright-core";
import * as dns from "node:dns/promises";
import * as fs from "node:fs/promises";
type Order = { id: number; total: number; tags: string[] };
declare const aws: S3Client, s3: S3, elastic: Elastic, axios: AxiosInstance, got: Got, redis: Redis, ky: KyInstance;
declare const orders: Collection<Order>, mysql: Connection, openai: OpenAI, pg: Postgres, page: Page, link: Locator;`;

/** Calls that people put behind a retry, by client: a callee, and what follows it. */
export const CALLS: Record<string, [callee: string, rest: string][]> = {
  "AWS S3": [
    ["aws.send", '(new HeadObjectCommand({ Bucket: "b", Key: "k" }))'],
    ["aws.send", '(new ListObjectsV2Command({ Bucket: "b" }), { requestTimeout: 500 })'],
    ["aws.send", '(new DeleteObjectCommand({ Bucket: "b", Key: "k" }), () => {})'],
    ["s3.putObject", '({ Bucket: "b", Key: "k", Body: "text" })'],
  ],
  pg: [
    ["pg.query", '<Order>("select * from orders")'],
    ["pg.query", '<Order>({ text: "select * from orders where id = $1", values: [7] })'],
    ["pg.query", '("delete from orders where id = $1", [7])'],
    ["pg.end", "()"],
  ],
  mysql2: [
    ["mysql.execute", '<ResultSetHeader>("delete from orders where id = ?", [7])'],
    ["mysql.query", '({ sql: "select 1" })'],
    ["mysql.ping", "()"],
  ],
  MongoDB: [
    ["orders.findOne", "({ total: { $gt: 5 } })"],
    ["orders.findOne", "<{ total: number }>({ id: 7 }, { projection: { total: 1 } })"],
    ["orders.distinct", '("tags")'],
    ["orders.findOneAndDelete", "({ id: 7 })"],
    ["orders.insertOne", "({ id: 7, total: 1, tags: [] })"],
  ],
  Elasticsearch: [
    ["elastic.search", '<Order>({ index: "orders", size: 5 })'],
    ["elastic.count", '({ index: "orders" }, { meta: true })'],
    ["elastic.mget", '<Order>({ index: "orders", ids: ["7"] })'],
  ],
  "axios, got, ky": [
    ["axios.put", '<Order>("/orders/7", { total: 1 })'],
    ["axios", '<Order>("/orders/7")'],
    ["got.post", '("/orders", { responseType: "buffer" })'],
    ["got.post", '<Order>("/orders", { responseType: "json" })'],
    ["ky.post", '<Order>("/orders", { json: { total: 1 } })'],
  ],
  ioredis: [
    ["redis.hgetall", '("order:7")'],
    ["redis.set", '("lock", "1", "PX", 500, "NX")'],
    ["redis.spop", '("jobs")'],
    ["redis.zrange", '("scores", 0, "9", "WITHSCORES")'],
  ],
  OpenAI: [
    ["openai.responses.create", '({ model: "m", input: "hello" })'],
    ["openai.responses.create", '({ model: "m", input: "hello", stream: true })'],
    ["openai.embeddings.create", '({ model: "m", input: "hello" })'],
  ],
  Playwright: [
    ["page.evaluate", "(() => document.title)"],
    ["page.$$eval", '("img", (images) => images.map((image) => image.src))'],
    ["page.$", '("button")'],
    ["page.waitForEvent", '("popup")'],
    ["link.evaluate", "((element, suffix) => element.id + suffix, '!')"],
  ],
  Node: [
    ["fs.readFile", '("notes.txt", "utf8")'],
    ["fs.readdir", '(".", { withFileTypes: true })'],
    ["fs.mkdir", '("a/b", { recursive: true })'],
    ["dns.lookup", '("localhost", { all: true })'],
  ],
};
