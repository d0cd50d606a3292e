import type { Remote } from "match-args";

// A generic method may give a wider result than the true one, unless it returns a promise already.

type Prefs = { theme: "dark" | "light"; title: string };
declare const api: Remote<{
  get<K extends keyof Prefs>(key: K): Prefs[K];
  box<T>(value: T): { value: T };
  fetch<K extends keyof Prefs>(key: K): Promise<Prefs[K]>;
}>;

const results = [api.get("theme"), api.box(1), api.fetch("theme")] as const;
//=> readonly [Promise<string>, Promise<{ value: unknown; }>, Promise<"dark" | "light">]
