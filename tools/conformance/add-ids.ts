import { loadSuite } from "../../spec-tests/src/suite.js";
import { addIds } from "./published-ids.js";

console.log(`New published ids: ${addIds(loadSuite())}`);
