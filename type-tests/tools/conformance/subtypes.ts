import ts from "typescript-5.9";
import { sourceOf } from "../harness/checker.js";
import { programOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";
import { COMPILER_OPTIONS, NODE_MODULES } from "./libraries.js";
import { aliasesOf } from "./shapes.js";

const IMPORTS = NODE_MODULES.map((name) => `import ${name.replace("/", "_")} = require("node:${name}");\n`).join("");

/** Each class or interface that Node's modules export, with each of its bases that they export too. */
function extendsPairs(): [base: string, derived: string][] {
  const directory = project("subtypes", { "list.ts": `${IMPORTS}export {};` }, COMPILER_OPTIONS);
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  const resolved = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const names = new Map<ts.Symbol, string>();
  for (const { name } of sourceOf(program, directory, "list.ts").statements.filter(ts.isImportEqualsDeclaration)) {
    const alias = checker.getSymbolAtLocation(name);
    if (!alias) throw new Error(`${name.text} was not resolved`);
    const module = resolved(alias);
    const members = checker
      .getExportsOfModule(module)
      .map((each): [ts.Symbol, string] => [resolved(each), `${name.text}.${each.name}`]);
    for (const [symbol, path] of [[module, name.text] as const, ...members]) {
      const isType = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
      const parameters = isType
        ? (checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType).localTypeParameters
        : [];
      if (isType && !names.has(symbol) && (parameters ?? []).every((each) => each.getDefault()))
        names.set(symbol, path);
    }
  }
  return [...names].flatMap(([symbol, derived]) =>
    (checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? []).flatMap((type): [string, string][] => {
      const base = names.get(type.symbol);
      return base ? [[base, derived]] : [];
    }),
  );
}

/** For each pair, as "derived extends base", the messages that `Implements` gives; none where it passes. */
export function checkSubtypes(): Record<string, string[]> {
  const pairs = extendsPairs();
  const lines = pairs.map(([base, derived], n) => `type Said${n} = Said<Implements<${base}, ${derived}>>;`);
  const said =
    'type Said<V> = V extends { mismatches: infer Each } ? Said<Each> : V extends { "match-args mismatch": infer Text } ? Text : V;';
  const text = `${IMPORTS}import type { Implements } from "match-args";\n${said}\n${lines.join("\n")}`;
  const directory = project("subtypes", { "all.ts": text }, COMPILER_OPTIONS);
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  const typeOf = aliasesOf(checker, sourceOf(program, directory, "all.ts"));
  return Object.fromEntries(
    pairs.map(([base, derived], n) => {
      const verdict = typeOf(`Said${n}`);
      const messages = (verdict.isUnion() ? verdict.types : [verdict]).map((each) =>
        each.isStringLiteral() ? each.value : checker.typeToString(each),
      );
      return [`${derived} extends ${base}`, messages.filter((each) => each !== "true").sort()];
    }),
  );
}
