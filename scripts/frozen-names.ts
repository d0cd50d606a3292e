import { join } from "node:path";
import { ROOT, readFiles } from "./files.js";

/** A private type that users' declaration files mention, as `exported`. `file` is relative to `src`. */
export type FrozenName = { name: string; exported: string; file: string; isImportable: boolean };

const TAGGED = /@frozen (\w+(?: \w+)*)\s*\*\/\n(?:\/.*\n)*(export )?(?:type|interface) (\w+)/g;

/** The types whose comment ends in a `@frozen` tag, once for each name in it. */
export function frozenNames(): FrozenName[] {
  return Object.entries(readFiles(join(ROOT, "src"), ".", /\.ts$/)).flatMap(([file, text]) => {
    const found = [...text.matchAll(TAGGED)];
    if (found.length !== text.split("@frozen").length - 1)
      throw new Error(`${file}: a @frozen tag must end the comment on a type`);
    return found.flatMap(([, names = "", modifier, name = ""]) =>
      names.split(" ").map((exported) => ({ name, exported, file, isImportable: modifier !== undefined })),
    );
  });
}
