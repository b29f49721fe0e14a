import { escapeUnits } from "./escape.js";
import type { Reply } from "./outcome.js";
import type { Json, Role } from "./suite.js";

/** The version of the protocol; see `schema/protocol.schema.json`. */
export const PROTOCOL = 1;

/** What an adapter says of its tool. */
export interface Implementation {
  name: string;
  version: string;
  roles: Role[];
  operations: string[];
}

/** One question to an adapter, without its id. */
export interface Request {
  operation: string;
  role: Role;
  input: { [key: string]: Json };
}

/** An adapter's answer to a request, without its id. */
export type Answer = Reply | { unsupported: string } | { crash: string };

/** One line of the protocol. */
export type Message = { [key: string]: Json };

/** The message on a line of an adapter's output, or nothing if the line is noise. */
export function readMessage(line: string): Message | undefined {
  // A progress mark that ends in no newline lands in front of the reply.
  const start = line.indexOf("{");
  if (start < 0) return undefined;
  try {
    return JSON.parse(line.slice(start));
  } catch {
    return undefined;
  }
}

/** A message as one line. It is ASCII, so an adapter's locale cannot change what it reads. */
export function writeMessage(message: object): string {
  return `${JSON.stringify(message).replace(/[^ -~]/g, escapeUnits)}\n`;
}
