import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./files.js";
import { type PublicName, publicNames } from "./public-names.js";

/** The title of each group, by its folder of `src/`, in the order of the page. */
const GROUPS: Record<string, string> = {
  match: "Wrappers",
  signature: "Reading a signature",
  edit: "Edits",
  methods: "Proxies",
  check: "Checks",
  compose: "Composing",
};

const BASICS = "Shapes, mappers and errors";
const NOT_WRITTEN = "Names that only declaration files need";

function groupOf({ area, doc }: PublicName): string {
  return /public so that a\s+declaration/.test(doc.replaceAll("\n", " ")) ? NOT_WRITTEN : (GROUPS[area] ?? BASICS);
}

/** Anchors ignore case, so the second of `mirror` and `Mirror` is `#mirror-1`. */
function anchorOf(each: PublicName, inOrder: PublicName[]): string {
  const anchor = each.name.toLowerCase();
  const place = inOrder.filter(({ name }) => name.toLowerCase() === anchor).indexOf(each);
  return place === 0 ? anchor : `${anchor}-${place}`;
}

function firstSentence(doc: string): string {
  return /^.*?(?:\.(?= |$)|$)/.exec((doc.split("\n\n")[0] ?? "").replaceAll("\n", " "))?.[0] ?? "";
}

function entry({ name, signature, doc, limits, example }: PublicName): string {
  const list = limits.map((limit) => `- ${limit.replaceAll("\n", "\n  ")}`).join("\n");
  const limitParts = list ? ["Limits:", list] : [];
  return [`### \`${name}\``, `\`\`\`text\n${signature}\n\`\`\``, doc, example, ...limitParts].join("\n\n");
}

/** The text of docs/reference.md. */
export function reference(): string {
  const names = publicNames();
  const groups = [...Object.values(GROUPS), BASICS, NOT_WRITTEN].map((title) => ({
    title,
    members: names.filter((each) => groupOf(each) === title),
  }));
  const inOrder = groups.flatMap(({ members }) => members);
  const line = (each: PublicName): string =>
    `- [\`${each.name}\`](#${anchorOf(each, inOrder)}): ${firstSentence(each.doc)}`;
  const index = groups.flatMap(({ title, members }) => [`### ${title}`, members.map(line).join("\n")]);
  const sections = groups.flatMap(({ title, members }) => [`## ${title}`, ...members.map(entry)]);
  const intro = `Generated from the TSDoc by \`npm run generate\`. \`//=>\` gives the type of the declaration above it. What holds for many
names is at the end: [unusual inputs](#unusual-inputs), [limits of every edit](#limits-of-every-edit), and
[settings and tools](#settings-and-tools).`;
  const shared = readFileSync(join(ROOT, "scripts/reference-appendix.md"), "utf8");
  return ["# Reference", intro, "## Index", ...index, ...sections, shared].join("\n\n");
}
