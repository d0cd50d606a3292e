import { installPacked } from "../harness/workspace.js";
import { LIBRARIES } from "./libraries.js";
import { measure, summary } from "./measure.js";

installPacked();
const tallies = LIBRARIES.map((library) => {
  const tally = measure(library);
  console.log(summary(library, [tally]));
  return tally;
});
console.log(summary("All", tallies));
