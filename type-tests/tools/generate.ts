import { ROOT } from "../harness/paths.js";
import { writeFiles } from "../harness/workspace.js";
import { generatedFiles } from "./generated.js";

writeFiles(ROOT, generatedFiles());
