import { buildCommand } from "../../../tools/build-command.mjs";

export function setup() {
  buildCommand("packages/cli");
}
