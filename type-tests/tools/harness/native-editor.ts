import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { NATIVE_COMPILER } from "../../../scripts/files.js";
import { project } from "./workspace.js";

type Answer = { items?: Labelled[]; signatures?: Labelled[]; contents?: { value: string } } | null;
type Labelled = { label: string };

type Question = "completion" | "hover" | "signatureHelp";

/**
 * What the language server of TypeScript 7 answers at each place that the text marks with a name in a block comment: the
 * names that it offers, the text of a hover, or the signatures.
 */
export async function askNative(question: Question, text: string, marks: string[]): Promise<string[][]> {
  const directory = project(`native-editor-${process.pid}`, { "main.ts": text });
  const server = spawn(NATIVE_COMPILER, ["--lsp", "--stdio"], {
    cwd: directory,
    timeout: 120_000,
    killSignal: "SIGKILL",
  });
  const connection = createMessageConnection(server.stdout, server.stdin);
  // The server waits for an answer to each request of its own. If it ends, disposing rejects ours.
  connection.onRequest(() => null);
  connection.onClose(() => connection.dispose());
  connection.listen();

  try {
    const rootUri = pathToFileURL(directory).href;
    await connection.sendRequest("initialize", { processId: null, rootUri, capabilities: {} });
    await connection.sendNotification("initialized", {});
    const uri = pathToFileURL(join(directory, "main.ts")).href;
    await connection.sendNotification("textDocument/didOpen", {
      textDocument: { uri, languageId: "typescript", version: 1, text },
    });
    const offered: string[][] = [];
    for (const mark of marks) {
      const before = text.slice(0, text.indexOf(`/*${mark}*/`) + mark.length + 4).split("\n");
      const position = { line: before.length - 1, character: before.at(-1)?.length };
      const answer = await connection.sendRequest<Answer>(`textDocument/${question}`, {
        textDocument: { uri },
        position,
      });
      // An optional key is labelled with a question mark.
      const labels = (answer?.items ?? answer?.signatures ?? []).map(({ label }) => label.replace(/\?$/, ""));
      offered.push(answer?.contents ? [answer.contents.value] : labels);
    }
    return offered;
  } finally {
    server.kill("SIGKILL");
  }
}
