import { ROOT } from "../type-tests/tools/harness/paths.js";
import { writeFiles } from "../type-tests/tools/harness/workspace.js";
import { generatedFiles } from "./generated.js";

writeFiles(ROOT, generatedFiles());
