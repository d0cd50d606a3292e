import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { GetObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { defineWrapper } from "match-args";

// Retries the AWS client's own `send` against a mock, which fails twice and then answers.

const retry = defineWrapper(
  (fn, attempts: number) =>
    async function (...args) {
      for (let attempt = 1; ; attempt++) {
        try {
          return await fn.apply(this, args);
        } catch (error) {
          if (attempt >= attempts) throw error;
          console.log(`attempt ${attempt} failed`);
        }
      }
    },
);

let requests = 0;
const mock = createServer((_, response) => response.writeHead(++requests < 3 ? 503 : 200).end("hello"));
await once(mock.listen(0, "127.0.0.1"), "listening");

// With all of this in code, the client looks for nothing elsewhere, and makes one request for each call.
const s3 = new S3Client({
  endpoint: `http://127.0.0.1:${(mock.address() as AddressInfo).port}`,
  forcePathStyle: true,
  region: "us-east-1",
  credentials: { accessKeyId: "made-up", secretAccessKey: "made-up" },
  defaultsMode: "standard",
  maxAttempts: 1,
});

const send = retry(s3.send.bind(s3), 3);
// Only the output of this command has a `Body`.
const { Body } = await send(new GetObjectCommand({ Bucket: "notes", Key: "today.txt" }));
console.log(`read "${await Body?.transformToString()}" after ${requests} requests`);

s3.destroy();
mock.close();
