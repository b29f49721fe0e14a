export { PYPI } from "./pypi/upload.js";
