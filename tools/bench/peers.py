"""Python's side of the benchmark: `peers.py INPUTS WORK`.

For each line of standard input it makes one timed pass, and prints "SECONDS ACCEPTED".
"""

import gc
import json
import sys
import time
import tomllib
import warnings
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import Any

from packaging.metadata import Metadata, parse_email
from packaging.requirements import Requirement
from packaging.version import Version
from pyproject_metadata import ConfigurationError, StandardMetadata

inputs, work = Path(sys.argv[1]), sys.argv[2]
metadata = [file.read_bytes() for file in (inputs / "metadata").iterdir()]
pyprojects = [file.read_bytes() for file in (inputs / "pyproject").iterdir()]
values = json.loads((inputs / "values.json").read_bytes())


def count(items: Iterable[Any], read: Callable[[Any], object]) -> int:
    accepted = 0
    for item in items:
        try:
            read(item)
            accepted += 1
        except (ExceptionGroup, ConfigurationError, ValueError):
            pass
    return accepted


def read_pyproject(content: bytes) -> StandardMetadata:
    return StandardMetadata.from_pyproject(tomllib.loads(content.decode()), all_errors=True)


# pymeta is handed the readme and the license files in memory, so the peer is spared the disk too.
Path.is_file = lambda self: True
Path.read_text = lambda self, encoding: "Some text.\n"
Path.glob = lambda self, pattern: [self / "LICENSE"]
warnings.simplefilter("ignore")

PASSES: dict[str, Callable[[], int]] = {
    "parse": lambda: count(metadata, parse_email),
    # With `validate`, each of the lazy fields is computed.
    "validate": lambda: count(metadata, lambda file: Metadata.from_email(file, validate=True)),
    "pyproject": lambda: count(pyprojects, read_pyproject),
    "requirements": lambda: count(values["requirements"], Requirement),
    "versions": lambda: len(sorted(map(Version, values["versions"]))),
}

# The collector need not walk the inputs and the modules again and again.
gc.freeze()
for _ in sys.stdin:
    start = time.perf_counter()
    total = PASSES[work]()
    print(time.perf_counter() - start, total, flush=True)
