import type ts from "typescript-5.9";
import { sourceOf } from "../harness/checker.js";
import { programOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";

// A hard function has a generic signature, and beside it another overload, a property or a constructor.

/** For each library, a line that binds it to `library`. */
export const LIBRARIES: Record<string, string> = {
  globals: "declare const library: typeof globalThis;",
  "node:util": 'import * as library from "node:util";',
  rxjs: 'import * as library from "rxjs";',
  lodash: 'import library from "lodash";',
  vue: 'import * as library from "vue";',
  clients: `declare const library: {
    axios: import("axios").AxiosInstance; ky: import("ky").KyInstance; query: import("pg").Pool["query"];
    t: import("i18next").TFunction; useQuery: typeof import("@tanstack/react-query").useQuery;
  };`,
};

export const LIBRARY_OPTIONS: object = { lib: ["es2022", "dom"], types: ["node"] };

function isHard(type: ts.Type): boolean {
  const calls = type.getCallSignatures();
  const others = calls.length - 1 + type.getProperties().length + type.getConstructSignatures().length;
  return others > 0 && calls.some(({ typeParameters }) => typeParameters !== undefined);
}

/** The paths of the hard functions among the members of `type`, and among the static members of its classes. */
function hardIn(checker: ts.TypeChecker, type: ts.Type, path: string, isTop: boolean): string[] {
  return type
    .getProperties()
    .filter(({ name }) => /^[a-z]\w*$/i.test(name))
    .flatMap((symbol) => {
      const [member, at] = [checker.getTypeOfSymbol(symbol), `${path}.${symbol.name}`];
      const isClass = isTop && member.getConstructSignatures().length > 0;
      return [...(isHard(member) ? [at] : []), ...(isClass ? hardIn(checker, member, at, false) : [])];
    });
}

/** At most `most` hard functions of a library, spread evenly, each as an expression such as `library.Array.from`. */
export function hardFunctions(name: string, most: number): string[] {
  const text = `${LIBRARIES[name]}\nexport default library;`;
  const directory = project(`company-list-${process.pid}`, { "main.ts": text }, LIBRARY_OPTIONS);
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  const { expression } = sourceOf(program, directory, "main.ts").statements.at(-1) as ts.ExportAssignment;
  const all = hardIn(checker, checker.getTypeAtLocation(expression), "library", true);
  return all.filter((_, index) => index % Math.ceil(all.length / most) === 0);
}
