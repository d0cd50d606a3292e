import ts from "typescript-5.9";
import { normalise, printType } from "./checker.js";
import { type Diagnostic, describe } from "./compilers.js";
import type { Files } from "./workspace.js";

// Type tests, docs and TSDoc examples make two kinds of claim, each in a comment on a line of its own.
// An expect-error directive quotes the error on the next line; "…" stands for any text.
// An arrow comment gives the printed type of the declaration before it.

const DIRECTIVE = /^\s*\/\/ @ts-expect-error\b ?(.*)$/;
const ARROW = /^\s*\/\/=> (.*)$/;

type Arrow = { index: number; name: ts.Identifier; printed: string };

/** The name of each declaration, by the line that it ends on. */
function declarationsOf(source: ts.SourceFile): Map<number, ts.Identifier> {
  const declared = new Map<number, ts.Identifier>();
  const visit = (node: ts.Node): void => {
    if ((ts.isTypeAliasDeclaration(node) || ts.isVariableDeclaration(node)) && ts.isIdentifier(node.name)) {
      declared.set(source.getLineAndCharacterOfPosition(node.end).line, node.name);
    }
    node.forEachChild(visit);
  };
  visit(source);
  return declared;
}

function arrowsOf(source: ts.SourceFile): Arrow[] {
  const declared = declarationsOf(source);
  return source.text.split("\n").flatMap((line, index) => {
    const printed = ARROW.exec(line)?.[1];
    if (printed === undefined) return [];
    const name = declared.get(index - 1);
    if (!name) throw new Error(`${source.fileName}:${index + 1}: no declaration ends on the line before this claim`);
    return [{ index, name, printed }];
  });
}

// This is the test behind `toEqualTypeOf`, whose call would also work it out for an unknown expected type.
const EQUALITY = 'import type { StrictEqualUsingTSInternalIdenticalToOperator as ClaimHolds } from "expect-type";';

function assertion(actual: string, expected: string): string {
  return `true satisfies ClaimHolds<${actual}, ${expected}> extends true ? true : [actual: ${actual}];`;
}

/**
 * On 5.9 and later, type equality does not hold for a signature whose type parameters were carried over by a call. So each
 * side must be assignable to the other, which follows the type parameters, and the two must be equal once those are erased.
 */
function genericAssertion(actual: string, expected: string): string {
  // `ReturnType` stays unresolved for some carried signatures. With `NoInfer` the compiler infers, and compares nothing.
  const erased = (type: string): string =>
    `(${type}) extends NoInfer<infer _> | ((this: infer This, ...args: infer Args) => infer Result) ? [This, Args, Result] : never`;
  const bothWays = `null! as [${actual}, ${expected}] satisfies [${expected}, ${actual}];`;
  return `${bothWays} ${assertion(erased(actual), erased(expected))}`;
}

/** The file with its errors unsuppressed and each arrow turned into an assertion. Lines keep their numbers. */
function assertedText(name: string, text: string): string {
  const lines = text.split("\n").map((line) => (DIRECTIVE.test(line) ? "" : line));
  for (const arrow of arrowsOf(ts.createSourceFile(name, text, ts.ScriptTarget.Latest, true))) {
    const actual = `${ts.isVariableDeclaration(arrow.name.parent) ? "typeof " : ""}${arrow.name.text}`;
    const expected = arrow.printed.replace(
      /(?<![\w.])(MatchArgsError|Mismatch|Mismatches|RemoteObject|Wrapped)</g,
      'import("match-args").$1<',
    );
    lines[arrow.index] = expected.startsWith("<") ? genericAssertion(actual, expected) : assertion(actual, expected);
  }
  return `${lines.join("\n")}\n${EQUALITY}\n`;
}

/** The files, ready to compile: see `assertedText`. */
export function withAssertions(files: Files): Files {
  return Object.fromEntries(Object.entries(files).map(([name, text]) => [name, assertedText(name, text)]));
}

function quotes(message: string, reason: string): boolean {
  // One of this package's own errors counts only if it shows in the first line.
  let rest = /^(Mismatch|MatchArgsError)/.test(reason) ? (message.split("\n")[0] ?? "") : message;
  for (const fragment of reason.split("…")) {
    const at = rest.indexOf(fragment);
    if (at < 0) return false;
    rest = rest.slice(at + fragment.length);
  }
  return true;
}

function isUnreadable({ message }: Diagnostic): boolean {
  return message.length >= 1000 || /Phase<|\bopen:/.test(message);
}

/**
 * Errors that the file does not expect, and expected errors that are absent or say something else. A file with "mistakes" in its
 * name also claims that each error is short, and shows no step of ours.
 */
export function brokenErrorClaims(name: string, text: string, diagnostics: Diagnostic[]): string[] {
  const reasons = new Map<number, string>();
  for (const [index, line] of text.split("\n").entries()) {
    const reason = DIRECTIVE.exec(line)?.[1];
    if (reason !== undefined) reasons.set(index + 2, reason);
  }
  const own = diagnostics.filter(({ file }) => file === name);
  const unmet = [...reasons].flatMap(([line, reason]) => {
    const found = own.filter((diagnostic) => diagnostic.line === line);
    if (reason !== "" && found.some(({ message }) => quotes(message, reason))) return [];
    return [`${name}:${line} expected "${reason}", got: ${found.map(describe).join("\n") || "no error"}`];
  });
  const unwanted = own.filter((each) => !reasons.has(each.line) || (name.includes("mistakes") && isUnreadable(each)));
  return [...unwanted.map(describe), ...unmet];
}

/**
 * Arrows whose text is not what the checker prints. Unlike type equality, this sees labels and a lone `this`.
 * `source` is the file as it was compiled, which may be `text` with assertions.
 */
export function brokenPrintClaims(
  checker: ts.TypeChecker,
  source: ts.SourceFile,
  text: string = source.text,
): string[] {
  const compiled = declarationsOf(source);
  return arrowsOf(ts.createSourceFile(source.fileName, text, ts.ScriptTarget.Latest, true)).flatMap(
    ({ index, printed }) => {
      const name = compiled.get(index - 1);
      const actual = name ? printType(checker, name) : "never";
      return name && normalise(actual) === normalise(printed)
        ? []
        : [`${source.fileName}:${index + 1} prints ${actual}`];
    },
  );
}
