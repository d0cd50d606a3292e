import assert from "node:assert/strict";
import { test } from "node:test";
import { SUITE_END } from "./reporter.js";

// The process behind a lane. It runs each suite whose URL it is sent.

process.on("message", async (suite: string) => {
  const thrown: unknown = await import(suite).then(
    () => undefined,
    (error) => error,
  );
  // Tests run in the order in which they were declared.
  test(SUITE_END, () => assert.ifError(thrown));
});
