import { createRequire } from "node:module";
import { join, relative } from "node:path";
import type ts from "typescript-5.9";
import { type Compiler, compile, type Diagnostic, describe } from "./compilers.js";

// Starting a compiler and parsing its libraries takes longer than most checks. The compilers that are written in
// JavaScript therefore run inside the suite's process, under its time limit, and parse each installed file once.

type Scripted = Exclude<Compiler, "7">;

/** Several checkers repeat each other's work, which pays only on a core that is idle. */
const ONE_CHECKER = ["--checkers", "1"];

const require = createRequire(import.meta.url);

const parsed = new Map<string, ts.SourceFile | undefined>();

/** The parts of the API that are used here are the same in each version. */
function apiOf(compiler: Scripted): typeof ts {
  return require(`typescript-${compiler}`);
}

export function configOf(directory: string, compiler: Scripted = "5.9"): ts.ParsedCommandLine {
  const api = apiOf(compiler);
  const path = join(directory, "tsconfig.json");
  return api.parseJsonConfigFileContent(
    api.readConfigFile(path, api.sys.readFile).config,
    api.sys,
    directory,
    undefined,
    path,
  );
}

export function programOf(directory: string, compiler: Scripted = "5.9"): ts.Program {
  const api = apiOf(compiler);
  const { fileNames, options, errors } = configOf(directory, compiler);
  // No package here replaces a library file, and the search for one would be made for each.
  options.libReplacement = false;
  const host = api.createCompilerHost(options);
  const fromDisk = host.getSourceFile;
  host.getCurrentDirectory = () => directory;
  host.jsDocParsingMode = api.JSDocParsingMode.ParseForTypeErrors;
  host.getSourceFile = (name, how) => {
    if (!name.includes("/node_modules/")) return fromDisk(name, how);
    const key = JSON.stringify([compiler, name, how, options.strict]);
    if (!parsed.has(key)) parsed.set(key, fromDisk(name, how));
    return parsed.get(key);
  };
  return api.createProgram({ rootNames: fileNames, options, host, configFileParsingDiagnostics: errors });
}

/** What `tsc -p directory` reports, after it has written any output. */
export function diagnosticsOf(compiler: Compiler, directory: string): Diagnostic[] {
  if (compiler === "7") return compile(compiler, directory, ONE_CHECKER).diagnostics;
  return diagnosticsIn(programOf(directory, compiler), directory, compiler);
}

export function diagnosticsIn(program: ts.Program, directory: string, compiler: Scripted = "5.9"): Diagnostic[] {
  const api = apiOf(compiler);
  // `getPreEmitDiagnostics` would also work out the declarations, which `emit` then does again.
  const found = [
    ...program.getConfigFileParsingDiagnostics(),
    ...program.getOptionsDiagnostics(),
    ...program.getSyntacticDiagnostics(),
    ...program.getGlobalDiagnostics(),
    ...program.getSemanticDiagnostics(),
    ...program.emit().diagnostics,
  ];
  return found.map(({ file, start = 0, code, messageText }) => ({
    file: file ? relative(directory, file.fileName) : "",
    line: file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0,
    code,
    message: api.flattenDiagnosticMessageText(messageText, "\n"),
  }));
}

/** Every error of a compilation, as text. */
export function errorsOf(compiler: Compiler, directory: string): string[] {
  return diagnosticsOf(compiler, directory).map(describe);
}
