import { AREAS } from "../type-tests/tools/harness/paths.js";
import { type PublicName, publicNames } from "../type-tests/tools/harness/public-names.js";

function entry({ name, typeParameters, doc, example }: PublicName): string {
  const parameters = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  return `### \`${name}${parameters}\`\n\n${doc}\n\n${example}`;
}

/** The text of docs/reference.md. */
export function reference(): string {
  const names = publicNames();
  const sections = AREAS.flatMap((area) => [
    `## ${area.charAt(0).toUpperCase()}${area.slice(1)}`,
    ...names.filter((each) => each.area === area).map(entry),
  ]);
  const intro = "Generated from the TSDoc by `npm run generate`. `//=>` gives the type of the declaration above it.";
  return `${["# Reference", intro, ...sections].join("\n\n")}\n`;
}
