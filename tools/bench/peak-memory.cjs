// Loaded before a command, to write its peak of resident bytes to the file PEAK_MEMORY_FILE.
const { existsSync, readFileSync, writeFileSync } = require("node:fs");

process.on("exit", () => {
  // On Linux `maxRSS` starts at that of the parent process.
  const status = existsSync("/proc/self/status") ? readFileSync("/proc/self/status", "utf8") : "";
  const kibibytes = Number(/VmHWM:\s*(\d+)/.exec(status)?.[1] ?? process.resourceUsage().maxRSS);
  writeFileSync(process.env.PEAK_MEMORY_FILE ?? "", String(kibibytes * 1024));
});
