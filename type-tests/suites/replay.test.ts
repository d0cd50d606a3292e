import assert from "node:assert/strict";
import { test } from "node:test";
import { KINDS } from "../tools/replay/corpus.js";
import {
  CANDIDATES,
  type Candidate,
  countOf,
  describeLoss,
  replay,
  replaySummary,
  type Verdict,
} from "../tools/replay/replay.js";

const verdicts = replay(Object.keys(CANDIDATES) as Candidate[]);
for (const [candidate, all] of Object.entries(verdicts)) console.log(replaySummary(candidate, all));

test("the corpus is large, and the judge catches what each peer loses", () => {
  assert.ok(verdicts.Mirror.length > 1700);
  assert.ok(countOf(verdicts["plain generics"], "refused", "overloaded") > 0);
  assert.ok(countOf(verdicts["type-fest's Asyncify"], "another type", "generic") > 50);
});

test("Mirror keeps every call", () => {
  assert.deepEqual(verdicts.Mirror.filter(({ outcome }) => outcome !== "kept").map(describeLoss), []);
});

for (const kind of KINDS) {
  test(`Wrapper keeps as many ${kind} calls as the best of its peers`, () => {
    const peers: Candidate[] = ["type-fest's Asyncify", "plain generics", "Asyncify"];
    const best = Math.max(...peers.map((peer) => countOf(verdicts[peer], "kept", kind)));
    assert.ok(countOf(verdicts.Wrapper, "kept", kind) >= best);
  });
}

test("a wrapper without a shape keeps each call that one with a shape does", () => {
  const lost = verdicts.Inferred.filter(
    ({ outcome }, n) => outcome !== "kept" && verdicts.Wrapper[n]?.outcome === "kept",
  );
  assert.deepEqual(lost.map(describeLoss), []);
  assert.equal(verdicts.Inferred.length, verdicts.Wrapper.length);
});

test("Wrapper keeps every call that picks a plain signature, and refuses at most 15 of the others", () => {
  const plain = verdicts.Wrapper.filter(({ call }) => call.kind === "plain" || call.kind === "overloaded");
  assert.deepEqual(plain.filter(({ outcome }) => outcome !== "kept").map(describeLoss), []);
  assert.ok(countOf(verdicts.Wrapper, "refused") <= 15);
});

test("Remote keeps all plain calls but one, where a result `T` may also be a stream", () => {
  const orStream = ({ call, outcome, detail }: Verdict): boolean => {
    const [got = "", wanted] = detail.split(", not ");
    const members = [wanted, `Extract<${wanted}, AsyncIterable<unknown`];
    return (
      call.kind === "plain" && outcome === "another type" && got.split(" | ").sort().join() === members.sort().join()
    );
  };
  assert.ok(countOf(verdicts.Remote, "kept", "plain") + verdicts.Remote.filter(orStream).length >= 1457);
});

test("Remote keeps more generic calls than Asyncify", () => {
  assert.ok(countOf(verdicts.Remote, "kept", "generic") > countOf(verdicts.Asyncify, "kept", "generic"));
});

test("a wrapper that only adds to the result keeps 99% of the calls, and each to one signature that plain generics keep", () => {
  const lost = verdicts.Widening.filter(({ outcome }) => outcome !== "kept");
  const keptByPlain = verdicts["plain generics"].flatMap(({ call, outcome }) => (outcome === "kept" ? [call] : []));
  assert.deepEqual(lost.filter(({ call }) => call.kind !== "both" && keptByPlain.includes(call)).map(describeLoss), []);
  assert.ok(verdicts.Widening.some(({ call }) => keptByPlain.includes(call)));
  assert.ok(lost.length <= verdicts.Widening.length / 100);
});
