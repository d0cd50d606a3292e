import assert from "node:assert/strict";
import { test } from "node:test";
import { publicNames } from "../../scripts/public-names.js";
import { normalise } from "../tools/harness/checker.js";
import { openEditor } from "../tools/harness/editor.js";

const editor = openEditor(`
import { defineWrapper, forward, /*helper*/matchArgsFF, mirror } from "match-args";
import type * as m from "match-args";
import type { /*imports*/ } from "match-args";

/** Adds two numbers. */
declare function add(left: number, right?: number): number;
/** By descriptor. */
declare function open(fd: number): "fd";
/** By path. */
declare function open(path: string, flags: "r"): "path";
${Array.from({ length: 30 }, (_, n) => `declare function many(kind${n}: ${n}): ${n};`).join("\n")}

const /*label*/label = matchArgsFF(add, (...args) => String(add(...args)));
/*labelCall*/label(/*labelArgs*/1);
const /*size*/size = matchArgsFF(open, (.../*args*/args) => forward(open)(...args).length);
/*sizeCall*/size(/*sizeArgs*/1);
declare const /*annotated*/annotated: m.MatchArgs<typeof open, string>;
declare const /*big*/big: m.Asyncify<typeof many>;
/*bigCall*/big(/*bigArgs*/17);
const same = mirror(open, (...args) => forward(open)(...args));
/*mirrorCall*/same("a", "r");
const logged = defineWrapper((fn) => (...args) => fn(...args))(add);
/*wrapperCall*/logged(1);
const /*written*/written = defineWrapper(<A extends unknown[], R>(fn: (user: string, ...args: A) => R) => (...args: A) => [fn("", ...args)]);
declare const typed: m.Mirror<typeof add>;
/*typedCall*/typed(1);

interface Service {
  /** Counts the rows. */
  count(table: string): number;
  /** @deprecated Use count. */
  size(): number;
  rows: number;
}
interface Listed extends m.Mapper { output: this["input"][] }
declare const local: m.MirrorMethods<Service>;
declare const /*remoteValue*/remote: m.AsyncMethods<Service>;
declare const mapped: m.MapMethods<Service, Listed>;
declare const driver: m.Driver<Service>;
declare const call: m.Dispatch<Service>;
declare const far: m.Remote<{ service: Service }>;
declare const reshaped: m.ReshapeMethods<Service, m.Shape>;
declare const echoing: m.Remote<{ echo<T>(value: T): T }>, dayOrPattern: Date | RegExp;
const /*echoed*/echoed = echoing.echo(dayOrPattern);
far.service./*far*/count("a");
reshaped./*reshaped*/count("a");
local./*local*/count("a");
remote./*remote*/count("a");
mapped./*mapped*/count("a");
driver./*driver*/count("a");
local.size();
remote.size();
export const taken = remote.size;
call(/*name*/"count", /*dispatchArgs*/"a");

type Read = (path: string, options?: {
  /** The most lines. */
  limit?: number;
  raw?: boolean;
}) => void;
type Audit = (options?: {
  /** Who asks. */
  user?: string;
}) => void;
declare const /*merged*/merged: m.Merge<[Read, Audit]>;
merged("a", { /*keys*/ });
merged("a", { /*mergedLimit*/limit: 1, /*mergedUser*/user: "a" });
declare const extended: m.WithOptions<Read, {
  /** In seconds. */
  timeout?: number;
}>;
extended("a", { /*extendedLimit*/limit: 1, /*extendedTimeout*/timeout: 1 });
declare const trimmed: m.OmitOptions<Read, "raw">;
trimmed("a", { /*trimmedLimit*/limit: 1 });
declare const longer: m.Extend<{ <T>(items: T[], from?: number): T; <T>(items: Set<T>, from?: number): T }, [unknown, unknown, limit?: number]>;
longer(/*longerArgs*/[1]);
declare const twice: m.Extend<m.Extend<<T>(items: T[]) => T, [unknown, from?: number]>, [unknown, unknown, limit?: number]>;
twice(/*twiceArgs*/[1]);
declare const signed: m.Extend<<T>(items: T[]) => T, [unknown, user: string]>;
signed(/*signedArgs*/[1], "a");
`);

test("the editor's file compiles", () => assert.deepEqual(editor.errors(), []));

test("hover on a wrapper shows the source's parameter names and no helper type", () => {
  assert.equal(editor.hover("label"), "const label: (left: number, right?: number | undefined) => string");
  assert.equal(editor.hover("size"), 'const size: { (fd: number): number; (path: string, flags: "r"): number; }');
  assert.equal(editor.hover("sizeCall"), "const size: (fd: number) => number (+1 overload)");
  assert.equal(
    normalise(editor.hover("args").replace("(parameter) args: ", "")),
    normalise('[fd: number] | [path: string, flags: "r"]'),
  );
  assert.equal(
    editor.hover("annotated"),
    'const annotated: { (fd: number): string; (path: string, flags: "r"): string; }',
  );
  assert.match(editor.hover("big"), /^const big: \{ \(kind0: 0\): Promise<0>; \(kind1: 1\): Promise<1>; /);
  assert.equal(editor.hover("bigCall"), "const big: (kind17: 17) => Promise<17> (+29 overloads)");
  assert.match(editor.hover("merged"), /^const merged: \(path: string, options\?: \{ limit\?: number.*user\?: string/);
  assert.equal(editor.hover("remoteValue"), "const remote: m.AsyncMethods<Service, {}>");
});

test("signature help lists every overload by the source's parameter names", () => {
  assert.deepEqual(editor.signatures("labelArgs"), ["left: number, right?: number | undefined"]);
  assert.deepEqual(editor.signatures("sizeArgs"), ["fd: number", 'path: string, flags: "r"']);
  assert.deepEqual(
    editor.signatures("bigArgs"),
    Array.from({ length: 30 }, (_, n) => `kind${n}: ${n}`),
  );
  assert.deepEqual(editor.signatures("dispatchArgs"), ['name: "count", table: string']);
});

test("the helpers have documentation in the packed package", () => {
  assert.match(editor.docs("helper"), /^Gives a function the arguments of another function/);
});

test("a mirror keeps the JSDoc of each overload", () => {
  assert.equal(editor.docs("mirrorCall"), "By path.");
  assert.equal(editor.docs("wrapperCall"), "Adds two numbers.");
  assert.equal(editor.docs("typedCall"), "Adds two numbers.");
});

test("limit: a rebuilt function has no JSDoc", () => {
  assert.equal(editor.docs("labelCall"), "");
  assert.equal(editor.docs("sizeCall"), "");
});

for (const proxy of ["local", "remote", "mapped", "driver", "far", "reshaped"]) {
  test(`a ${proxy} method keeps its JSDoc and definition`, () => {
    assert.equal(editor.docs(proxy), "Counts the rows.");
    assert.deepEqual([...new Set(editor.definitions(proxy))], ["count(table: string): number;"]);
  });
}

test("a deprecated method stays deprecated", () => {
  assert.deepEqual(
    [...new Set(editor.deprecated())],
    ["local.size();", "remote.size();", "export const taken = remote.size;"],
  );
});

test("completion offers merged option keys", () => {
  assert.deepEqual(editor.completions("keys").sort(), ["limit", "raw", "user"]);
});

test("option keys keep their JSDoc", () => {
  for (const mark of ["mergedLimit", "extendedLimit", "trimmedLimit"])
    assert.equal(editor.docs(mark), "The most lines.");
  assert.equal(editor.docs("mergedUser"), "Who asks.");
  assert.equal(editor.docs("extendedTimeout"), "In seconds.");
});

test("only public names are offered for import", () => {
  assert.deepEqual(
    editor
      .completions("imports")
      .filter((name) => name !== "type")
      .sort(),
    publicNames()
      .map(({ name }) => name)
      .sort(),
  );
});

const labelsAt = (mark: string) => editor.signatures(mark).map((each) => each.match(/\w+(?=\??: )/g)?.join());

test("signature help on an extended generic function shows the labels", () => {
  assert.deepEqual(labelsAt("longerArgs"), ["items,from,limit", "items,from,limit"]);
  assert.deepEqual(labelsAt("twiceArgs"), ["items,from,limit"]);
});

test("limit: a new required parameter costs an extended generic function its labels", () => {
  assert.deepEqual(labelsAt("signedArgs"), ["arg0,arg1"]);
});

test("hover on a wrapper reads as its signature", () => {
  assert.match(
    editor.hover("written"),
    /\(fn: \(user: string, \.\.\.args: AnyArgument\[\]\) => AnyResult\) => \(\.\.\.args: AnyArgument\[\]\) => AnyResult\[\]/,
  );
});

test("hover on a remote result shows the user's types", () => {
  assert.match(editor.hover("echoed"), /^const echoed: Promise<(Date \| RegExp|RegExp \| Date)>$/);
});
