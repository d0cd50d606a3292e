import type { Mapper, MapReturn } from "match-args";

// A mapper that changes only one class is not noticed on a generic source.

interface UrlAsText extends Mapper {
  output: this["input"] extends URL ? string : this["input"];
}
declare function same<T>(value: T): T;

type Untrue = MapReturn<typeof same, UrlAsText>;
//=> <T>(value: T) => T
type Fixed = MapReturn<typeof same<URL>, UrlAsText>;
//=> (value: URL) => string
