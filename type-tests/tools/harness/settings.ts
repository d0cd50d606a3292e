import { COMPILERS, type Compiler } from "./compilers.js";

const SLOW: Compiler[] = COMPILERS.filter((compiler) => compiler !== "7");

/**
 * The compiler settings under which a test runs. TypeScript 7 gets them all, and so does every compiler if
 * `EVERY_SETTING` is set, as in CI. Otherwise they are dealt out, so that each slow compiler and each setting has a turn.
 */
export function settingsFor<Setting>(compiler: Compiler, settings: Setting[]): Setting[] {
  if (compiler === "7" || process.env.EVERY_SETTING) return settings;
  const hands = Math.min(SLOW.length, settings.length);
  return settings.filter((_, index) => index % hands === SLOW.indexOf(compiler) % hands);
}
