import type * as os from "node:os";
import type { Remote } from "match-args";

// One client with data, a namespace and a generic method.

type Prefs = { port: number; host: string };
interface Server {
  started: Date;
  os: typeof os;
  set<Key extends keyof Prefs>(key: Key, value: Prefs[Key]): Prefs[Key];
}
declare const server: Remote<Server>;

const replies = [server.started, server.os.hostname(), server.set("port", 80)] as const;
//=> readonly [Promise<Date>, Promise<string>, Promise<number>]
// @ts-expect-error Argument of type 'string' is not assignable to parameter of type 'number'
server.set("port", "oops");
