import { exportedTypes, sourceOf } from "../harness/checker.js";
import { ROOT } from "../harness/paths.js";
import { diagnosticsOf, errorsOf, programOf } from "../harness/programs.js";
import { run } from "../harness/shell.js";
import { installPacked, project, readFiles } from "../harness/workspace.js";

// Compiles and runs docs/examples against the packed package, then shows what the compiler made of them.

const RUNNABLE = ["adopting", "wrappers", "stacking", "repository", "drivers", "client", "worker-rpc", "loader"];

function show(title: string, text: string): void {
  console.log(`${title}\n${text.trimEnd().replace(/^/gm, "    ")}`);
}

if (!process.argv.includes("--packed")) installPacked();
const examples = readFiles(`${ROOT}/docs/examples`, ".", /\.ts$/);
const directory = project("demo", examples, { types: ["node"], noEmit: false, rootDir: ".", outDir: "out" });
const errors = errorsOf("7", directory);
if (errors.length > 0) throw new Error(errors.join("\n"));

const program = programOf(directory);
for (const name of RUNNABLE) {
  console.log(`\n== docs/examples/${name}.ts`);
  show("It prints:", run(process.execPath, [`out/${name}.js`], directory));
  show("The compiler inferred:", exportedTypes(program, sourceOf(program, directory, `${name}.ts`)).join("\n"));
}

const drifted = Object.entries(examples).map(([name, text]) => [name, text.replace(/\/\/ @ts-expect-error.*/g, "")]);
const diagnostics = diagnosticsOf("7", project("demo", Object.fromEntries(drifted), { types: ["node"] }));
for (const { file, line, message } of diagnostics.reverse()) {
  console.log(`\n== docs/examples/${file}`);
  show(`The compiler refuses line ${line}:`, message);
}
