import { AREAS, SHARED } from "../type-tests/tools/harness/paths.js";
import { type PublicName, publicNames } from "./public-names.js";

function entry({ name, typeParameters, doc, example }: PublicName): string {
  const parameters = typeParameters.length > 0 ? `<${typeParameters.join(", ")}>` : "";
  return `### \`${name}${parameters}\`\n\n${doc}\n\n${example}`;
}

/** The text of docs/reference.md. */
export function reference(): string {
  const names = publicNames();
  const section = (title: string, areas: string[]): string[] => [
    `## ${title.charAt(0).toUpperCase()}${title.slice(1)}`,
    ...names.filter(({ area }) => areas.includes(area)).map(entry),
  ];
  const sections = [
    ...section("basics", SHARED),
    ...AREAS.slice(SHARED.length).flatMap((area) => section(area, [area])),
  ];
  const intro = "Generated from the TSDoc by `npm run generate`. `//=>` gives the type of the declaration above it.";
  return `${["# Reference", intro, ...sections].join("\n\n")}\n`;
}
