"""The adapter of `pyproject-metadata`, the library that meson-python and others build with."""

import tomllib
from typing import Any

import pyproject_metadata
from fields import read_fields
from project import inside, project_operations
from protocol import Operations, serve
from pyproject_metadata import ConfigurationError, StandardMetadata

MINIMAL = {"name": "reedbed", "version": "1.0"}


def build(pyproject: bytes, files: dict[str, bytes]) -> tuple[bytes, object]:
    with inside(files):
        metadata = StandardMetadata.from_pyproject(tomllib.loads(pyproject.decode()))
        scripts = {"console_scripts": metadata.scripts, "gui_scripts": metadata.gui_scripts}
        groups = [*scripts.items(), *metadata.entrypoints.items()]
        entry_points = [[group, *entry] for group, entries in groups for entry in entries.items()]
        return metadata.as_rfc822().as_bytes(), entry_points


def match(patterns: list[str], files: list[str]) -> list[str]:
    with inside(dict.fromkeys(files, b"text\n")):
        metadata = StandardMetadata.from_pyproject({"project": {**MINIMAL, "license-files": patterns}})
        return read_fields(metadata.as_rfc822().as_bytes()).get("license_file", [])


def check(project: dict[str, Any]) -> None:
    StandardMetadata.from_pyproject({"project": project})


def validate_import_names(**lists: list[str]) -> None:
    check({**MINIMAL, **{key.replace("_", "-"): names for key, names in lists.items()}})


OPERATIONS: Operations = {
    **project_operations(build),
    "glob.match": match,
    "dynamic.check": check,
    "import-names.validate": validate_import_names,
}

REFUSALS = (ConfigurationError, ValueError)
serve("pyproject-metadata", pyproject_metadata.__version__, "publisher", OPERATIONS, REFUSALS)
