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
  // These pages use the functions that they tell their reader to copy.
  const copied = Object.entries(readFiles(join(ROOT, "docs/examples"), ".", /^(wrap-methods|watch-client)/));
  const copies = ["README-md", "docs-wrappers-md"].flatMap((page) =>
    copied.map(([name, text]) => [`snippets/${page}/${name}`, text]),
  );
  return { ...blocks, ...Object.fromEntries(copies) };
}
