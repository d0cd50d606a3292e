import type { Socket } from "node:net";
import type { Args } from "match-args";

// The listener of one event, without that of the catch-all overload.

type Listener<Event> = Extract<Args<Socket["on"]>, [Event, unknown]>[1];

type OnClose = Listener<"close">;
//=> (hadError: boolean) => void
