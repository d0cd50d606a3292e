import type { FromObject, OmitOptions, WithOptions } from "match-args";

// A property that holds a callback is data, even if the callback has no parameters. A method is not.

interface Job {
  id: number;
  onEnd: () => void;
}
type Run = FromObject<Job>;
//=> (options: { id: number; onEnd: () => void; }) => void
type Timed = WithOptions<(job: Job) => void, { ms: number }>;
//=> (job: { id: number; onEnd: () => void; ms: number; }) => void
type Anonymous = OmitOptions<(job: Job) => void, "id">;
//=> (job: { onEnd: () => void; }) => void

declare class Task {
  name: string;
  load: () => Promise<1>;
  describe(): string;
}
type Start = FromObject<Task>;
//=> (options: { name: string; load: () => Promise<1>; }) => void
