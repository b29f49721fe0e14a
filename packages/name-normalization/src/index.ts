export { isValidName, normalizeName } from "./names.js";
