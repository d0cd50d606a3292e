import type { Files } from "./files.js";
import { reference } from "./reference.js";
import { slotFiles } from "./slots.js";

/** Every generated file, by its path from the root. */
export function generatedFiles(): Files {
  return { ...slotFiles, "docs/reference.md": reference() };
}
