import ts from "typescript-5.9";
import { sourceOf } from "../harness/checker.js";
import { programOf } from "../harness/programs.js";
import { project } from "../harness/workspace.js";

export const NODE_MODULES: string[] =
  `assert async_hooks buffer child_process cluster crypto dgram dns dns/promises events fs fs/promises
  http http2 https inspector net os path perf_hooks process querystring readline readline/promises stream stream/promises
  stream/web string_decoder test timers timers/promises tls tty url util v8 vm worker_threads zlib`.split(/\s+/);

/** The modules of each library. The DOM has none: its names are global. */
const MODULES: Record<string, string[]> = {
  "@types/node": NODE_MODULES.map((name) => `node:${name}`),
  DOM: [],
  lodash: ["lodash"],
  ioredis: ["ioredis"],
};

export const LIBRARIES: string[] = Object.keys(MODULES);

export const COMPILER_OPTIONS: object = { types: ["node"] };

type Add = (symbol: ts.Symbol, expression: string) => void;

type Collector = { found: Map<ts.Node, string>; addValue: Add; addNamed: Add };

/** Collects a type expression for each function and method, once for each declaration. */
function collector(checker: ts.TypeChecker, isOwn: (file: string) => boolean): Collector {
  const found = new Map<ts.Node, string>();
  const add = (symbol: ts.Symbol, expression: string): void => {
    const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
    const [first] = type.isUnion() ? [] : type.getCallSignatures();
    const node = first?.declaration;
    if (node && isOwn(node.getSourceFile().fileName) && !found.has(node)) found.set(node, `NonNullable<${expression}>`);
  };
  const addMembers = (type: ts.Type, expression: string): void => {
    for (const member of type.getProperties()) {
      const hidden =
        member.valueDeclaration &&
        ts.getCombinedModifierFlags(member.valueDeclaration) & ts.ModifierFlags.NonPublicAccessibilityModifier;
      if (!hidden && /^[\w$]+$/.test(member.name)) add(member, `${expression}["${member.name}"]`);
    }
  };
  const addValue = (symbol: ts.Symbol, expression: string): void => {
    add(symbol, `(typeof ${expression})`);
    addMembers(checker.getTypeOfSymbol(symbol), `(typeof ${expression})`);
  };
  const addNamed = (named: ts.Symbol, expression: string): void => {
    const symbol = named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
    if (symbol.flags & ts.SymbolFlags.Value) addValue(symbol, expression);
    if (!(symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface))) return;
    const type = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
    const needed = (type.localTypeParameters ?? []).filter((parameter) => !parameter.getDefault()).map(() => "any");
    addMembers(type, needed.length > 0 ? `${expression}<${needed.join(", ")}>` : expression);
  };
  return { found, addValue, addNamed };
}

/** The imports that the expressions need, and a type expression for every function and method of the library. */
export function functionsOf(library: string): { imports: string; expressions: string[] } {
  const imports = (MODULES[library] ?? []).map((name, index) => `import m${index} = require("${name}");\n`).join("");
  const directory = project("conformance", { "list.ts": `${imports}export {};` }, COMPILER_OPTIONS);
  const program = programOf(directory);
  const checker = program.getTypeChecker();
  const source = sourceOf(program, directory, "list.ts");
  const isOwn = (file: string): boolean => file.includes(library === "DOM" ? "/lib.dom." : `/${library}/`);
  const { found, addValue, addNamed } = collector(checker, isOwn);

  for (const { name } of source.statements.filter(ts.isImportEqualsDeclaration)) {
    const alias = checker.getSymbolAtLocation(name);
    if (!alias) throw new Error(`${library}: ${name.text} was not resolved`);
    const module = checker.getAliasedSymbol(alias);
    addValue(module, name.text);
    const exported = module.flags & ts.SymbolFlags.Module ? checker.getExportsOfModule(module) : [];
    for (const symbol of exported.filter((each) => each.name !== "prototype"))
      addNamed(symbol, `${name.text}.${symbol.name}`);
  }
  if (library === "DOM") {
    const globals = checker.getSymbolsInScope(source, ts.SymbolFlags.Value | ts.SymbolFlags.Interface);
    const own = globals.filter(({ declarations = [] }) =>
      declarations.some((node) => isOwn(node.getSourceFile().fileName)),
    );
    for (const symbol of own) addNamed(symbol, symbol.name);
  }
  return { imports, expressions: [...found.values()] };
}
