import type { Socket } from "node:net";
import type { Dispatch } from "match-args";

// The first argument picks the overload, and so types the listener.

declare const socket: Dispatch<Pick<Socket, "on">>;
socket("on", "close", (hadError) => {
  const given = hadError;
  //=> boolean
});
// Another event goes to the catch-all.
socket("on", "mine", (value: Date) => value);

declare const call: Dispatch<{
  on(event: "data" | "line", listener: (text: string) => void): 1;
  on(event: "exit", listener: (code: number) => void): 2;
}>;
const picked = [call("on", "line", (text) => text.trim()), call("on", "exit", (code) => code.toFixed())] as const;
//=> readonly [1, 2]
// @ts-expect-error is not assignable to
call("on", "exit", (code: string) => code);
