import type { Phase } from "#core/phase.js";

type Edit<F> = { open: "generic"; known: "exact" }[Phase<F>];
export const inGenericCode = <F>(): Edit<F> => "generic";
type Known = Edit<() => void>;
//=> "exact"
