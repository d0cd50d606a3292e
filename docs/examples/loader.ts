import { readFileSync } from "node:fs";
import type { BodyView, CallerView, Combine, Param, Routed } from "match-args";
import { z } from "zod";

// Callers may give the limit as text, as it comes from a command line; the body gets a number.
const Limit = z.union([z.number(), z.string().transform(Number)]).pipe(z.number().int().positive());

type Read = (path: URL, options: { limit: Param<typeof Limit> }) => string[];

const readLines: BodyView<Read> = (path, { limit }) => readFileSync(path, "utf8").split("\n").slice(0, limit);

const read: CallerView<Read> = (path, { limit }) => readLines(path, { limit: Limit.parse(limit) });

function audit(options: { user: string }): void {
  console.log(`audit: ${options.user} loads a file`);
}

type Callees = [typeof read, typeof audit];

export const load: Combine<Callees> = (path, { user, ...rest }) => {
  const [forRead, forAudit]: Routed<Callees> = [[path, rest], [{ user }]];
  audit(...forAudit);
  return read(...forRead);
};

console.log(`loaded ${load(new URL(import.meta.url), { limit: "2", user: "admin" }).length} lines`);
