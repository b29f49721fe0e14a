import { expect, test } from "vitest";
import { markerEnvironment } from "./index.js";

test("holds only what the target settles", () => {
  expect(markerEnvironment({ python: "3.12", platform: "linux" })).toStrictEqual({
    implementation_name: "cpython",
    platform_python_implementation: "CPython",
    python_version: "3.12",
    os_name: "posix",
    sys_platform: "linux",
    platform_system: "Linux",
  });
});

test.each([
  ["macOS", "aarch64", ["posix", "darwin", "Darwin", "arm64"]],
  ["darwin", "x64", ["posix", "darwin", "Darwin", "x86_64"]],
  ["windows", "x86_64", ["nt", "win32", "Windows", "AMD64"]],
  ["win32", "arm64", ["nt", "win32", "Windows", "ARM64"]],
  ["linux", "arm64", ["posix", "linux", "Linux", "aarch64"]],
  ["linux", "s390x", ["posix", "linux", "Linux", "s390x"]],
  ["constructor", "arm64", [undefined, undefined, undefined, "arm64"]],
])("%s on %s", (platform, machine, expected) => {
  const { os_name, sys_platform, platform_system, platform_machine } = markerEnvironment({
    python: "3.12",
    platform,
    machine,
  });
  expect([os_name, sys_platform, platform_system, platform_machine]).toEqual(expected);
});

test.each([
  ["3.12.4", "cpython", ["3.12", "3.12.4", "3.12.4"]],
  ["3.15rc1", "CPython", ["3.15", "3.15.0rc1", "3.15.0c1"]],
  ["3.10.14", "pypy", ["3.10", "3.10.14", undefined]],
  ["3", "cpython", [undefined, undefined, undefined]],
  ["latest", "cpython", [undefined, undefined, undefined]],
])("Python %s of %s", (python, implementation, expected) => {
  const { python_version, python_full_version, implementation_version } = markerEnvironment({
    python,
    platform: "linux",
    implementation,
  });
  expect([python_version, python_full_version, implementation_version]).toEqual(expected);
});

test("Python 2 calls Linux linux2", () => {
  expect(markerEnvironment({ python: "2.7", platform: "linux" }).sys_platform).toBe("linux2");
});
