import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { tscPath } from "../harness/compilers.js";
import { ROOT } from "../harness/paths.js";
import { run } from "../harness/shell.js";
import { readFiles, writeFiles } from "../harness/workspace.js";
import { bundle, compact } from "./declarations.js";

// An install from git runs this with the root's dev dependencies only.

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });

const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly", "--outDir", "dist/types"];
run(process.execPath, [tscPath("7"), "-p", ".", ...emit], ROOT);

const modules = readFiles(join(dist, "types"), ".", /\.d\.ts$/);
rmSync(join(dist, "types"), { recursive: true });

// The declarations exist once, as CommonJS, which both kinds of module can import.
writeFiles(dist, { "index.d.cts": compact(bundle(modules)), "index.d.ts": 'export * from "./index.cjs";\n' });

for (const [format, name] of [
  ["esm", "index.js"],
  ["cjs", "index.cjs"],
] as const) {
  const entryPoints = [join(ROOT, "src/index.ts")];
  buildSync({ entryPoints, outfile: join(dist, name), format, target: "es2020", bundle: true, minify: true });
}
