import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { ask, assertLaw, passes, type Quiz, SEED } from "../tools/laws/questions.js";
import { contests, render } from "../tools/laws/signatures.js";

// For each place in an object type, the ways to fill it. A candidate mostly has what its contract has.
const MEMBERS: string[][] = [
  ["", "id: string", "id: 'a'", "id?: string", "id: string | undefined", "private id: string", "protected id: string"],
  [
    "",
    "get(id: string): 1",
    "get(id: unknown): 1",
    "get?(id: string): 1",
    "get<T>(id: T): 1",
    "get(id: string, more: 1 | undefined): 1",
  ],
  ["", "run: { (): void; cancel(): void }", "run(): void", "run: { (): void; cancel: 1 }", "run?: () => void"],
  ["", "chain(): this", "chain(): object", "chain(): Promise<this>"],
  ["", "", "[key: string]: unknown", "[key: number]: string", "[key: number]: number", "[key: symbol]: 1"],
  ["", "constructor(id: string)", "constructor(id: 'a')", "private constructor()", "constructor(id?: T)"],
  ["", "", "static make(): 1", "static make(id: 1): 1"],
];
const declaration = fc.record({
  modifier: fc.constantFrom("", "", "abstract"),
  members: fc.tuple(...MEMBERS.map((ways) => fc.constantFrom(...ways))),
});
const pairs = fc.sample(fc.tuple(declaration, declaration, fc.array(fc.nat(MEMBERS.length), { maxLength: 2 })), {
  numRuns: 250,
  seed: SEED,
});

const objects: Quiz[] = pairs.map(([contract, other, changed]) => {
  const members = contract.members.map((each, index) => (changed.includes(index) ? other.members[index] : each));
  const modifier = changed.includes(MEMBERS.length) ? other.modifier : contract.modifier;
  const body = (list: (string | undefined)[]) => list.filter(Boolean).join("; ");
  return {
    declarations: `declare ${contract.modifier} class A<T = 1> { ${body(contract.members)} }
      declare ${modifier} class B<T = 1> { ${body(members)} }`,
    questions: {
      assignable: "(null as unknown as B) satisfies A;",
      implements: passes("m.Implements<A, B, { allowUnused: true }>"),
      classAssignable: "B satisfies typeof A;",
      classImplements: passes("m.Implements<typeof A, typeof B, { allowUnused: true }>"),
    },
  };
});

const overloads: Quiz[] = contests(250, SEED).map(({ base, candidate }) => {
  const args = base.required.map((type) => `null as unknown as ${type}`).join(", ");
  return {
    declarations: `type A = ${render([base], "a")}; type B = ${render(candidate, "b")}; declare const b: B;`,
    questions: {
      strict: passes("m.Compatible<A, B>"),
      lenient: passes("m.Compatible<A, B, { allowUnused: true }>"),
      roomy: `null as unknown as ${base.required.length} satisfies m.Args<B>["length"];`,
      serves: `b(${args}) satisfies string;`,
    },
  };
});

for (const compiler of ["5.9", "7"] as const) {
  const onObjects = ask(compiler, "laws-of-checks", objects);
  test(`TypeScript ${compiler}: what the compiler refuses, Implements refuses`, () => {
    assertLaw(
      objects,
      onObjects,
      (is) => !is.assignable,
      (is) => !is.implements,
    );
    assertLaw(
      objects,
      onObjects,
      (is) => !is.classAssignable,
      (is) => !is.classImplements,
    );
    assert.ok(
      onObjects.filter((is) => is.implements).length > 50 && onObjects.filter((is) => is.classImplements).length > 50,
    );
  });

  const onOverloads = ask(compiler, "laws-of-checks", overloads);
  test(`TypeScript ${compiler}: an overload is served only by the one that its call picks`, () => {
    assertLaw(
      overloads,
      onOverloads,
      (is) => is.strict,
      (is) => is.serves,
    );
    assertLaw(
      overloads,
      onOverloads,
      (is) => is.lenient && is.roomy,
      (is) => is.serves,
    );
  });
}
