import type { Merge } from "match-args";

// `lastParameter` keeps each handler's last object from being taken for its options.

type Saved = { id: string };
type OnSave = Merge<
  [(event: Saved) => void, (event: Saved, by: { name: string }) => void],
  { positional: "align"; lastParameter: "positional" }
>;
//=> (event: Saved, by: { name: string; }) => void
