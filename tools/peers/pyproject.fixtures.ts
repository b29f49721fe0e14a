const project = (body, files = {}) => ({
  "pyproject.toml": `[project]\nname = "reedbed"\nversion = "1.0"\ndescription = "Reeds: tall, green"\n${body}\n`,
  ...files,
});

/** Projects that every backend can build, as their files by path. */
export const EXAMPLES = {
  bare: project(""),
  described: project(
    `readme = "docs/README.md"
requires-python = ">=3.9, <4"
keywords = ["wet land", "reed"]
classifiers = ["Typing :: Typed", "Environment :: Console"]
urls = { Homepage = "https://example.com", "Bug Tracker" = "https://example.com/b?a=1,2" }`,
    { "docs/README.md": "# Roselière\n\nRequires-Dist: not-a-field\n" },
  ),
  people: project(`authors = [
  { name = "Sølvi Reed", email = "s@example.com" },
  { name = "Bo" },
  { name = "Cy" },
  { email = "d@example.com" },
]
maintainers = [{ name = "Ada B. Reed", email = "ada@example.com" }]
readme = { text = "Reeds", content-type = "text/x-rst" }`),
  licensed: project(
    'license = "mit OR (Apache-2.0 AND ISC)"\nlicense-files = ["LICEN[CS]E*", "legal/*.txt"]',
    { LICENSE: "Terms", "legal/a.txt": "©", "legal/b.md": "Not this" },
  ),
  extras: project(`dependencies = ["sedge[wet] (>=2, <3)", "ice; os_name == 'nt'"]
[project.optional-dependencies]
plot = ["ink~=1.4; sys_platform == 'linux' or python_version < '3.12'", "lens"]
scan-all = ["lens>2; os_name == 'nt'"]
bare = []`),
};

/** A project with import names, which setuptools refuses. */
export const WITH_MODULES = project('import-names = ["reedbed"]');

/** What backends may write in their own ways, so that only a comparison by meaning fits. */
export const FREE_EXAMPLES = {
  selfReference: project(`[project.optional-dependencies]
plot = ["ink; os_name == 'nt' or os_name == 'posix'"]
Scan_All = ["lens", "reedbed[plot]"]
all = ["reedbed[scan-all]; python_version >= '3.10'"]`),
  markers: project(`requires-python = "~=3.9"
dependencies = ["ice; platform_system == 'Windows' and python_version <= '3.11'"]
optional-dependencies.scan = ["lens; os_name == 'nt' and python_version > '3.9'"]
optional-dependencies.plot = ["ink; python_version > '3.9' or sys_platform == 'darwin'"]`),
  legacyText: project('license = { text = "Marsh Terms" }', { LICENSE: "Terms" }),
  legacyFile: project('license = { file = "TERMS" }', { TERMS: "Marsh Terms\n\n  1. Stay wet.\n" }),
};

/** A project with these lines after its name and version. */
export const example = (body, files) => ({ files: project(body, files) });
