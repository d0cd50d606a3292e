import type { TestEvent } from "node:test/reporters";
import { format } from "node:util";

/** One test. It has passed unless there is a `failure`. */
export type Result = { name: string; failure?: string };

/** The name of the test that a worker adds after those of each suite. It fails if the suite threw while loading. */
export const SUITE_END = "the suite loads";

function explain(error: Error): string {
  const cause = error.cause as { expected?: unknown[]; actual?: unknown; message?: string } | undefined;
  // An assertion's own message leaves out most of a long list.
  return cause?.expected?.length === 0 && Array.isArray(cause.actual)
    ? cause.actual.map((each) => format(each)).join("\n")
    : (cause?.message ?? error.message);
}

/** A reporter for `node:test` that prints nothing, and sends each result to the parent process. */
export default async function* sendResults(events: AsyncIterable<TestEvent>): AsyncGenerator<string> {
  for await (const { type, data } of events) {
    if (type === "test:pass") process.send?.({ name: data.name } satisfies Result);
    if (type === "test:fail")
      process.send?.({ name: data.name, failure: explain(data.details.error) } satisfies Result);
  }
  yield "";
}
