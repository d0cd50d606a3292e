import type ts from "typescript-5.9";
import { sourceOf } from "../harness/checker.js";
import { programOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";
import { COMPILER_OPTIONS, functionsOf } from "./libraries.js";
import { aliasesOf } from "./shapes.js";

/** Whether a generic function keeps its type parameters through `Extend`, or else the first thing that stands in the way. */
export type Fate = "kept" | "a guard" | "a generic rest" | "a plain overload beside the generic ones" | "other";

const typeParameterCounts = (type: ts.Type): string =>
  type
    .getCallSignatures()
    .map(({ typeParameters = [] }) => typeParameters.length)
    .join();

function obstacleIn(checker: ts.TypeChecker, source: ts.Type): Fate {
  const signatures = source.getCallSignatures();
  const hasRest = ({ typeParameters, declaration }: ts.Signature): boolean =>
    Boolean(typeParameters && declaration?.parameters.some((each) => "dotDotDotToken" in each && each.dotDotDotToken));
  if (signatures.some((each) => checker.getTypePredicateOfSignature(each))) return "a guard";
  if (signatures.some(hasRest)) return "a generic rest";
  return signatures.some(({ typeParameters }) => !typeParameters)
    ? "a plain overload beside the generic ones"
    : "other";
}

/** The fate of each generic function of the library under `Extend<F, [], undefined>`. */
export function extendedFates(library: string): Fate[] {
  const { imports, expressions } = functionsOf(library);
  const lines = expressions.map((each, n) => `type F${n} = ${each};\ntype E${n} = ours.Extend<F${n}, [], undefined>;`);
  const text = `import type * as ours from "match-args";\n${imports}${lines.join("\n")}`;
  const directory = project("conformance", { "all.ts": text }, COMPILER_OPTIONS);
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  const typeOf = aliasesOf(checker, sourceOf(program, directory, "all.ts"));
  return expressions.flatMap((_, n): Fate[] => {
    const source = typeOf(`F${n}`);
    if (!source.getCallSignatures().some(({ typeParameters }) => typeParameters)) return [];
    return [
      typeParameterCounts(typeOf(`E${n}`)) === typeParameterCounts(source) ? "kept" : obstacleIn(checker, source),
    ];
  });
}

export function fatesSummary(name: string, fates: Fate[]): string {
  const counts = [...new Set(fates)].sort().map((fate) => `${fate} ${fates.filter((each) => each === fate).length}`);
  return `${name}: ${fates.length} generic functions through Extend: ${counts.join(", ")}`;
}
