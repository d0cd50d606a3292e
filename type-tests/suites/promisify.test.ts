import assert from "node:assert/strict";
import { test } from "node:test";
import { compareWithNode, type Difference } from "../tools/conformance/promisify.js";

const EXPLAINED: Record<string, Difference[]> = {
  // Node gives these a promisified form of their own, which puts the callback's values into one object.
  "fs.read": ["another result"],
  "fs.readv": ["another result"],
  "fs.writev": ["another result"],
  "dns.lookupService": ["another result"],
  // So it does here. Also, only `__promisify__` lets a call leave out the buffer.
  "fs.write": ["another result", "refuses a call"],
  // And here. Also, it takes `LookupOneOptions | number` in one overload, where the function has two.
  "dns.lookup": ["another result", "refuses a call"],
  // And here. Also, it lets a call leave out options that the callback form wants passed as `undefined`.
  "crypto.generateKeyPair": ["another result", "refuses a call"],
  // The callback has no error parameter, so it needs `errorFirst: false`.
  "fs.exists": ["refuses a call"],
  // `__promisify__` takes any string for the type of the link, the function only three.
  "fs.symlink": ["refuses a call"],
};

test("Promisify agrees with the __promisify__ declarations of @types/node, but for the differences explained", () => {
  const all = Object.entries(compareWithNode());
  const differing = all.filter(([, differences]) => differences.length > 0);
  console.log(`Promisify: ${all.length - differing.length} of ${all.length} functions agree with __promisify__`);
  assert.ok(all.length > 60);
  assert.deepEqual(Object.fromEntries(differing), EXPLAINED);
});
