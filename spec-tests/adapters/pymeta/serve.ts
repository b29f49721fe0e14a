import { createInterface } from "node:readline";
import cli from "../../../packages/cli/package.json";
import { type Answer, PROTOCOL, type Request, writeMessage } from "../../src/protocol.js";
import type { Operations } from "./operation.js";

async function answer(
  operations: Operations,
  { operation, input, role }: Request,
): Promise<Answer> {
  try {
    return (await operations[operation]?.(input as never, role)) ?? { unsupported: operation };
  } catch (error) {
    return { crash: String(error) };
  }
}

/** Speaks the adapter protocol on standard input and output. */
export async function serve(operations: Operations): Promise<void> {
  const declaration = {
    protocol: PROTOCOL,
    name: "pymeta",
    version: cli.version,
    roles: ["consumer", "publisher"],
    operations: Object.keys(operations),
  };
  for await (const line of createInterface({ input: process.stdin })) {
    const request: Request & { id: number } = JSON.parse(line);
    const reply = request.operation === "hello" ? declaration : await answer(operations, request);
    process.stdout.write(writeMessage({ id: request.id, ...reply }));
  }
}
