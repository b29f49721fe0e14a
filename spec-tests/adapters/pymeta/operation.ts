import type { Result, Role } from "@pymeta/diagnostics";
import type { Reply } from "../../src/outcome.js";
import type { Json } from "../../src/suite.js";

/** Operations by name. Each declares its own input, which the suite's schemas have checked. */
export type Operations = Record<string, (input: never, role: Role) => Reply | Promise<Reply>>;

/** The content of a file, as text or as bytes. */
export type Content = { text: string } | { base64: string };

/** What the parsers take for a case's content. */
export function contentOf(content: Content): string | Uint8Array {
  return "text" in content ? content.text : new Uint8Array(Buffer.from(content.base64, "base64"));
}

/** A result as a reply, its value in the shape that the operation asks for. */
export function replyOf<T>(result: Result<T>, shape: (value: T) => unknown = () => null): Reply {
  const messages = (severity: string): string[] =>
    result.diagnostics.filter((found) => found.severity === severity).map(({ message }) => message);
  const warnings = messages("warning");
  if (!result.ok) return { ok: false, error: messages("error").join("; "), warnings };
  return { ok: true, value: shape(result.value) as Json, warnings };
}
