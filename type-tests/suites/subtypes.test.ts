import assert from "node:assert/strict";
import { test } from "node:test";
import { checkSubtypes } from "../tools/conformance/subtypes.js";

const LISTENING =
  /^(addListener|on|once|prependListener|prependOnceListener|emit), (overload \d+, )?parameter 1 is too narrow$/;
const WRITING = /^(write|end), overload \d, parameter 1 is too narrow$/;

/** Each of these is a true finding: a call that the base takes does not compile on the derived type. */
const EXPLAINED: { why: string; says: RegExp; pairs: string }[] = [
  {
    why: "an event's name may be a symbol in the base, and only a string here",
    says: LISTENING,
    pairs: `child_process.ChildProcess cluster.Worker cluster.Cluster dgram.Socket fs.FSWatcher http.Server https.Server
      inspector.Session net.Server net.Socket readline.Interface test.TestsStream`,
  },
  {
    why: "the base writes any chunk, and this only text or bytes",
    says: WRITING,
    pairs: "http2.Http2ServerResponse net.Socket",
  },
  {
    why: "the base takes a callback, and this only options",
    says: /^question, overload 1, parameter 2/,
    pairs: "readline_promises.Interface",
  },
  {
    why: "the hooks want the derived stream as `this`",
    says: /, this is too narrow$/,
    pairs: "stream.DuplexOptions stream.TransformOptions",
  },
  {
    why: "the base measures any chunk, and this only bytes",
    says: /^size, parameter 1/,
    pairs: "stream_web.ByteLengthQueuingStrategy",
  },
];

const verdicts = Object.entries(checkSubtypes());
const failing = verdicts.filter(([, messages]) => messages.length > 0);
console.log(`Implements: ${verdicts.length - failing.length} of ${verdicts.length} extends pairs of @types/node pass`);

const derivedOf = (pair: string) => pair.split(" ")[0] ?? "";

test("every failure among the extends pairs of @types/node is explained", () => {
  const isExplained = (pair: string, message: string) =>
    EXPLAINED.some(({ says, pairs }) => says.test(message) && pairs.split(/\s+/).includes(derivedOf(pair)));
  assert.ok(verdicts.length > 200);
  assert.deepEqual(
    failing.flatMap(([pair, messages]) =>
      messages.filter((each) => !isExplained(pair, each)).map((each) => `${pair}: ${each}`),
    ),
    [],
  );
});

for (const { why, says, pairs } of EXPLAINED) {
  test(`Implements finds where ${why}`, () => {
    const isFound = (name: string) =>
      failing.some(([pair, messages]) => derivedOf(pair) === name && messages.some((each) => says.test(each)));
    assert.deepEqual(
      pairs.split(/\s+/).filter((name) => !isFound(name)),
      [],
    );
  });
}
