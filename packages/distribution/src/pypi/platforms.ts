const LINUX = "x86_64|i686|aarch64|armv7l|ppc64le|s390x";
const MACOS = "ppc|ppc64|i386|x86_64|arm64|intel|fat|fat3|fat64|universal|universal2";

const ACCEPTED: readonly string[] = [
  "any|win32|win_(?:amd64|arm64|ia64)|linux_armv[67]l",
  "manylinux(?:1|2010)_(?:x86_64|i686)",
  `manylinux2014_(?:${LINUX}|ppc64)`,
  `manylinux_\\d+_\\d+_(?:${LINUX}|riscv64|ppc64)`,
  `musllinux_\\d+_\\d+_(?:${LINUX}|riscv64)`,
  `macosx_(?:10_\\d+|(?:1[1-5]|26)_0)_(?:${MACOS})`,
  "ios_\\d+_\\d+_(?:arm64|x86_64)_iphone(?:os|simulator)",
  "android_\\d+_(?:armeabi_v7a|arm64_v8a|x86|x86_64)",
  "pyemscripten_\\d+_\\d+_wasm32",
];

/** Whether PyPI takes wheels with this platform tag. */
export function isAcceptedPlatform(tag: string): boolean {
  return new RegExp(`^(?:${ACCEPTED.join("|")})$`).test(tag);
}

/** How to get from a refused tag to an accepted one, where there is a usual way. */
export function suggestPlatform(tag: string): string | undefined {
  if (tag.startsWith("linux_")) return 'make a manylinux wheel of it with "auditwheel repair"';
  return /^macosx_(?:1[1-5]|26)_[1-9]/.test(tag)
    ? "from macOS 11, the minor version is 0"
    : undefined;
}
