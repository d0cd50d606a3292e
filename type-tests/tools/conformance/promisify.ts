import ts from "typescript-5.9";
import { sourceOf } from "../harness/checker.js";
import { programOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";
import { aliasesOf, type Shape, sameType, shapesOf } from "./shapes.js";

// An independent judge of `Promisify`: @types/node declares by hand what `util.promisify` makes of many functions.

const MODULES = ["fs", "dns", "zlib", "crypto"];

const IMPORTS = MODULES.map((name) => `import type * as ${name} from "node:${name}";\n`).join("");

function promisifiable(): string[] {
  const directory = project("promisify", { "list.ts": IMPORTS }, { types: ["node"] });
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  return sourceOf(program, directory, "list.ts")
    .statements.filter(ts.isImportDeclaration)
    .flatMap(({ moduleSpecifier }, index) => {
      const module = checker.getSymbolAtLocation(moduleSpecifier);
      const declared = (module ? checker.getExportsOfModule(module) : []).filter((each) =>
        checker.getTypeOfSymbol(each).getProperty("__promisify__"),
      );
      return declared.map(({ name }) => `${MODULES[index]}.${name}`);
    });
}

/** The argument types of the shortest call to an overload, of the longest, and of those between. */
function callsOf({ slots }: Shape): ts.Type[][] {
  const required = slots.filter(({ kind }) => kind === "required").length;
  return Array.from({ length: slots.length - required + 1 }, (_, more) =>
    slots.slice(0, required + more).map(({ type }) => type),
  );
}

function pick(checker: ts.TypeChecker, overloads: Shape[], call: ts.Type[]): Shape | undefined {
  return overloads.find((each) =>
    callsOf(each).some(
      (taken) =>
        taken.length === call.length && call.every((type, n) => checker.isTypeAssignableTo(type, taken[n] ?? type)),
    ),
  );
}

export type Difference = "refuses a call" | "another result";

/** For each function with a `__promisify__`, how `Promisify` differs on the calls that that one declares. */
export function compareWithNode(): Record<string, Difference[]> {
  const names = promisifiable();
  const lines = names.map(
    (name, n) => `type Ours${n} = Promisify<typeof ${name}>;\ntype Theirs${n} = typeof ${name}.__promisify__;`,
  );
  const text = `${IMPORTS}import type { Promisify } from "match-args";\n${lines.join("\n")}`;
  const directory = project("promisify", { "all.ts": text }, { types: ["node"] });
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  const typeOf = aliasesOf(checker, sourceOf(program, directory, "all.ts"));

  return Object.fromEntries(
    names.map((name, n) => {
      const [ours = [], theirs = []] = ["Ours", "Theirs"].map((side) => shapesOf(checker, typeOf(side + n)));
      const differences = theirs.flatMap(callsOf).flatMap((call): Difference[] => {
        // An optional parameter also takes `undefined`, which is the shorter call again.
        const given = call.map((type) => checker.getNonNullableType(type));
        const [own, declared] = [pick(checker, ours, given), pick(checker, theirs, given)];
        if (!own || !declared) return ["refuses a call"];
        return sameType(checker, own.result, declared.result) ? [] : ["another result"];
      });
      return [name, [...new Set(differences)].sort()];
    }),
  );
}
