import { ROOT, writeFiles } from "./files.js";
import { generatedFiles } from "./generated.js";

writeFiles(ROOT, generatedFiles());
