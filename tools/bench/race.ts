import { spawn, spawnSync } from "node:child_process";
import { createInterface } from "node:readline";

/** One pass over the inputs. */
export interface Pass {
  seconds: number;
  /** How many of the inputs were read without an error. */
  accepted: number;
}

/** One side of a race. */
export interface Runner {
  /** The least number of passes that warm it up. */
  warmUp?: number;
  pass(): Promise<Pass>;
  stop(): void;
}

/** Without Node's own variables. `NODE_EXTRA_CA_CERTS` alone can double the time of `node -e 0`. */
export const PLAIN_ENV: NodeJS.ProcessEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith("NODE_")),
);

const WARM_UP_SECONDS = 1;
const TURN_SECONDS = 0.15;
const ROUNDS = 11;

/** A program that stays alive, and times one pass for each line that it is sent. */
export function resident([program = "", ...args]: string[]): Runner {
  const child = spawn(program, args, { env: PLAIN_ENV, stdio: ["pipe", "pipe", "inherit"] });
  const lines = createInterface({ input: child.stdout })[Symbol.asyncIterator]();
  return {
    // V8 optimizes after a number of calls, however long a busy machine takes over them.
    warmUp: program === process.execPath ? 30 : 1,
    async pass(): Promise<Pass> {
      child.stdin.write("\n");
      const { value, done } = await lines.next();
      if (done) throw new Error(`${[program, ...args].join(" ")} ended early`);
      const [seconds = 0, accepted = 0] = value.split(" ").map(Number);
      return { seconds, accepted };
    },
    stop: () => child.stdin.end(),
  };
}

/** A command that is timed from its start to its exit. `count` reads its output. */
export function whole(
  [program = "", ...args]: string[],
  count: (output: string) => number,
  env: NodeJS.ProcessEnv = {},
): Runner {
  return {
    async pass(): Promise<Pass> {
      const start = performance.now();
      const { status, stdout, stderr } = spawnSync(program, args, {
        env: { ...PLAIN_ENV, ...env },
        maxBuffer: 2 ** 30,
      });
      const seconds = (performance.now() - start) / 1000;
      if (status !== 0)
        throw new Error(`${args.join(" ")} failed: ${stderr}${stdout.subarray(0, 999)}`);
      return { seconds, accepted: count(stdout.toString()) };
    },
    stop(): void {},
  };
}

/** The mean of as many passes as fill the time. */
async function takeTurn(runner: Runner, least: number): Promise<Pass> {
  for (let passes = 1, total = 0; ; passes++) {
    const { seconds, accepted } = await runner.pass();
    total += seconds;
    if (total >= least) return { seconds: total / passes, accepted };
  }
}

/** Gives each runner's median turn. They take turns, so that other load on the machine hits all. */
export async function race(runners: readonly Runner[]): Promise<Pass[]> {
  try {
    for (const runner of runners) {
      for (let left = runner.warmUp ?? 0; left > 0; left--) await runner.pass();
      await takeTurn(runner, WARM_UP_SECONDS);
    }
    const turns = runners.map((): Pass[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      for (const [index, runner] of runners.entries()) {
        turns[index]?.push(await takeTurn(runner, TURN_SECONDS));
      }
    }
    return turns.map((own) => own.sort((a, b) => a.seconds - b.seconds)[ROUNDS >> 1] as Pass);
  } finally {
    for (const runner of runners) runner.stop();
  }
}
