export { validateForPypi } from "./pypi/validate.js";
