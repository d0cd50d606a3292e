import { join } from "node:path";
import ts from "@typescript/typescript6";
import { withImports } from "./example-imports.js";
import { ROOT } from "./files.js";

// The build uses this, so it takes its compiler from the root's dev dependencies.

export type PublicName = {
  name: string;
  /** The folder of `src/` that declares it. */
  area: string;
  isValue: boolean;
  typeParameters: string[];
  /** A type's head as it is declared. For a function, the forms of a call that its TSDoc gives after `@usage`. */
  signature: string;
  doc: string;
  /** What its TSDoc gives after each `@limit`. */
  limits: string[];
  example: string;
};

/** `type Args<F extends AnyFunction>`, for a declaration of a type. */
function headOf(node: ts.Declaration): string | undefined {
  if (!ts.isTypeAliasDeclaration(node) && !ts.isInterfaceDeclaration(node)) return undefined;
  const parameters = (node.typeParameters ?? []).map((each) => each.getText().replace(/\s+/g, " "));
  const list = parameters.join(", ").length > 90 ? `\n  ${parameters.join(",\n  ")}\n` : parameters.join(", ");
  return `${ts.isInterfaceDeclaration(node) ? "interface" : "type"} ${node.name.text}${list && `<${list}>`}`;
}

/** What `src/index.ts` exports, with its TSDoc, in the order of declaration. */
export function publicNames(): PublicName[] {
  const entry = join(ROOT, "src/index.ts");
  const program = ts.createProgram([entry], { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const source = program.getSourceFile(entry);
  const module = source && checker.getSymbolAtLocation(source);
  if (!module) throw new Error("src/index.ts is not a module");
  const names = checker.getExportsOfModule(module).map((alias): PublicName => {
    const symbol = checker.getAliasedSymbol(alias);
    const node = symbol.declarations?.[0];
    if (!node) throw new Error(`${alias.name} has no declaration`);
    const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? "";
    const [text = "", example = ""] = comment.replace(/^\/\*\*|\*\/$|^ \*( |$)/gm, "").split("@example");
    const [prose = "", ...forms] = text.split("@usage").map((part) => part.trim());
    const [doc = "", ...limits] = prose.split("@limit").map((part) => part.trim());
    const parameters = ts.isTypeAliasDeclaration(node) || ts.isInterfaceDeclaration(node) ? node.typeParameters : [];
    return {
      name: alias.name,
      area: node.getSourceFile().fileName.split("/").at(-2) ?? "",
      isValue: (symbol.flags & ts.SymbolFlags.Value) !== 0,
      typeParameters: (parameters ?? []).map((each) => each.name.text + (each.default ? "?" : "")),
      signature: headOf(node) ?? forms.join("\n"),
      doc,
      limits,
      example: example.trim(),
    };
  });
  return names.map((each) => ({ ...each, example: withImports(each.example, names) }));
}
