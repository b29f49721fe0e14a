"""The adapter of the build backend that the argument names. It builds a wheel and reads it."""

import importlib
import json
import os
import re
import sys
import sysconfig
import tempfile
import warnings
import zipfile
from importlib.metadata import PathDistribution, version
from pathlib import Path

from fields import read_fields
from project import inside, project_operations
from protocol import Unsupported, serve

# Each backend's module, and the settings that let it find the code and take any valid project.
BACKENDS = {
    "flit-core": ("flit_core.buildapi", '[tool.flit.module]\nname = "reedbed"'),
    "hatchling": (
        "hatchling.build",
        '[tool.hatch]\nbuild.packages = ["src/reedbed"]\nmetadata.allow-direct-references = true',
    ),
    "setuptools": ("setuptools.build_meta", '[tool.setuptools.packages.find]\nwhere = ["src"]'),
    "uv-build": ("uv_build", '[tool.uv.build-backend]\nmodule-name = "reedbed"'),
}
NAME = sys.argv[1]
MODULE, SETTING = BACKENDS[NAME]
CODE = "src/reedbed/__init__.py"

# uv-build looks its program up on the path, as it would in a build environment.
os.environ["PATH"] = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
backend = importlib.import_module(MODULE)
# Else setuptools warns on every build, and so passes each case that asks for a warning.
sys.dont_write_bytecode = False


def with_backend(pyproject: bytes) -> bytes:
    """The case's file, with the tables that any project which uses this backend has."""
    added = "" if re.search(rb"(?m)^(tool\s*=|\[\[tool\]\])", pyproject) else f"\n{SETTING}\n"
    if b"build-system" not in pyproject:
        pin = f"{NAME}=={version(NAME)}"
        added += f'\n[build-system]\nrequires = ["{pin}"]\nbuild-backend = "{MODULE}"\n'
    if NAME == "flit-core" and b"description" not in pyproject:
        # It refuses every project without one, which would hide all else that it does.
        start = rb"(?m)^(\[project\]\r?\n)|^(project\.)(?=name)"
        pyproject = re.sub(start, rb'\g<0>description = "Reeds"\n\2', pyproject, count=1)
    return pyproject + added.encode()


def build_wheel(directory: str) -> str:
    """Call the hook. Some backends warn, or say why they fail, only on standard error."""
    with tempfile.TemporaryFile() as log:
        original = os.dup(2)
        os.dup2(log.fileno(), 2)
        try:
            name, failure = backend.build_wheel(directory), None
        except SystemExit as error:
            name, failure = "", error
        finally:
            sys.stderr.flush()
            os.dup2(original, 2)
            os.close(original)
        log.seek(0)
        said = log.read().decode(errors="replace")
    if failure:
        raise RuntimeError(said if isinstance(failure.code, int) else failure.code)
    for warning in re.findall(r"(?im)^warning\b.*", said):
        warnings.warn(warning)
    return name


def build(pyproject: bytes, files: dict[str, bytes]) -> tuple[bytes, object]:
    everything = {CODE: b"", **files, "pyproject.toml": with_backend(pyproject)}
    with inside(everything), tempfile.TemporaryDirectory() as directory:
        with zipfile.ZipFile(Path(directory, build_wheel(directory))) as wheel:
            info = next(one for one in zipfile.Path(wheel).iterdir() if one.name.endswith(".dist-info"))
            found = PathDistribution(info).entry_points
            return (info / "METADATA").read_bytes(), [[one.group, one.name, one.value] for one in found]


def match(patterns: list[str], files: list[str]) -> list[str]:
    listed = json.dumps(patterns, ensure_ascii=False)
    pyproject = f'[project]\nname = "reedbed"\nversion = "1.0"\nlicense-files = {listed}\n'
    metadata, _ = build(pyproject.encode(), dict.fromkeys(files, b"text\n"))
    matched: list[str] = read_fields(metadata).get("license_file", [])
    if any(path not in files and path.startswith(("pyproject.toml", "src")) for path in matched):
        raise Unsupported("a pattern also matches the files that the build needs")
    return matched


# A build that fails has refused the project, whatever the exception.
serve(NAME, version(NAME), "publisher", {**project_operations(build), "glob.match": match}, (Exception,))
