import type { Asyncify } from "match-args";

// The two ways in which the guess at the order of overloads goes wrong.

declare function dead(key: unknown): "first";
declare function dead(key: string): "never called";
declare const deadLater: Asyncify<typeof dead>;

const guessed = [dead("a"), deadLater("a")] as const;
//=> readonly ["first", Promise<"never called">]

interface Find {
  (key: string): "earlier";
}
interface Find {
  (key: unknown): "later";
}
declare const find: Find;
declare const findLater: Asyncify<Find>;

const missed = [find("a"), findLater("a")] as const;
//=> readonly ["later", Promise<"earlier">]
