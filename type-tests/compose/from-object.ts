import type { FromObject } from "match-args";

interface Copy {
  force?: boolean;
  readonly to: string;
  from: URL;
  mode?: number;
  files: readonly string[];
}
declare class Job {
  private secret: string;
  id: number;
  onProgress: (done: number) => void;
  get label(): string;
  run(times: number): void;
}

type Ordered = FromObject<Omit<Copy, "files">, [from: "from", to: "to", mode: "mode"], 1>;
//=> (from: URL, to: string, mode?: number | undefined, options?: { force?: boolean; } | undefined) => 1
type AllPositional = FromObject<Pick<Copy, "to" | "files">, [target: "to", ...files: "files"[]]>;
//=> (target: string, ...files: string[]) => void
type OptionalThenRest = FromObject<Pick<Copy, "mode" | "files">, [mode: "mode", ...files: "files"[]]>;
//=> (mode?: number | undefined, ...files: string[]) => void
type AllOptions = FromObject<Pick<Copy, "to">>;
//=> (options: { to: string; }) => void
type OptionalThenRequired = FromObject<Pick<Copy, "mode" | "to">, [mode: "mode", to: "to"]>;
//=> { (to: string): void; (mode: number | undefined, to: string): void; }
type OfClass = FromObject<Job, [label: "label"], Job>;
//=> (label: string, options: { id: number; onProgress: (done: number) => void; }) => Job

type WithCallback = FromObject<{ id: 1; onEnd: () => void }, [id: "id"]>;
//=> (id: 1, options: { onEnd: () => void; }) => void

type Twice = FromObject<Copy, ["to", "to"]>;
//=> MatchArgsError<"The key to is listed twice. List each key once.">
type NoArray = FromObject<Copy, [...to: "to"[]]>;
//=> MatchArgsError<"The rest key to is not an array. Give it an array type, or list it without the dots.">
type Either = FromObject<Copy, ["to" | "from"]>;
//=> MatchArgsError<"Each positional must be one key. Make it optional in the object, not in the tuple.">
// @ts-expect-error Type '"form"' is not assignable to type 'keyof Copy'
type Misspelled = FromObject<Copy, ["form"]>;
