import { spawn } from "node:child_process";
import { once } from "node:events";
import { delimiter } from "node:path";
import { text } from "node:stream/consumers";

/** How a program ended. */
export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** What a program gets beside its arguments. */
export interface RunOptions {
  input?: string;
  env?: Record<string, string>;
}

// What npm, pnpm's launchers and vitest have added would lead a child back to this checkout.
const INHERITED =
  /^(?:npm_(?!config_)|npm_config_(?:loglevel|local_prefix|prefix|user_agent)$|INIT_CWD|NODE_(?:PATH|ENV)|VITEST|FORCE_COLOR)/;

function userEnvironment(): NodeJS.ProcessEnv {
  const kept = Object.entries(process.env).filter(([name]) => !INHERITED.test(name));
  const path = process.env.PATH?.split(delimiter).filter((one) => !one.includes("node_modules"));
  return { ...Object.fromEntries(kept), PATH: path?.join(delimiter), NO_COLOR: "1" };
}

/** Runs a program as from a user's shell. */
export async function attempt(
  cwd: string,
  [program = "", ...args]: readonly string[],
  { input, env }: RunOptions = {},
): Promise<Outcome> {
  const child = spawn(program, args, { cwd, env: { ...userEnvironment(), ...env } });
  child.stdin.end(input);
  const [stdout, stderr] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, "close"),
  ]);
  return { status: child.exitCode, stdout, stderr };
}

/** Runs a program that must succeed, and gives its standard output. */
export async function run(
  cwd: string,
  command: readonly string[],
  options?: RunOptions,
): Promise<string> {
  const { status, stdout, stderr } = await attempt(cwd, command, options);
  if (status === 0) return stdout;
  throw new Error(`${command.join(" ")} exited with ${status}\n${stdout.slice(-5000)}${stderr}`);
}
