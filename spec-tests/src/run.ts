import { type Adapter, startAdapter, type Timeouts } from "./adapter.js";
import { shorten } from "./escape.js";
import { isAccepted, type Reply } from "./outcome.js";
import type { Implementation } from "./protocol.js";
import type { CaseResult } from "./report.js";
import type { Case } from "./suite.js";

/** How much of one answer a result keeps, in characters. */
const KEPT = 8000;

function keep(reply: Reply): Pick<CaseResult, "actual" | "detail"> {
  const text = JSON.stringify(reply);
  return text.length <= KEPT ? { actual: reply } : { detail: shorten(text, KEPT) };
}

/** A case without a role is asked in each role of the tool, and must hold in all that answer. */
async function runCase(adapter: Adapter, one: Case): Promise<CaseResult> {
  const { id, rule, level, operation, input, accept } = one;
  const { roles, operations } = adapter.implementation;
  const base = { id, rule, level };
  if (!operations.includes(operation)) {
    return { ...base, status: "unsupported", detail: `does not offer ${operation}` };
  }
  let passed = false;
  let detail = `is not a ${one.role}`;
  for (const role of roles.filter((offered) => offered === (one.role ?? offered))) {
    const got = await adapter.ask({ operation, role, input });
    const question = { role, input, accept };
    if ("reply" in got) {
      passed = isAccepted(accept, got.reply);
      if (!passed) return { ...base, status: "fail", ...question, ...keep(got.reply) };
    } else {
      detail = shorten(got.detail, KEPT);
      if (got.status !== "unsupported") return { ...base, status: got.status, ...question, detail };
    }
  }
  return passed ? { ...base, status: "pass" } : { ...base, status: "unsupported", detail };
}

/** Starts an adapter, puts each case to it, and stops it. */
export async function runCases(
  command: readonly string[],
  cases: readonly Case[],
  timeouts?: Timeouts,
): Promise<{ implementation: Implementation; results: CaseResult[] }> {
  const adapter = await startAdapter(command, timeouts);
  try {
    const results: CaseResult[] = [];
    for (const one of cases) results.push(await runCase(adapter, one));
    return { implementation: adapter.implementation, results };
  } finally {
    await adapter.stop();
  }
}
