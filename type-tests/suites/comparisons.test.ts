import assert from "node:assert/strict";
import { test } from "node:test";
import { publicNames } from "../../scripts/public-names.js";
import { MEASURED, overBaseline } from "../tools/bench/measure.js";
import { MOST_TO_COMPARE, twoUsesOf } from "../tools/bench/scenarios.js";

// Every public type that takes a type argument, with `X` where a type parameter goes.

const TYPES =
  `Args<X>; Returns<X>; Signatures<X>; FromSignatures<[{ args: [X]; returns: X }]>; Overload<X, []>; CallsOnly<X>; Wrapped<X>
  MatchArgs<X>; Mirror<X>; MatchArgsFF<X, X>; MatchArgsFM<X, X>; MatchArgsMF<X, X>; MatchArgsMM<X, X>; Wrapper<Later, [X]>
  Asyncify<X>; WithReturn<X, 1>; MapReturn<X, Listed>; Reshape<X, Later>; Promisify<X>; Callbackify<X>; Factory<new () => X>
  WithThis<X, 1>; WithoutThis<X>; ThisToArg<X>; ArgToThis<X>; Extend<X, [id?: 1], null>
  PrependArgs<X, [1]>; AppendArgs<X, [1]>; InsertArgs<X, 0, [1]>; RemoveArg<X, 0>; SetArg<X, 0, 1>
  Remote<{ f: X }>; Remote<X>; RemoteObject<{ f: X }>; RemoteGeneric<X, {}>; Dispatch<{ f: X }>; Driver<{ f: X }>
  AsyncMethods<{ f: X }>; MirrorMethods<{ f: X }>; MapMethods<{ f: X }, Listed>; ReshapeMethods<{ f: X }, Later>
  Compatible<X, () => 1>; Same<X, () => 1>; Implements<{ f: X }, { f(): 1 }>; Mates<{ a: X; b: () => 1 }>; Passes<X>
  Mismatch<"a", X>; Mismatches<X, X>; Mapper<X>; Param<{ accepts: X; becomes: X }>
  WithOptions<X, { a: 1 }>; OmitOptions<X, "a">; Merge<[X, () => 1]>; Combine<[X, () => 1]>; Routed<[X]>
  FromObject<{ f: X }>; CallerView<X>; BodyView<X>`.split(/[;\n] +(?=[A-Z])/);

test("every public type that takes a function is tried", () => {
  const generic = publicNames().filter(({ typeParameters }) => typeParameters.length > 0);
  assert.deepEqual(
    generic
      .map(({ name }) => name)
      .filter((name) => !TYPES.some((type) => type.startsWith(`${name}<`)))
      .sort(),
    ["Assert", "MatchArgsError"],
  );
});

for (const compiler of MEASURED) {
  test(`TypeScript ${compiler}: comparing two uses of a type costs at most ${MOST_TO_COMPARE}`, () => {
    const costs = TYPES.map((type) => [type, overBaseline(compiler, twoUsesOf(type))] as const);
    assert.deepEqual(
      costs.filter(([, cost]) => !(cost <= MOST_TO_COMPARE)),
      [],
    );
  });
}
