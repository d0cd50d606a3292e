/** Measures so many times, and gives the run whose time is in the middle. */
export function median<Run extends { seconds: number }>(runs: number, measure: () => Run): Run {
  const byTime = Array.from({ length: runs }, measure).sort((one, other) => one.seconds - other.seconds);
  const middle = byTime[Math.floor(runs / 2)];
  if (!middle) throw new Error("at least one run is needed");
  return middle;
}
