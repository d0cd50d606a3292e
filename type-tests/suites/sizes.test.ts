import assert from "node:assert/strict";
import { test } from "node:test";
import { LIMIT } from "../../scripts/slots.js";
import { brokenErrorClaims, withAssertions } from "../tools/harness/claims.js";
import { CAPS, COMPILERS, type Compiler, compile } from "../tools/harness/compilers.js";
import { project } from "../tools/harness/workspace.js";

const times = (count: number, each: (n: number) => string) => Array.from({ length: count }, (_, n) => each(n));
const overloads = (count: number, result = (n: number) => `${n}`, last = "") =>
  `{ ${times(count, (n) => `(kind${n}: ${n}${last}): ${result(n)};`).join(" ")} }`;
const HEADER = `import { matchArgsFF, forward } from "match-args";
import type * as m from "match-args";`;

function within(count: number): string {
  return `${HEADER}
type F = ${overloads(count)};
declare const f: F;
const wrapped = matchArgsFF(f, (...args) => String(forward(f)(...args)));
//=> ${overloads(count, () => "string")}
type Later = m.Asyncify<F>;
//=> ${overloads(count, (n) => `Promise<${n}>`)}
type Longer = m.AppendArgs<F, [z: 0]>;
//=> ${overloads(count, undefined, ", z: 0")}
type Made = m.Factory<${overloads(count).replaceAll("(kind", "new (kind")}>;
//=> ${overloads(count)}
declare const later: Later;
const ends = [later(0), later(${count - 1})] as const;
//=> readonly [Promise<0>, Promise<${count - 1}>]
type Picked = [m.Returns<F, [${count - 1}]>, m.Overload<F, [0]>];
//=> [${count - 1}, (kind0: 0) => 0]
type Checked = [m.Compatible<F, ${overloads(count, undefined, ", z?: 0")}>, m.Same<F, m.WithReturn<F, 0>, { ignoreReturn: true }>];
//=> [true, true]
`;
}

function beyond(count: number): string {
  const error = `// @ts-expect-error The limit is ${LIMIT} overloads`;
  const edits = [
    "MatchArgs<F>",
    "Asyncify<F>",
    "WithThis<F, 1>",
    "RemoveArg<F, 0>",
    "WithOptions<F, { a: 1 }>",
    "Merge<[F]>",
  ];
  return `${HEADER}
type F = ${overloads(count, (n) => `[${n}]`)};
declare const f: F;
${edits.map((edit) => `${error}\n(({}) as m.${edit})(0);`).join("\n")}
${error}
(({}) as m.Factory<${overloads(count).replaceAll("(kind", "new (kind")}>)(0);
${error}
(({}) as m.Remote<{ f: F }>).f(0);
interface Listed extends m.Shape { output: (...args: this["args"]) => this["returns"][] }
${error}
(({}) as m.ReshapeMethods<{ f: F }, m.Wrapper<Listed>, { others: "keep" }>).f(0);
${error}
matchArgsFF(f, () => 1);
${error}
forward(f)(0);
${error}
type Again = m.FromSignatures<m.Signatures<F>>;
${error}
type Checked = m.Assert<m.Compatible<F, () => never>>;
const mirrored = (({}) as m.Mirror<F>)(${count - 1});
//=> [${count - 1}]
`;
}

function wide(mark: "" | "?"): string {
  const parameters = times(50, (n) => `p${n}${mark}: ${n}${mark && " | undefined"}`);
  const fn = (list: string[], result = "1") => `(${list.join(", ")}) => ${result}`;
  const added = `x${mark}: "x"${mark && " | undefined"}`;
  const edits = {
    "WithReturn<F, 2>": fn(parameters, "2"),
    "Asyncify<F>": fn(parameters, "Promise<1>"),
    "MapReturn<F, Listed>": fn(parameters, "1[]"),
    "WithoutThis<m.WithThis<F, Date>>": fn(parameters),
    "ArgToThis<m.ThisToArg<F, Date>>": fn(["this: Date", ...parameters]),
    [`PrependArgs<F, [${added}]>`]: fn([added, ...parameters]),
    [`AppendArgs<F, [${added}]>`]: fn([...parameters, added]),
    [`InsertArgs<F, 40, [${added}]>`]: fn(parameters.toSpliced(40, 0, added)),
    "RemoveArg<F, -49>": fn(parameters.toSpliced(1, 1)),
    [`SetArg<F, 49, "x"${mark && " | undefined"}>`]: fn(parameters.with(49, added.replace("x", "p49"))),
    [`Factory<new ${fn(parameters)}>`]: fn(parameters),
    "Merge<[F, F], { positional: 'align' }>": fn(parameters),
    "Compatible<F, m.AppendArgs<F, [y?: 1]>>": "true",
    "Same<F, m.WithReturn<F, 2>, { ignoreReturn: true }>": "true",
    'Signatures<m.InsertArgs<F, 25, [x: 0, y: 0]>>["length"]': mark ? "26" : "1",
    'Signatures<m.AppendArgs<F, [x: 0]>>["length"]': mark ? "51" : "1",
  };
  return `${HEADER}
type F = ${fn(parameters)};
interface Listed extends m.Mapper { output: this["input"][] }
${Object.entries(edits)
  .map(([edit, expected], n) => `type T${n} = m.${edit};\n//=> ${expected}`)
  .join("\n")}
`;
}

const files = Object.entries({
  "50-required-parameters.ts": wide(""),
  "50-optional-parameters.ts": wide("?"),
  "160-overloads.ts": within(160),
  [`${LIMIT}-overloads.ts`]: within(LIMIT),
  [`${LIMIT + 1}-overloads.ts`]: beyond(LIMIT + 1),
  "1600-overloads.ts": beyond(1600),
});
const directories = files.map(([name, text], n) =>
  project(`sizes/${n}`, withAssertions({ [name]: text }), { lib: ["es2022"] }),
);

const diagnosticsWithin = (megabytes: number, compiler: Compiler, directory = "") =>
  compile(compiler, directory, [], { ...CAPS, megabytes }).diagnostics;

for (const compiler of COMPILERS) {
  for (const [n, [name, text]] of files.entries()) {
    test(`TypeScript ${compiler}: ${name}`, () => {
      assert.deepEqual(brokenErrorClaims(name, text, diagnosticsWithin(512, compiler, directories[n])), []);
    });
  }
}

test("a project that needs more memory than it is given fails", () => {
  assert.throws(() => diagnosticsWithin(24, "5.9", directories[0]), /heap out of memory|heap limit/i);
});
