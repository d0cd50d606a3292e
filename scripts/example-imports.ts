// A TSDoc example is read on the hover of a name that is imported already, so it has no import of this package.
// The reference and the tests need a whole module, and get the import from here.

type Importable = { name: string; isValue: boolean };

/** The `import` of each of `names` that `code` uses and does not declare. Comments and strings do not count. */
function importFor(code: string, names: Importable[]): string {
  const bare = code.replace(/\/\/.*|"[^"\n]*"/g, "");
  const used = names
    .filter(({ name }) => new RegExp(String.raw`(?<![\w.])${name}\b`).test(bare))
    .filter(({ name }) => !new RegExp(String.raw`\b(type|interface|class|const|function) ${name}\b`).test(bare))
    .toSorted((one, other) => one.name.localeCompare(other.name, "en"));
  return used.some(({ isValue }) => isValue)
    ? `import { ${used.map(({ name, isValue }) => (isValue ? name : `type ${name}`)).join(", ")} } from "match-args";`
    : `import type { ${used.map(({ name }) => name).join(", ")} } from "match-args";`;
}

/** Each TypeScript block in `markdown`, with that import after any others that it has. */
export function withImports(markdown: string, names: Importable[]): string {
  return markdown.replace(
    /^```ts\n((?:import [^\n]*\n)*)\n?(.*?)^```$/gms,
    (_, others: string, code: string) => `\`\`\`ts\n${others}${importFor(code, names)}\n\n${code}\`\`\``,
  );
}
