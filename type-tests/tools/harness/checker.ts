import { join } from "node:path";
import ts from "typescript-5.9";

// TypeScript 7 has no such API, so tests that ask the checker or the language service use 5.9.

export function sourceOf(program: ts.Program, directory: string, name: string): ts.SourceFile {
  const source = program.getSourceFile(join(directory, name));
  if (!source) throw new Error(`${name} is not in the program`);
  return source;
}

/** The type of a declaration's name, in full. */
export function printType(checker: ts.TypeChecker, name: ts.Node): string {
  const expand = ts.isTypeAliasDeclaration(name.parent) ? ts.TypeFormatFlags.InTypeAlias : 0;
  const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope | expand;
  return checker.typeToString(checker.getTypeAtLocation(name), undefined, flags);
}

/** A printed type with its unions sorted, and the keys of an object that has only optional ones, since their order depends on what the compiler saw first. */
export function normalise(printed: string): string {
  const source = ts.createSourceFile("printed.ts", `type T = ${printed};`, ts.ScriptTarget.Latest, true);
  const render = (node: ts.Node): string => {
    if (ts.isUnionTypeNode(node)) return node.types.map(render).sort().join(" | ");
    if (ts.isTypeLiteralNode(node) && node.members.every(({ questionToken }) => questionToken)) {
      return `{ ${node.members.map(render).sort().join(" ")} }`;
    }
    const children = node.getChildren();
    return children.length > 0 ? children.map(render).join(" ") : node.getText();
  };
  return render(source);
}

/** A line for each export of the file, or for each of its overloads. */
export function exportedTypes(program: ts.Program, source: ts.SourceFile): string[] {
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(source);
  return (module ? checker.getExportsOfModule(module) : []).flatMap(({ name, valueDeclaration, declarations }) => {
    const node = ts.getNameOfDeclaration(valueDeclaration ?? declarations?.[0]);
    if (!node) return [];
    const overloads = checker.getTypeAtLocation(node).getCallSignatures();
    if (overloads.length < 2) return [`${name}: ${printType(checker, node)}`];
    return overloads.map((each) => name + checker.signatureToString(each, undefined, ts.TypeFormatFlags.NoTruncation));
  });
}
