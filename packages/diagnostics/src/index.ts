export type { Diagnostic, LocatedDiagnostic, Result, Role, Span } from "./diagnostic.js";
export { DiagnosticError, unwrap } from "./unwrap.js";
