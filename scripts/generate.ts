import { ROOT } from "../type-tests/harness/paths.js";
import { writeFiles } from "../type-tests/harness/workspace.js";
import { generatedFiles } from "./generated.js";

writeFiles(ROOT, generatedFiles());
