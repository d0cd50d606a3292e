import type { HeadObjectCommand, S3Client } from "@aws-sdk/client-s3";
import { defineWrapper } from "match-args";

// The three ways that the limits page gives for a wrapper that boxes its result, on the AWS client.

declare const s3: S3Client, command: HeadObjectCommand;
const boxed = defineWrapper(
  (fn) =>
    async function (...args) {
      return { value: await fn.apply(this, args) };
    },
);
const orError = defineWrapper(
  (fn) =>
    async function (...args) {
      try {
        return await fn.apply(this, args);
      } catch (cause) {
        return new Error("The call failed", { cause });
      }
    },
);

export const written = (await boxed((head: HeadObjectCommand) => s3.send(head))(command)).value.ContentLength;
//=> number | undefined
export const ofCall = (await boxed(() => s3.send(command))()).value.ContentLength;
//=> number | undefined
const reply = await orError(s3.send.bind(s3))(command);
export const beside = reply instanceof Error ? undefined : reply.ContentLength;
//=> number | undefined
// @ts-expect-error Property 'ContentLength' does not exist
(await boxed(s3.send.bind(s3))(command)).value.ContentLength;
