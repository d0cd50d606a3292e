import { AREAS } from "../harness/paths.js";
import type { Files } from "../harness/workspace.js";

/**
 * The emitted declaration files as one, which exports what `index.d.ts` does and nothing else.
 * That works because every top-level name in `src/` is unique, and no import renames one.
 */
export function bundle({ "index.d.ts": index = "", ...modules }: Files): string {
  const owners = new Map<string, string>();
  for (const [file, text] of Object.entries(modules)) {
    for (const [, name = ""] of text.matchAll(/^(?:export )?(?:declare )?(?:type|interface|const|function) (\w+)/gm)) {
      if ((owners.get(name) ?? file) !== file) throw new Error(`${file} and ${owners.get(name)} both declare ${name}`);
      owners.set(name, file);
    }
  }
  // TypeScript 7 orders a union by where its members are declared, and explains an error by the first. The builders
  // must therefore come before `Driver`, so the folders go in the order of their imports.
  const ordered = AREAS.flatMap((area) => Object.entries(modules).filter(([file]) => file.startsWith(area)));
  const bodies = ordered.map(([, text]) => text.replace(/^(import .*\n|export \{\};\n|export )/gm, ""));
  return bodies.join("") + index.replace(/ from ".*"/g, "");
}

const COMMENT = /\/\*\*.*?\*\/\n/;
const STRING = /"(?:[^"\\]|\\.)*"|`[^`]*`/;
const INDENT = /\n {4,}/;
const SPACED_MARK = / ?([,:?|&{};]|=>) ?/;
const TOKEN = new RegExp([COMMENT, STRING, INDENT, SPACED_MARK].map(({ source }) => source).join("|"), "gs");

/** A declaration file without the spaces that it can spare, and without the comments that no user sees on hover. */
export function compact(text: string): string {
  return text.replace(TOKEN, (token: string, mark: string | undefined, at: number): string => {
    if (mark !== undefined) return mark;
    if (token.startsWith("\n")) return "";
    if (!token.startsWith("/**")) return token;
    const isForUsers = token.includes("@") || text.startsWith("declare function", at + token.length);
    return isForUsers ? token : "";
  });
}
