/** The texts of the examples menu, by title. The page opens with the first. */
export const EXAMPLES: Readonly<Record<string, string>> = {
  "A project with mistakes": `[project]
name = "tide-tables"
description = "High and low water for any harbour"
license = "Apache 2.0"
requires-python = ">=3.10"
dependencies = ["httpx>=0.27", "numpy=>1.26"]
classifiers = ["License :: OSI Approved :: Apache Software License"]
keywords = ["tides", "sailing"]
dynamic = ["version"]

[project.optional-dependencies]
plot = ["matplotlib>=3.8"]

[project.scripts]
tides = "tide_tables.cli:main"

[project.urls]
repository = "https://example.org/tide-tables"
docs = "https://example.org/tide-tables/manual"
`,
  "A sound project": `[build-system]
requires = ["hatchling"]
build-backend = "hatchling.build"

[project]
name = "tide-tables"
version = "2.1.0"
description = "High and low water for any harbour"
readme = "README.md"
license = "MIT OR Apache-2.0"
license-files = ["LICENSES/*.txt"]
requires-python = ">=3.10"
authors = [{ name = "Harbour Office", email = "tides@example.org" }]
dependencies = ["httpx>=0.27", "tzdata; sys_platform == 'win32'"]
import-names = ["tide_tables"]

[project.urls]
homepage = "https://example.org/tide-tables"

[dependency-groups]
test = ["pytest>=8"]
dev = [{ include-group = "test" }, "ruff"]
`,
  "Static, partial and dynamic keys": `# "dependencies" is both given and dynamic: a build may add to it.
[project]
name = "tide-kernels"
description = "Compiled harmonic analysis"
requires-python = ">=3.11"
dependencies = ["numpy>=1.26"]
dynamic = ["version", "readme", "dependencies"]
`,
  "Fine by the specs, refused by PyPI": `# Switch the role to Index.
[project]
name = "tide-tables"
version = "2.1.0+harbour.3"
dependencies = ["moon-phase @ https://example.org/moon_phase-1.0.tar.gz"]
`,
  "An sdist's PKG-INFO": `Metadata-Version: 2.6
Name: tide-kernels
Version: 0.4.0
Summary: Compiled harmonic analysis
License-Expression: BSD-3-Clause
Requires-Python: >=3.11
Requires-Dist: numpy>=1.26
Project-URL: Source, https://example.org/tide-kernels
Dynamic: Requires-Dist
Dynamic: Classifier
Description-Content-Type: text/markdown

# tide-kernels

Fits tidal constituents to a year of gauge readings.
`,
  "Old METADATA: compare the roles": `Metadata-Version: 2.1
Name: gauge-reader
Version: 0.9
Summary: Reads tide gauges over a serial line
Home-page: https://example.org/gauge-reader
License: UNKNOWN
Platform: UNKNOWN
License-File: LICENSE
Requires-Python: >=2.7
Requires-Dist: pyserial (>=3.0)
Provides-Extra: Live_Plot
Requires-Dist: matplotlib; extra == "Live_Plot"
`,
  "Metadata as JSON": `{
  "metadata_version": "2.4",
  "name": "tide-tables",
  "version": "2.1.0",
  "summary": "High and low water for any harbour",
  "license_expression": "MIT OR Apache2",
  "requires_dist": ["httpx>=0.27", "numpy>=1.26"],
  "project_url": ["Homepage, https://example.org/tide-tables"]
}
`,
};
