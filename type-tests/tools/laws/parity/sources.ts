/**
 * A function with one signature, a call that it takes or refuses, and the parameters and result of an annotation for it.
 * `Row` is a type parameter of the code around the use.
 */
export type Source = [type: string, args: string, parameters: string, result: string];

export const SOURCES: Record<string, Source> = {
  plain: ["(key: string, size?: number) => number", '"a", 1', "key: string", "number"],
  wide: ["(key: string | number) => Date", "1", "key: number", "Date"],
  empty: ["() => void", "", "", "void"],
  rest: ["(...keys: string[]) => string | null", '"a", "b"', "key: string", "string | null"],
  promising: ['(key: string) => Promise<"a">', '"a"', "key: string", 'Promise<"a">'],
  generic: ["<T>(key: string, items: T[]) => T", '"a", [new Date()]', "key: string, items: Date[]", "Date"],
  bounded: ["<T extends string>(key: T) => Promise<T[]>", '"a"', "key: string", "Promise<string[]>"],
  property: ["{ (key: string): boolean; size: number }", '"a"', "key: string", "boolean"],
  owned: ["(key: string, row: Row) => Row", '"a", row', "key: string, row: Row", "Row"],
  ownedLater: ["(key: string) => Promise<Row | undefined>", '"a"', "key: string", "Promise<Row | undefined>"],
  mistyped: ["(key: string) => number", "1", "key: number", "number"],
  method: ["(this: Date, key: string) => number", '"a"', "this: Date, key: string", "number"],
};
