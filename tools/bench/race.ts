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
const ROUNDS = 31;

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

/** Our turn and the peer's in one round. */
export interface Round {
  ours: Pass;
  theirs: Pass;
}

/** How many times as fast as the peer we were. */
export function ratioOf({ ours, theirs }: Round): number {
  return theirs.seconds / ours.seconds;
}

/**
 * Gives the rounds of each of our runners, sorted by their ratio. A machine's speed drifts with its
 * other load, so only turns that follow each other can be compared.
 */
export async function race(peer: Runner, runners: readonly Runner[]): Promise<Round[][]> {
  try {
    for (const runner of [peer, ...runners]) {
      for (let left = runner.warmUp ?? 0; left > 0; left--) await runner.pass();
      await takeTurn(runner, WARM_UP_SECONDS);
    }
    const rounds = runners.map((): Round[] => []);
    for (let round = 0; round < ROUNDS; round++) {
      const theirs = await takeTurn(peer, TURN_SECONDS);
      for (const [index, runner] of runners.entries()) {
        rounds[index]?.push({ ours: await takeTurn(runner, TURN_SECONDS), theirs });
      }
    }
    return rounds.map((own) => own.sort((a, b) => ratioOf(a) - ratioOf(b)));
  } finally {
    for (const runner of [peer, ...runners]) runner.stop();
  }
}
