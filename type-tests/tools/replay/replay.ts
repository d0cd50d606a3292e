import { join } from "node:path";
import ts from "typescript-5.9";
import { WORK } from "../harness/paths.js";
import { type Call, callsIn, collectCalls, corpusProgram, FILES, KINDS, type Kind } from "./corpus.js";

// Each call of the corpus is made again through a wrapper of its callee, with the compiler as the judge. It is kept if
// it still compiles and its awaited result has the type that the direct call's has.

const ANY = "(...args: never) => unknown";

/** The type of each way to wrap a function. */
export const CANDIDATES = {
  "type-fest's Asyncify": '<F extends (...args: any[]) => any>(fn: F) => import("type-fest").Asyncify<F>',
  "plain generics": "<A extends unknown[], R>(fn: (...args: A) => R) => (...args: A) => Promise<Awaited<R>>",
  Asyncify: `<F extends ${ANY}>(fn: F) => import("match-args").Asyncify<F>`,
  Remote: `<F extends ${ANY}>(fn: F) => import("match-args").Remote<{ method: F }>["method"]`,
  Wrapper: 'import("match-args").Wrapper<$Later>',
  Inferred: "typeof $awaiting",
  // A wrapper that only adds to the result, as `| undefined` does. What this one adds is gone once it is awaited.
  Widening: 'import("match-args").Wrapper<$Widened>',
  Mirror: `<F extends ${ANY}>(fn: F) => import("match-args").Mirror<F>`,
};

export type Candidate = keyof typeof CANDIDATES;

export type Verdict = { call: Call; outcome: "kept" | "refused" | "another type"; detail: string };

function prelude(candidates: Candidate[]): string {
  return `type $Shape = import("match-args").Shape;
interface $Later extends $Shape { output: (...args: this["args"]) => Promise<Awaited<this["returns"]>> }
interface $Widened extends $Shape { output: (...args: this["args"]) => this["returns"] | PromiseLike<never> }
declare const $define: typeof import("match-args").defineWrapper;
const $awaiting = $define((fn) => async (...args) => await fn(...args));
${candidates.map((candidate, n) => `declare const $wrap${n}: ${CANDIDATES[candidate]};`).join("\n")}
declare function $probe(id: number, direct: unknown, ...wrapped: unknown[]): void;`;
}

/** The text with a probe before each call. The brackets around the copies keep a contextual type from them. */
function withProbes(text: string, calls: [id: number, call: Call][], candidates: Candidate[]): string {
  const copies = (callee: string, rest: string): string =>
    [callee, ...candidates.map((_, n) => `$wrap${n}(${callee})`)].map((each) => `[${each}${rest}]`).join(", ");
  const insertions = calls.flatMap(([id, { start, end, callee, rest, startsStatement }]) => [
    { at: start, rank: -end, startsStatement, text: `($probe(${id}, ${copies(callee, rest)}), ` },
    { at: end, rank: Number.NEGATIVE_INFINITY, startsStatement: false, text: ")" },
  ]);
  insertions.sort((a, b) => a.at - b.at || a.rank - b.rank);
  const pieces = insertions.map(({ at, startsStatement, text: inserted }, index) => {
    const from = insertions[index - 1]?.at ?? 0;
    // A statement that starts with a bracket must not run on from the line before.
    return text.slice(from, at) + (startsStatement && from !== at ? ";" : "") + inserted;
  });
  return pieces.join("") + text.slice(insertions.at(-1)?.at ?? 0);
}

type Copy = { type: ts.Type; text: string; error: ts.Diagnostic | undefined };

function copyOf(checker: ts.TypeChecker, errors: readonly ts.Diagnostic[], list: ts.Expression): Copy {
  const call = (list as ts.ArrayLiteralExpression).elements[0] ?? list;
  const type = checker.getBaseTypeOfLiteralType(
    checker.getAwaitedType(checker.getTypeAtLocation(call)) ?? checker.getAnyType(),
  );
  return {
    type,
    text: checker
      .typeToString(type)
      .replace(/Awaited<|>/g, "")
      .split(" | ")
      .sort()
      .join(" | "),
    error: errors.find(({ start = -1 }) => start >= list.pos && start < list.end),
  };
}

function judge(checker: ts.TypeChecker, direct: Copy, wrapped: Copy): Omit<Verdict, "call"> {
  if (wrapped.error)
    return { outcome: "refused", detail: ts.flattenDiagnosticMessageText(wrapped.error.messageText, " ") };
  const isEquivalent =
    !(wrapped.type.flags & ts.TypeFlags.Any) &&
    /\bany\b/.test(direct.text) === /\bany\b/.test(wrapped.text) &&
    checker.isTypeAssignableTo(direct.type, wrapped.type) &&
    checker.isTypeAssignableTo(wrapped.type, direct.type);
  return direct.text === wrapped.text || isEquivalent
    ? { outcome: "kept", detail: "" }
    : { outcome: "another type", detail: `${wrapped.text}, not ${direct.text}` };
}

/** Replays the corpus through each candidate. Calls that fail or give `any` when made directly are left out. */
export function replay<Chosen extends Candidate>(candidates: Chosen[]): Record<Chosen, Verdict[]> {
  const original = corpusProgram();
  const calls = collectCalls(original);
  const probed = FILES.map((file): [string, string] => [
    file,
    withProbes(
      original.getSourceFile(file)?.text ?? "",
      [...calls.entries()].filter(([, call]) => call.file === file),
      candidates,
    ),
  ]);
  const program = corpusProgram(new Map([[join(WORK, "wrap.ts"), prelude(candidates)], ...probed]));
  const checker = program.getTypeChecker();
  const verdicts = FILES.flatMap((file) => {
    const source = program.getSourceFile(file);
    const probes = source ? callsIn(source).filter(({ expression }) => expression.getText() === "$probe") : [];
    const errors = probes.length > 0 ? program.getSemanticDiagnostics(source) : [];
    return probes.flatMap(({ arguments: [id, ...lists] }) => {
      const call = calls[Number(id?.getText())];
      const [direct, ...wrapped] = lists.map((list) => copyOf(checker, errors, list));
      if (!call || !direct || direct.error || direct.type.flags & ts.TypeFlags.Any) return [];
      return wrapped.map((copy, n) => ({ call, candidate: candidates[n], ...judge(checker, direct, copy) }));
    });
  });
  const entries = candidates.map((wanted) => [wanted, verdicts.filter(({ candidate }) => candidate === wanted)]);
  return Object.fromEntries(entries);
}

export function countOf(verdicts: Verdict[], outcome?: Verdict["outcome"], kind?: Kind): number {
  return verdicts.filter(
    (each) => (outcome ?? each.outcome) === each.outcome && (kind ?? each.call.kind) === each.call.kind,
  ).length;
}

export function replaySummary(candidate: string, verdicts: Verdict[]): string {
  const kept = countOf(verdicts, "kept");
  const share = (Math.floor((1000 * kept) / verdicts.length) / 10).toFixed(1);
  const kinds = KINDS.map((kind) => `${kind} ${countOf(verdicts, "kept", kind)}/${countOf(verdicts, undefined, kind)}`);
  return `${candidate}: ${kept}/${verdicts.length} calls kept (${share}%), ${countOf(verdicts, "refused")} refused; ${kinds.join(", ")}`;
}

export function describeLoss({ call, outcome, detail }: Verdict): string {
  return `${call.kind}, ${outcome}: ${(call.callee + call.rest).replace(/\s+/g, " ").slice(0, 100)} -> ${detail.slice(0, 220)}`;
}
