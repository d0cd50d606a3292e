import { readFileSync } from "node:fs";
import { join } from "node:path";
import { publicNames } from "../../../scripts/public-names.js";
import { ROOT } from "./paths.js";
import { type Files, readFiles } from "./workspace.js";

function blocksOf(path: string, markdown: string): [string, string][] {
  return [...markdown.matchAll(/^```ts\n(.*?)^```$/gms)].map(([, code = ""], index) => {
    // A block that starts with a file name can be imported by the others on its page.
    const name = /^\/\/ ([\w.-]+\.ts)\n/.exec(code)?.[1] ?? `block-${index + 1}.ts`;
    return [`snippets/${path.replace(/\W/g, "-")}/${name}`, `${code}export {};\n`];
  });
}

/** The README and the pages under docs/. */
export function manual(): Files {
  return { "README.md": readFileSync(join(ROOT, "README.md"), "utf8"), ...readFiles(ROOT, "docs", /\.md$/) };
}

/** Every TypeScript block of the README, the docs and the TSDoc, each as a module. */
export function snippets(): Files {
  const comments = publicNames().map(({ name, isValue, example }): [string, string] => [
    `tsdoc/${isValue ? "value" : "type"}/${name}`,
    example,
  ]);
  // The reference is generated from the TSDoc, and a test holds it to that.
  const pages = Object.entries(manual()).filter(([path]) => path !== "docs/reference.md");
  const blocks = Object.fromEntries([...pages, ...comments].flatMap(([path, text]) => blocksOf(path, text)));
  // The README uses the function that it tells its reader to copy.
  return { ...blocks, "snippets/README-md/wrap-client.ts": blocks["snippets/docs-wrappers-md/wrap-client.ts"] ?? "" };
}
