import { type } from "arktype";
import type { BodyView, CallerView, Merge, Param, WithOptions } from "match-args";
import * as v from "valibot";
import { z } from "zod";

type Port = Param<{ accepts: string; becomes: number }>;
type Address = [host: string, port: Port];
type Views<F extends (...args: never) => unknown> = [CallerView<F>, BodyView<F>];

type Reused = Views<(...args: [...Address, backlog: 1]) => void>;
//=> [(host: string, port: string, backlog: 1) => void, (host: string, port: number, backlog: 1) => void]
type Loose = Views<(this: Date, first?: Port | null, ...more: Port[]) => void>;
//=> [(this: Date, first?: string | null | undefined, ...more: string[]) => void, (this: Date, first?: number | null | undefined, ...more: number[]) => void]
type Keys = CallerView<(options?: { port?: Port; at: Date; extra: unknown; tls: { ports: readonly Port[] } }) => void>;
//=> (options?: { port?: string; at: Date; extra: unknown; tls: { ports: readonly string[]; }; } | undefined) => void
type Results = Views<{ (a: 1): Port; (a: 2): Promise<Port> }>;
//=> [{ (a: 1): number; (a: 2): Promise<number>; }, { (a: 1): string; (a: 2): Promise<string>; }]

interface Tree {
  children: Tree[];
}
type OthersKeepTheirNames = BodyView<(tree: Tree, data: any, nothing: never, port: Port) => Tree>;
//=> (tree: Tree, data: any, nothing: never, port: number) => Tree
type NoParam = CallerView<<T>(value: T) => T>;
//=> <T>(value: T) => T
type NotOptions = CallerView<WithOptions<(port: Port) => void, { via: Port }>>;
//=> (port: string, options: { via: string; }) => void
type Merged = BodyView<Merge<[(port: Port) => void, (other: Port) => void]>>;
//=> (port: number, other: number) => void

const zod = z.string().transform(Number);
const zodDefault = z.number().default(80);
const valibot = v.pipe(v.string(), v.transform(Number));
const arktype = type("string.numeric.parse");
type Schemas = Views<(a: Param<typeof zod>, b: Param<typeof valibot>, c: Param<typeof arktype>) => void>;
//=> [(a: string, b: string, c: string) => void, (a: number, b: number, c: number) => void]
type Defaulted = Views<(port: Param<typeof zodDefault>) => void>;
//=> [(port: number | undefined) => void, (port: number) => void]

// @ts-expect-error does not satisfy the constraint
type OneSided = Param<{ accepts: string }>;
