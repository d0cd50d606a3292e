import { openEditor } from "../harness/editor.js";
import type { project } from "../harness/workspace.js";
import { median } from "./median.js";
import { RETRY } from "./scenarios.js";

const PLAIN_PROXY =
  "{ [K in keyof Redis]: Redis[K] extends (...args: infer A) => infer R ? (...args: A) => Promise<Awaited<R>> : never }";

/** The type of `remote` in each row. */
export const COMPLETED: Record<string, string> = {
  "Redis itself": "Redis",
  "a plain mapped proxy": PLAIN_PROXY,
  "AsyncMethods<Redis>": "m.AsyncMethods<Redis>",
  "Remote<Redis>": "m.Remote<Redis>",
  // Each edit makes the compiler read `retry` again. The first of these rows pays for that too, and uses it for nothing.
  "AsyncMethods<Redis>, where retry is read too": "m.AsyncMethods<typeof retry extends object ? Redis : never>",
  "ReshapeMethods<Redis, typeof retry>": "m.ReshapeMethods<Redis, typeof retry>",
  'The same, with others: "keep"': 'm.ReshapeMethods<Redis, typeof retry, { others: "keep" }>',
};

export type Completion = { seconds: number; instantiations: number; entries: number };

/** What completion after `remote.` costs, where `remote` has this type. */
export function completionCost(type: string, edits: number): Completion {
  return completionAfter(
    `import type { Redis } from "ioredis";\nimport type * as m from "match-args";\nimport { defineWrapper } from "match-args";\n${RETRY}\ndeclare const remote: ${type};\nremote.`,
    edits,
  );
}

/** What completion at the end of `text` costs right after an edit: the median of so many edits. The first also parses. */
export function completionAfter(text: string, edits: number, create?: typeof project): Completion {
  const editor = openEditor(`${text}/*here*/ge;\n`, { types: ["node"], lib: ["es2022"] }, create);
  return median(edits, () => {
    editor.touch();
    const started = performance.now();
    const entries = editor.completions("here").length;
    return { seconds: (performance.now() - started) / 1000, instantiations: editor.instantiations(), entries };
  });
}
