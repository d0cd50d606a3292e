import { join } from "node:path";
import ts from "typescript-5.9";
import { configOf } from "./programs.js";
import { project } from "./workspace.js";

/** What an editor shows at the places that the text marks with a name in a block comment. */
export type Editor = {
  hover(mark: string): string;
  docs(mark: string): string;
  signatures(mark: string): string[];
  completions(mark: string): string[];
  /** The source lines that go-to-definition leads to. */
  definitions(mark: string): string[];
  /** The names that are struck through as deprecated, each with its line. */
  deprecated(): string[];
  errors(): string[];
  /** Marks the file as edited, so that the next question starts with a new checker. */
  touch(): void;
  /** How many the current checker has made. */
  instantiations(): number;
};

export function openEditor(text: string, compilerOptions: object = {}, create: typeof project = project): Editor {
  const directory = create(`editor-${process.pid}`, { "main.ts": text }, compilerOptions);
  let version = 1;
  const file = join(directory, "main.ts");
  const { fileNames, options } = configOf(directory);
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: (name) => String(name === file ? version : 1),
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(ts.sys.readFile(name) ?? ""),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  });
  const at = (mark: string): number => {
    const index = text.indexOf(`/*${mark}*/`);
    if (index < 0) throw new Error(`no mark ${mark}`);
    return index + mark.length + 4;
  };
  const lineAt = (offset: number): string =>
    text.slice(text.lastIndexOf("\n", offset) + 1, text.indexOf("\n", offset)).trim();
  const plain = (parts: ts.SymbolDisplayPart[] | undefined): string =>
    ts.displayPartsToString(parts).replace(/\s+/g, " ");

  return {
    hover: (mark) => plain(service.getQuickInfoAtPosition(file, at(mark))?.displayParts),
    docs: (mark) => plain(service.getQuickInfoAtPosition(file, at(mark))?.documentation),
    signatures: (mark) =>
      (service.getSignatureHelpItems(file, at(mark), undefined)?.items ?? []).map((item) =>
        item.parameters.map(({ displayParts }) => plain(displayParts)).join(", "),
      ),
    completions: (mark) =>
      (service.getCompletionsAtPosition(file, at(mark), undefined)?.entries ?? []).map(({ name }) => name),
    definitions: (mark) =>
      (service.getDefinitionAtPosition(file, at(mark)) ?? [])
        .filter(({ fileName }) => fileName === file)
        .map(({ textSpan }) => lineAt(textSpan.start)),
    deprecated: () =>
      service
        .getSuggestionDiagnostics(file)
        .filter(({ reportsDeprecated }) => reportsDeprecated)
        .map(({ start }) => lineAt(start)),
    touch: () => void version++,
    instantiations: () => service.getProgram()?.getInstantiationCount() ?? Number.NaN,
    errors: () =>
      service.getSemanticDiagnostics(file).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, " ")),
  };
}
