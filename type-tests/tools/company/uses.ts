import { join } from "node:path";
import { EMIT } from "../emit/uses.js";
import { type Compiler, compile, describe } from "../harness/compilers.js";
import { project, readFiles } from "../harness/workspace.js";
import { LIBRARIES, LIBRARY_OPTIONS } from "./sources.js";

// Each function goes through each form, as a library would use it: the result is exported with `declaration` on, and is
// compared with what the same form makes of the next function. Type errors are expected, and are not judged.

const PRELUDE = `import * as m from "match-args";
export interface Listed extends m.Mapper { output: this["input"][] }
export interface Boxed extends m.Shape { output: (...args: this["args"]) => [this["returns"]] }
export const same = m.defineWrapper((fn) => (...args) => fn(...args));
export const later = m.defineWrapper((fn) => async (...args) => fn(...args));
export const maybe = m.defineWrapper((fn) => (...args) => (args.length > 9 ? undefined : fn(...args)));
export const quiet = m.defineWrapper((fn) => async (...args) => (args.length > 9 ? null : await fn(...args)));`;

const WRAPPERS = ["same", "later", "maybe", "quiet"];

/** `X` marks where the function's type goes. */
const EDITS: string[] =
  `Mirror<X>; MatchArgs<X, 1>; Asyncify<X>; WithReturn<X, 1>; MapReturn<X, Listed>; Reshape<X, Boxed>; Overload<X, []>
  PrependArgs<X, [id: 1]>; AppendArgs<X, [id: 1]>; InsertArgs<X, 0, [id: 1]>; RemoveArg<X, 0>; SetArg<X, 0, 1>
  WithThis<X, Date>; WithoutThis<X>; ThisToArg<X, Date>; ArgToThis<X>; Promisify<X>; Callbackify<X>; Extend<X, [], null>
  WithOptions<X, { more?: 1 }>; OmitOptions<X, "signal">; Remote<{ f: X }>["f"]; Asyncify<m.Extend<X, [], null>>
  WithOptions<m.Extend<X, [], null>, { more?: 1 }>`.split(/[;\n] +(?=[A-Z])/);

const FORMS: ((source: string) => string)[] = [
  ...EDITS.map((edit) => (source: string) => `null! as m.${edit.replace("X", `typeof ${source}`)}`),
  ...WRAPPERS.map((wrapper) => (source: string) => `${wrapper}(${source})`),
  ...WRAPPERS.flatMap((outer) => WRAPPERS.map((inner) => (source: string) => `${outer}(${inner}(${source}))`)),
];

/** The codes of "cannot be named", "cannot be named without a reference", "is cyclic" and "exceeds the maximum length". */
const UNWRITABLE = [4023, 2527, 2742, 2883, 5088, 7056];

/** A member of one of our private types, which a mapped type has copied into a declaration. */
const COPIED_MARK = /"match-args (opaque|seal|context|probe|count)"|noSubtype/;

export type Outcome = { uses: number; faults: string[] };

/** Puts `sources`, which are functions of one library, through every form. A compiler that crashes makes this throw. */
export function inCompany(compiler: Compiler, library: string, sources: string[]): Outcome {
  const uses = sources.flatMap((source, index) =>
    FORMS.map((form) => [form(source), form(sources[(index + 1) % sources.length] ?? source)]),
  );
  const head = `import type * as m from "match-args";
import { type Boxed, later, type Listed, maybe, quiet, same } from "./prelude.js";
${LIBRARIES[library]}`;
  const modules = uses.map(([use, next], n) => [
    `use-${n}.ts`,
    `${head}\nexport const use = ${use};\nconst next = ${next};
use === next; use as typeof next; use satisfies typeof next; [use, next];`,
  ]);
  const files = { "prelude.ts": PRELUDE, ...Object.fromEntries(modules) };
  const directory = project(`company-${process.pid}`, files, { ...EMIT, ...LIBRARY_OPTIONS, rootDir: "." });
  const { diagnostics } = compile(compiler, directory, [], { seconds: 400, megabytes: 6144 });
  const useIn = (file: string): string | undefined => uses[Number(/\d+/.exec(file))]?.[0];

  // Where a library does not export a type that its function mentions, no edit of that function can be written.
  const broken = diagnostics.filter(
    ({ file, code, message }) =>
      !file.startsWith("use-") ||
      (UNWRITABLE.includes(code) && (code > 5000 || message.includes("node_modules/match-args"))),
  );
  const written = Object.entries(readFiles(join(directory, "out"), ".", /^use-/));
  const faults = [
    ...broken.map((each) => `${useIn(each.file)}: ${describe(each).slice(0, 300)}`),
    ...written.filter(([, text]) => COPIED_MARK.test(text)).map(([file]) => `${useIn(file)} spells out a mark`),
  ];
  return { uses: written.length, faults };
}
