import { rmSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { declarations } from "./declarations.js";
import { ROOT, writeFiles } from "./files.js";
import { declarationsForOldCompilers } from "./old-compilers.js";

// An install from git runs this with the root's dev dependencies only.

const dist = join(ROOT, "dist");
rmSync(dist, { recursive: true, force: true });

const { index, internal } = await declarations();

// The declarations exist once, as CommonJS, which both kinds of module can import.
writeFiles(dist, {
  "internal.d.cts": internal,
  "index.d.cts": index,
  "index.d.ts": 'export * from "./index.cjs";\n',
  "unsupported.d.cts": declarationsForOldCompilers(),
  "unsupported.d.ts": 'export * from "./unsupported.cjs";\n',
});

for (const [format, name] of [
  ["esm", "index.js"],
  ["cjs", "index.cjs"],
] as const) {
  const entryPoints = [join(ROOT, "src/index.ts")];
  // For Node, the CommonJS file lists its names, so that an ES module can import them too.
  buildSync({
    entryPoints,
    outfile: join(dist, name),
    format,
    platform: "node",
    target: "es2020",
    bundle: true,
    minify: true,
  });
}
