import { spawn } from "node:child_process";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { NATIVE_COMPILER } from "../../../scripts/files.js";
import { project } from "./workspace.js";

type Answer = { items?: Labelled[]; signatures?: Labelled[]; contents?: { value: string } } | null;
type Labelled = { label: string };
type Message = { id?: number | string; method?: string; result?: Answer };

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
  const send = (message: object): void => {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  };

  async function* messages(): AsyncGenerator<Message> {
    let pending = Buffer.alloc(0);
    for await (const chunk of server.stdout) {
      pending = Buffer.concat([pending, chunk]);
      for (let start = pending.indexOf("\r\n\r\n") + 4; start >= 4; start = pending.indexOf("\r\n\r\n") + 4) {
        const end = start + Number(/\d+/.exec(pending.subarray(0, start).toString()));
        if (pending.length < end) break;
        yield JSON.parse(pending.subarray(start, end).toString());
        pending = pending.subarray(end);
      }
    }
  }

  const incoming = messages();
  async function request(method: string, params: object): Promise<Message["result"]> {
    send({ id: 0, method, params });
    for (let next = await incoming.next(); !next.done; next = await incoming.next()) {
      if (next.value.method === undefined) return next.value.result;
      // The server waits for an answer to each request of its own.
      if (next.value.id !== undefined) send({ id: next.value.id, result: null });
    }
    throw new Error(`the language server ended during ${method}`);
  }

  try {
    await request("initialize", { processId: null, rootUri: pathToFileURL(directory).href, capabilities: {} });
    send({ method: "initialized", params: {} });
    const uri = pathToFileURL(join(directory, "main.ts")).href;
    send({
      method: "textDocument/didOpen",
      params: { textDocument: { uri, languageId: "typescript", version: 1, text } },
    });
    const offered: string[][] = [];
    for (const mark of marks) {
      const before = text.slice(0, text.indexOf(`/*${mark}*/`) + mark.length + 4).split("\n");
      const position = { line: before.length - 1, character: before.at(-1)?.length };
      const answer = await request(`textDocument/${question}`, { textDocument: { uri }, position });
      // An optional key is labelled with a question mark.
      const labels = (answer?.items ?? answer?.signatures ?? []).map(({ label }) => label.replace(/\?$/, ""));
      offered.push(answer?.contents ? [answer.contents.value] : labels);
    }
    return offered;
  } finally {
    server.kill("SIGKILL");
  }
}
