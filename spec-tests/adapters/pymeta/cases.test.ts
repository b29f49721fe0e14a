import { expect, test } from "vitest";
import { isAccepted } from "../../src/outcome.js";
import { loadSuite } from "../../src/suite.js";
import { loadOperations } from "./load.js";

const operations = Object.assign({}, ...(await loadOperations()).values());

for (const one of loadSuite().cases) {
  test(one.id, async () => {
    for (const role of one.role ? [one.role] : ["consumer", "publisher"]) {
      const sent = JSON.stringify(
        await operations[one.operation](structuredClone(one.input), role),
      );
      const story = `as ${role}, wanted ${JSON.stringify(one.accept)} and got ${sent}`;
      expect(isAccepted(one.accept, JSON.parse(sent)), story).toBe(true);
    }
  });
}
