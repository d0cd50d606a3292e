import type { Measured } from "../bench/measure.js";
import { compile, describe } from "../harness/compilers.js";
import { clientsProject } from "./project.js";

/** A client with namespaces: its import as `Client`, a namespace, and a call in that. */
export const NESTED: Record<string, [imports: string, namespace: string, call: string]> = {
  OpenAI: [
    'import type { OpenAI as Client } from "openai";',
    "chat.completions",
    'create({ model: "m", messages: [] })',
  ],
  Elasticsearch: ['import type { Client } from "@elastic/elasticsearch";', "indices", 'create({ index: "orders" })'],
};

export const DEEP_PROXIES: Record<string, string> = {
  MirrorMethods: "m.MirrorMethods<Client, { deep: true }>",
  AsyncMethods: "m.AsyncMethods<Client, { deep: true }>",
  MapMethods: "m.MapMethods<Client, Listed, { deep: true }>",
  ReshapeMethods: "m.ReshapeMethods<Client, Later, { deep: true }>",
};

/** A program up to the dot after a namespace of `client`, which has this type. */
export function upToNamespace(client: string, type: string): string {
  const [imports, namespace] = NESTED[client] ?? [];
  return `import type * as m from "match-args";\n${imports}
interface Listed extends m.Mapper { output: this["input"][] }
interface Later extends m.Shape { output: (...args: this["args"]) => Promise<Awaited<this["returns"]>> }
declare const client: ${type};\nclient.${namespace}.`;
}

function instantiationsOf(compiler: Measured, client: string, type: string): number {
  const directory = clientsProject("namespaces", { "main.ts": upToNamespace(client, type) + NESTED[client]?.[2] });
  const { diagnostics, output } = compile(compiler, directory, ["--extendedDiagnostics"]);
  if (diagnostics.length > 0) throw new Error(diagnostics.map(describe).join("\n"));
  return Number(/^Instantiations: +(\d+)/m.exec(output)?.[1]);
}

/** What one call through each deep proxy costs over the direct call. */
export function deepCosts(compiler: Measured, client: string): number[] {
  const direct = instantiationsOf(compiler, client, "Client");
  return Object.values(DEEP_PROXIES).map((type) => instantiationsOf(compiler, client, type) - direct);
}
