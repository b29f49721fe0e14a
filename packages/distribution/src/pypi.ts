export { PYPI } from "./pypi/rules.js";
