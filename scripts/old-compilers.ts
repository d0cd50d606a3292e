import { type PublicName, publicNames } from "./public-names.js";

const MESSAGE = "match-args needs TypeScript 5.4 or later. Upgrade the compiler.";

function standIn({ name, isValue, typeParameters }: PublicName): string {
  if (isValue) return `export declare const ${name}: Unsupported;`;
  const parameters = typeParameters.map((each) => `${each.replace("?", "")} = unknown`).join(", ");
  return `export type ${name}${parameters && `<${parameters}>`} = Unsupported;`;
}

/** What `package.json` gives a compiler before 5.4: every public name, as an error that names the version needed. */
export function declarationsForOldCompilers(): string {
  return [
    `type Unsupported = [{ readonly "match-args error": "${MESSAGE}" }][0];`,
    ...publicNames().map(standIn),
    "export {};\n",
  ].join("\n");
}
