import { AdapterProcess, type Silence } from "./adapter-process.js";
import { quoteLines, show } from "./escape.js";
import type { Reply } from "./outcome.js";
import { type Answer, type Implementation, PROTOCOL, type Request } from "./protocol.js";
import { loadCheck } from "./schemas.js";
import { UsageError } from "./usage-error.js";

/** How many seconds an adapter has for one case, and for its declaration. */
export interface Timeouts {
  timeout: number;
  startTimeout: number;
}

/** The time that an adapter has unless the user says otherwise. */
export const TIMEOUTS: Timeouts = { timeout: 10, startTimeout: 60 };

/** A tool's reply, or why there is none. */
export type Response = { reply: Reply } | Silence | { status: "unsupported"; detail: string };

/** An adapter that is started again whenever it has died or hung. */
export interface Adapter {
  implementation: Implementation;
  ask(request: Request): Promise<Response>;
  stop(): Promise<void>;
}

const MAX_DEPTH = 100;

function isTooDeep(value: unknown, depth: number = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  return depth > MAX_DEPTH || Object.values(value).some((item) => isTooDeep(item, depth + 1));
}

function responseOf(answer: Answer): Response {
  if ("unsupported" in answer) return { status: "unsupported", detail: answer.unsupported };
  if ("crash" in answer) return { status: "crash", detail: answer.crash };
  const { ok, value, warnings, error } = answer;
  const reply: Reply = { ok };
  if (ok && value !== undefined) reply.value = value;
  if (warnings?.length) reply.warnings = warnings;
  if (error) reply.error = error;
  return { reply };
}

/** Starts an adapter and reads its declaration. */
export async function startAdapter(
  command: readonly string[],
  timeouts: Timeouts = TIMEOUTS,
): Promise<Adapter> {
  const checkDeclaration = loadCheck("protocol", "declaration");
  const checkReply = loadCheck("protocol", "reply");

  /** The declaration, or what went wrong. */
  const greet = async (fresh: AdapterProcess): Promise<Implementation | string> => {
    const got = await fresh.exchange(
      { operation: "hello", protocol: PROTOCOL },
      timeouts.startTimeout,
    );
    if ("status" in got) return got.detail;
    if (isTooDeep(got.message)) return "its declaration is nested too deeply";
    const fault = checkDeclaration(got.message);
    if (fault)
      return `${show(got.message, 300)} is no declaration of protocol ${PROTOCOL}: ${fault}`;
    const { name, version, roles, operations } = got.message as unknown as Implementation;
    return { name, version, roles, operations };
  };

  let current = new AdapterProcess(command);
  const implementation = await greet(current);
  if (typeof implementation === "string") {
    await current.stop();
    throw new UsageError(
      `${show(command.join(" "))} did not answer hello: ${quoteLines(implementation)}`,
    );
  }

  // An adapter that no longer starts would otherwise be waited for once for each case.
  let lost: Silence | undefined;
  const ask = async (request: Request): Promise<Response> => {
    if (!lost && !current.running) {
      await current.stop();
      current = new AdapterProcess(command);
      const again = await greet(current);
      if (typeof again === "string") lost = { status: "crash", detail: `no restart: ${again}` };
    }
    if (lost) return lost;
    const got = await current.exchange(request, timeouts.timeout);
    if ("status" in got) return got;
    if (isTooDeep(got.message))
      return { status: "crash", detail: "the reply is nested too deeply" };
    const fault = checkReply(got.message);
    if (fault)
      return { status: "crash", detail: `${show(got.message, 300)} is no reply: ${fault}` };
    return responseOf(got.message as unknown as Answer);
  };
  return { implementation, ask, stop: () => current.stop() };
}
