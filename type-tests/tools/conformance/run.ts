import { parseArgs } from "node:util";
import { installPacked } from "../harness/workspace.js";
import { CANDIDATES, type Candidate, describeLoss, replay, replaySummary } from "../replay/replay.js";
import { extendedFates, fatesSummary } from "./extend.js";
import { LIBRARIES } from "./libraries.js";
import { measure, summary } from "./measure.js";

// Prints the replay and the declaration figures. `--lost Wrapper` lists the calls that one candidate loses instead.

const { lost } = parseArgs({ options: { lost: { type: "string" } } }).values;
const candidates = (Object.keys(CANDIDATES) as Candidate[]).filter((name) => (lost ?? name) === name);
if (candidates.length === 0) throw new Error(`--lost takes one of: ${Object.keys(CANDIDATES).join(", ")}`);

installPacked();
for (const [candidate, verdicts] of Object.entries(replay(candidates))) {
  if (lost)
    console.log(
      verdicts
        .filter(({ outcome }) => outcome !== "kept")
        .map(describeLoss)
        .sort()
        .join("\n"),
    );
  console.log(replaySummary(candidate, verdicts));
}

if (!lost) {
  const tallies = LIBRARIES.map((library) => {
    const tally = measure(library);
    console.log(summary(library, [tally]));
    return tally;
  });
  console.log(summary("All", tallies));
  for (const library of LIBRARIES) console.log(fatesSummary(library, extendedFates(library)));
}
