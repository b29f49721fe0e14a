// Shared by pymeta's own packages, which pin this one exactly. Not covered by the API promise.
export { checkDynamicKey } from "./dynamic-key.js";
export { makesPromises } from "./field-status.js";
export { type FieldValue, fieldValues, isListField } from "./field-values.js";
export { isProjectKey, keysOfField, PROJECT_KEYS, type ProjectKeyRule } from "./keys.js";
export { meaningOf, personMeaning } from "./meaning.js";
