import type { FromObject, WithOptions } from "match-args";

// A limit: a callback without parameters looks like a method.

interface Job {
  id: number;
  onEnd: () => void;
}
type LeftOut = FromObject<Job>;
//=> (options: { id: number; }) => void
type Listed = FromObject<Job, [onEnd: "onEnd"]>;
//=> (onEnd: () => void, options: { id: number; }) => void
type NotGuessed = WithOptions<(job: Job) => void, { ms: number }>;
//=> (job: Job, options: { ms: number; }) => void
