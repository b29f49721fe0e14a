"""What the adapters of tools that turn a project into metadata share."""

import contextlib
import tempfile
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

from fields import read_fields
from packaging.requirements import Requirement
from packaging.utils import canonicalize_name
from protocol import Operations, Unsupported, content_of

Content = dict[str, str]


@contextlib.contextmanager
def inside(files: Mapping[str, bytes]) -> Iterator[Path]:
    """Work in a new directory that holds just these files."""
    with tempfile.TemporaryDirectory() as parent:
        root = Path(parent, "project").resolve()
        root.mkdir()
        for name, content in files.items():
            path = (root / name).resolve()
            if not path.is_relative_to(root.parent):
                raise Unsupported("a file lies outside the temporary directory")
            try:
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(content)
            except OSError as error:
                raise Unsupported(f"this file system cannot hold the files: {error}") from error
        with contextlib.chdir(root):
            yield root


def project_operations(build: Callable[[bytes, dict[str, bytes]], tuple[bytes, object]]) -> Operations:
    """The operations of a tool that gives a project's METADATA and its entry points."""

    def run(pyproject: Content, files: dict[str, Content] | None = None) -> tuple[bytes, object]:
        others = {name: content_of(**content) for name, content in (files or {}).items()}
        return build(content_of(**pyproject), others)

    def requirements(environment: dict[str, str], extras: list[str], **project: Any) -> list[str]:
        written = map(Requirement, read_fields(run(**project)[0]).get("requires_dist", []))
        where = {**environment, "extra": "".join(extras)}
        applying = (one for one in written if not one.marker or one.marker.evaluate(where))
        return [canonicalize_name(one.name) for one in applying]

    return {
        "pyproject.metadata": lambda **project: read_fields(run(**project)[0]),
        "pyproject.entry-points": lambda **project: run(**project)[1],
        "pyproject.requirements": requirements,
    }
