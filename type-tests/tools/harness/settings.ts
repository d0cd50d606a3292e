import { type Compiler, IS_SHORT_RUN } from "./compilers.js";

/** The compiler settings under which a test runs. In a short run, a compiler that is not native gets only the last. */
export function settingsFor<Setting>(compiler: Compiler, settings: Setting[]): Setting[] {
  return IS_SHORT_RUN && compiler !== "7" ? settings.slice(-1) : settings;
}
