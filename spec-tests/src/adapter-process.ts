import { type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { MAX_LINE_BYTES, splitLines } from "./lines.js";
import { type Message, readMessage, writeMessage } from "./protocol.js";

/** Why no message came back. */
export interface Silence {
  status: "crash" | "timeout";
  detail: string;
}

/** What came of sending one line. */
export type Exchange = { message: Message } | Silence;

const WINDOWS = process.platform === "win32";
const KEPT_OUTPUT = 1000;
const GRACE_MS = 1000;

/** One running adapter, with every process that it starts. */
export class AdapterProcess {
  readonly #child: ChildProcessWithoutNullStreams;
  readonly #closed: Promise<void>;
  #ending: string | undefined;
  #killed = false;
  #output = "";
  #id = -1;
  #settle: ((exchange: Exchange) => void) | undefined;

  constructor([program = "", ...args]: readonly string[]) {
    // A process group of its own lets one signal reach all that the adapter starts.
    const child = spawn(program, args, { detached: !WINDOWS, windowsHide: true });
    this.#child = child;
    process.on("exit", this.#kill);
    // A broken pipe means that the adapter has ended, which "exit" reports better.
    child.stdin.on("error", () => {});
    child.stderr.setEncoding("utf8").on("data", (text: string) => this.#keep(text));
    child.stdout.on(
      "data",
      splitLines(
        (line) => this.#read(line.toString()),
        () => this.#keep(`[a line of more than ${MAX_LINE_BYTES} bytes was dropped]\n`),
      ),
    );
    child.on("error", (error) => {
      this.#ending = `could not be started (${error.message})`;
    });
    child.on("exit", (code, signal) => {
      this.#ending = signal ? `was ended by ${signal}` : `exited with ${code}`;
      this.#kill();
      // A process that left the group can hold the pipes open for good.
      setTimeout(() => {
        child.stdout.destroy();
        child.stderr.destroy();
      }, GRACE_MS).unref();
    });
    this.#closed = new Promise((resolve) => {
      child.on("close", () => {
        process.off("exit", this.#kill);
        this.#fail("crash", `the adapter ${this.#ending}`);
        resolve();
      });
    });
  }

  /** Whether it can still be asked something. */
  get running(): boolean {
    return this.#ending === undefined && !this.#killed;
  }

  /** Sends a line and waits for the line with the same id. After a time-out the process is gone. */
  exchange(message: object, seconds: number): Promise<Exchange> {
    this.#id += 1;
    this.#output = "";
    return new Promise((resolve) => {
      const timer = setTimeout(() => {
        this.#fail(
          "timeout",
          `no reply with id ${this.#id} came in ${seconds} s (is the output flushed?)`,
        );
        this.#kill();
      }, seconds * 1000);
      this.#settle = (exchange) => {
        clearTimeout(timer);
        this.#settle = undefined;
        resolve(exchange);
      };
      this.#child.stdin.write(writeMessage({ id: this.#id, ...message }));
    });
  }

  /** Closes the adapter's input, gives it a moment to leave, and ends whatever is left. */
  async stop(): Promise<void> {
    this.#child.stdin.end();
    const timer = setTimeout(this.#kill, GRACE_MS);
    await this.#closed;
    clearTimeout(timer);
  }

  #read(line: string): void {
    const message = readMessage(line);
    if (message?.id === this.#id) this.#settle?.({ message });
    else this.#keep(`${line}\n`);
  }

  #keep(text: string): void {
    this.#output = (this.#output + text.slice(-KEPT_OUTPUT)).slice(-KEPT_OUTPUT);
  }

  #fail(status: Silence["status"], what: string): void {
    const output = this.#output.trim();
    this.#settle?.({ status, detail: output ? `${what}; its last output:\n${output}` : what });
  }

  readonly #kill = (): void => {
    const { pid } = this.#child;
    if (this.#killed || pid === undefined) return;
    this.#killed = true;
    try {
      if (!WINDOWS) process.kill(-pid, "SIGKILL");
      else if (!this.#ending) spawnSync("taskkill", ["/pid", String(pid), "/t", "/f"]);
    } catch {
      // The whole group has left already.
    }
  };
}
