import { readdirSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5.9";
import { TESTS } from "../harness/paths.js";

/** Packages that ship their TypeScript sources. `CORPUS` names others, which must be installed in type-tests. */
export const CORPUS: string[] = (process.env.CORPUS ?? "rxjs @tanstack/query-core prosemirror-view").split(" ");

export const KINDS = ["plain", "generic", "overloaded", "both"] as const;

/** By the overload that the call picks, and by whether its callee has others. */
export type Kind = (typeof KINDS)[number];

/** A call, by its place in a file. `callee` and `rest` are its text before and from the type arguments or the bracket. */
export type Call = {
  file: string;
  kind: Kind;
  start: number;
  end: number;
  callee: string;
  rest: string;
  startsStatement: boolean;
};

const OPTIONS: ts.CompilerOptions = {
  strict: true,
  skipLibCheck: true,
  noEmit: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  allowImportingTsExtensions: true,
  types: ["node"],
  typeRoots: [join(TESTS, "node_modules/@types")],
};

/** So that `push` does not drown the rest. */
const MOST_PER_OVERLOAD = 2;

const LONGEST_CALL = 600;

export const FILES: string[] = CORPUS.flatMap((name) => {
  const directory = join(TESTS, "node_modules", name, "src");
  const paths = readdirSync(directory, { recursive: true, encoding: "utf8" });
  return paths
    .filter((path) => /(?<!\.d|\.test|\.bench)\.ts$/.test(path))
    .sort()
    .map((path) => join(directory, path));
});

const parsed = new Map<string, ts.SourceFile | undefined>();

/** The corpus as a program, with `texts` in place of those files or beside them. */
export function corpusProgram(texts: Map<string, string> = new Map()): ts.Program {
  const host = ts.createCompilerHost(OPTIONS);
  const fromDisk = host.getSourceFile;
  host.getSourceFile = (name, version) => {
    const text = texts.get(name);
    if (text !== undefined) return ts.createSourceFile(name, text, version);
    if (!parsed.has(name)) parsed.set(name, fromDisk(name, version));
    return parsed.get(name);
  };
  return ts.createProgram([...new Set([...FILES, ...texts.keys()])], OPTIONS, host);
}

export function callsIn(node: ts.Node, found: ts.CallExpression[] = []): ts.CallExpression[] {
  if (ts.isCallExpression(node)) found.push(node);
  node.forEachChild((child) => void callsIn(child, found));
  return found;
}

/** Whether the call can be written again as `wrap(callee)(…)` with the same meaning. */
function canBeWrapped(call: ts.CallExpression, callee: ts.Type): boolean {
  const signatures = callee.getCallSignatures();
  return (
    (ts.isIdentifier(call.expression) || ts.isPropertyAccessExpression(call.expression)) &&
    !ts.isOptionalChain(call) &&
    !(ts.isPropertyAccessExpression(call.parent) && ts.isOptionalChain(call.parent)) &&
    call.getWidth() <= LONGEST_CALL &&
    !callee.isUnion() &&
    !(callee.flags & ts.TypeFlags.Instantiable) &&
    signatures.length > 0 &&
    signatures.every(({ thisParameter }) => !thisParameter)
  );
}

function startsStatement(call: ts.Node): boolean {
  const statement = ts.findAncestor(call, ts.isStatement);
  return (
    !!statement &&
    ts.isExpressionStatement(statement) &&
    statement.getStart() === call.getStart() &&
    "statements" in statement.parent
  );
}

/** The calls of the corpus that are replayed. */
export function collectCalls(program: ts.Program): Call[] {
  const checker = program.getTypeChecker();
  const uses = new Map<ts.Node, number>();
  return FILES.flatMap((file) => {
    const source = program.getSourceFile(file);
    if (!source) throw new Error(`${file} is not in the program`);
    return callsIn(source).flatMap((call): Call[] => {
      const callee = checker.getTypeAtLocation(call.expression);
      const picked = canBeWrapped(call, callee) && checker.getResolvedSignature(call)?.declaration;
      if (!picked) return [];
      const count = (uses.get(picked) ?? 0) + 1;
      uses.set(picked, count);
      if (count > MOST_PER_OVERLOAD) return [];
      const [ifGeneric, otherwise] =
        callee.getCallSignatures().length > 1 ? (["both", "overloaded"] as const) : (["generic", "plain"] as const);
      return [
        {
          file,
          kind: picked.typeParameters ? ifGeneric : otherwise,
          start: call.getStart(),
          end: call.end,
          callee: call.expression.getText(),
          rest: source.text.slice(call.expression.end, call.end),
          startsStatement: startsStatement(call),
        },
      ];
    });
  });
}
