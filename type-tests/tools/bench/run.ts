import { writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { compareOnClients, WRAPPERS } from "../clients/compare.js";
import { DEEP_PROXIES, deepCosts, NESTED, upToNamespace } from "../clients/namespaces.js";
import { clientsProject } from "../clients/project.js";
import { TESTS } from "../harness/paths.js";
import { installPacked } from "../harness/workspace.js";
import { COMPLETED, completionAfter, completionCost } from "./completion.js";
import { type Cost, costOf, counts, isPeer, MEASURED, SIZE, shippedBytes } from "./measure.js";
import { median } from "./median.js";
import { COMPARISONS, GROWTH, ONE_OFFS, OTHERS, OURS, programWith } from "./scenarios.js";

// Prints the tables of docs/performance.md. With --budgets it also saves the counts, plus 5%, as the new budgets.

function table(header: string[], rows: (string | number)[][]): void {
  const lines = [header, header.map(() => "---"), ...rows].map(
    (row) => `| ${row.map((cell) => cell.toLocaleString("en")).join(" | ")} |`,
  );
  console.log(`\n${lines.join("\n")}`);
}

const timeAndMemory = ({ seconds, megabytes }: Cost): string => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

installPacked();
console.log(`${cpus().length} x ${cpus()[0]?.model}, Node ${process.version}`);
table(["Size", "Bytes"], [["The shipped declarations", shippedBytes()]]);

table(
  ["Real clients, wrapped with", "Calls kept", "Untrue", "Of", "Instantiations"],
  (Object.keys(WRAPPERS) as (keyof typeof WRAPPERS)[]).map((name) => {
    const { kept, lost, untrue, instantiations } = compareOnClients(name);
    return [name, kept.length, untrue.length, kept.length + lost.length, instantiations];
  }),
);

const peers = COMPARISONS.map(({ peer }) => peer);
const measured = MEASURED.map((compiler) => counts(compiler, peers));
const each = (name: string): number[] => measured.map((all) => all[name] ?? Number.NaN);

table(
  ["Type, overloads", "5.9", "7", "Peer, overloads", "5.9", "7", "Ratio on 5.9"],
  COMPARISONS.map(({ ours, peer }) => {
    const ratio = Number(each(ours.name)[0]) / Number(each(peer.name)[0]);
    return [ours.name, ...each(ours.name), peer.name, ...each(peer.name), ratio.toFixed(2)];
  }),
);
table(
  ["Use, overloads", "5.9", "7"],
  [...OTHERS, ...ONE_OFFS].map(({ name }) => [`\`${name}\``, ...each(name)]),
);

if (process.argv.includes("--budgets")) {
  const names = Object.keys(measured[0] ?? {}).filter((name) => !isPeer(name));
  const figures = [...names.map((name) => [name, Math.max(...each(name))] as const), [SIZE, shippedBytes()] as const];
  const budgets = Object.fromEntries(figures.map(([name, figure]) => [name, Math.ceil(figure * 1.05)]));
  writeFileSync(join(TESTS, "tools/bench/budgets.json"), `${JSON.stringify(budgets, undefined, 2)}\n`);
}

table(
  ["Completion after `remote.`", "Seconds", "Instantiations"],
  Object.entries(COMPLETED).map(([name, type]) => {
    const { seconds, instantiations } = completionCost(type, 7);
    return [name, seconds.toFixed(2), instantiations];
  }),
);

table(
  ["One call through a deep proxy", "Compiler", ...Object.keys(DEEP_PROXIES)],
  Object.keys(NESTED).flatMap((client) =>
    MEASURED.map((compiler) => [client, compiler, ...deepCosts(compiler, client)]),
  ),
);
table(
  ["Seconds to complete in a namespace", "The client", ...Object.keys(DEEP_PROXIES)],
  Object.keys(NESTED).map((client) => [
    client,
    ...["Client", ...Object.values(DEEP_PROXIES)].map((type) =>
      completionAfter(upToNamespace(client, type), 7, clientsProject).seconds.toFixed(2),
    ),
  ]),
);

table(
  ["Program", "5.9", "7"],
  Object.entries({ "An empty file": "export {};", "The import, and no use": OURS }).map(([name, program]) => [
    name,
    ...MEASURED.map((compiler) => timeAndMemory(median(9, () => costOf(compiler, program)))),
  ]),
);

const programs = [
  ...ONE_OFFS,
  ...OTHERS.slice(-1).map((scenario) => ({
    name: scenario.name,
    program: programWith(scenario, 1),
    skipLibCheck: true,
  })),
  ...GROWTH.flatMap((scenario) =>
    [1000, 10_000].map((units) => ({
      name: `${scenario.name}, ${units} times`,
      program: programWith(scenario, units),
      skipLibCheck: true,
    })),
  ),
];
table(
  ["Program", "5.9", "7"],
  programs.map(({ name, program, skipLibCheck }) => [
    `\`${name}\``,
    ...MEASURED.map((compiler) => timeAndMemory(median(3, () => costOf(compiler, program, skipLibCheck)))),
  ]),
);
