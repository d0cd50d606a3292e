import type { BodyView, CallerView, Param, WithOptions } from "match-args";
import { z } from "zod";

// A `Param` can be the options object itself.

const Settings = z.object({ host: z.string(), port: z.number().default(80) });
type Connect = WithOptions<(settings: Param<typeof Settings>) => void, { retries?: number }>;

declare const connect: CallerView<Connect>;
connect({ host: "localhost", retries: 2 });
type Body = BodyView<Connect>;
//=> (settings: { host: string; port: number; retries?: number; }) => void
