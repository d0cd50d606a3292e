import type { Published } from "./wrappers.js";

/**
 * An expression over the wrapper `W`.
 *
 *   "good"        if it compiles with the published wrapper, it must with ours, and have as good a type
 *   "members"     the same, for the properties of its type
 *   "wrong"       if the published wrapper refuses it, ours must
 */
export type Use = { kind: "good" | "members" | "wrong"; code: string; isOverloaded?: boolean };

function sources(result: (type: string) => string): string {
  return `{
  one(count: number, unit?: string): ${result("string")};
  text(text: string): ${result("string")};
  bare(): ${result("string")};
  first<T>(items: T[]): ${result("T")};
  year(this: Owner, add: number): ${result("string")};
  open: { (fd: number): ${result('"fd"')}; (path: string, flag: boolean): ${result('"path"')} };
  list: { (page: number): ${result('"page"')}; (): ${result('"all"')} };
  tagged: ((count: number) => ${result("string")}) & { tag: "t" };
}`;
}

export const SOURCES: string = `/// <reference types="node" />
interface Owner { id: number }
declare const owner: Owner;
declare function isText(value: unknown): value is string;
declare const now: ${sources((type) => type)};
declare const soon: ${sources((type) => `Promise<${type}>`)};`;

/** The uses on one group of sources, `now` or `soon`. `inline` goes before an inline function of that group. */
function usesOn({ call, withOptions = [] }: Published, group: string, inline: string): Use[] {
  const wrap = (source: string, form = call): string => `W(${form.replace("$", () => source)})`;
  const all = (kind: Use["kind"], codes: string[]): Use[] =>
    codes.map((code) => ({ kind, code, isOverloaded: /\.(open|list)\b/.test(code) }));
  const [one, first, open] = [`${group}.one`, `${group}.first`, `${group}.open`];
  const needNumber = withOptions.filter((form) => form.includes("toFixed"));
  const others = withOptions.filter((form) => !needNumber.includes(form));
  return [
    ...all("good", [
      ...[call, ...withOptions].map((form) => `${wrap(one, form)}(1, "a")`),
      ...[call, ...withOptions].map((form) => `${wrap(`${inline}(n: number) => [n]`, form)}(1)`),
      ...[call, ...others].map((form) => `${wrap(first, form)}([1])`),
      ...[call, ...others].map((form) => `${wrap(open, form)}("a", true)`),
      `${wrap(open)}(1)`,
      `${wrap(`${group}.list`)}()`,
      `${wrap(`${group}.bare`)}()`,
      `${wrap(first)}<number>([1])`,
      `Object.assign({ year: ${wrap(`${group}.year`)} }, owner).year(1)`,
      `${wrap(`${inline}(n = 1) => n.toFixed()`)}(2)`,
      `${wrap(`${inline}(n: number, { tries = 3 } = {}) => n + tries`)}(2, { tries: 1 })`,
      `${wrap(`${inline}(n) => String(n)`)}(1)`,
      `[1].forEach(${wrap(`${inline}(n) => n.toFixed()`)})`,
      `W<typeof ${one}>(${call.replace("$", one)})(1)`,
      `${wrap(`${group}.tagged`)}.tag`,
    ]),
    ...all("members", [wrap(one), wrap(first), wrap(`${group}.year`), ...withOptions.map((form) => wrap(one, form))]),
    ...all("wrong", [
      `${wrap(one)}("a")`,
      `${wrap(open)}(true)`,
      `${wrap(`${inline}(n = 1) => n`)}("a")`,
      `[1].forEach(${wrap(`${inline}(n) => n.missing`)})`,
      ...needNumber.flatMap((form) => [wrap(`${group}.text`, form), wrap(open, form)]),
      // A wrapper that takes no arguments passes none on, so it must not come to take a source that needs one.
      ...(call === "$" ? [wrap(`(_: number) => ${group}.bare()`)] : []),
    ]),
  ];
}

export function usesOf(wrapper: Published): Use[] {
  return [
    { kind: "members", code: "W" },
    { kind: "good", code: `((value: unknown) => (W(${wrapper.call.replace("$", "isText")})(value) ? value : 0))(1)` },
    ...usesOn(wrapper, "now", ""),
    ...usesOn(wrapper, "soon", "async "),
  ];
}
