"""pyproject-metadata and real build backends, and what packaging makes of their metadata."""

import contextlib
import importlib
import tempfile
import tomllib
import warnings
import zipfile
from collections.abc import Iterator
from email.utils import getaddresses
from pathlib import Path

from packaging.metadata import parse_email
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name
from packaging.version import Version
from pyproject_metadata import StandardMetadata


@contextlib.contextmanager
def planted(files: dict[str, str]) -> Iterator[Path]:
    with tempfile.TemporaryDirectory() as temporary:
        top = Path(temporary).resolve()
        # Deep enough for a readme above the project.
        root = top / "a" / "b" / "c" / "project"
        root.mkdir(parents=True)
        for name, text in files.items():
            path = (root / name).resolve()
            if path.is_relative_to(top):
                path.parent.mkdir(parents=True, exist_ok=True)
                path.write_bytes(text.encode())
        yield root


def alternatives(terms: list[object]) -> list[list[str]]:
    """A marker as packaging parsed it, multiplied out so that parentheses play no part."""
    done: list[list[str]] = []
    current: list[list[str]] = [[]]
    for term in terms:
        if term == "or":
            done, current = done + current, [[]]
        elif isinstance(term, list):
            current = [left + right for left in current for right in alternatives(term)]
        elif isinstance(term, tuple):
            current = [[*left, " ".join(node.serialize() for node in term)] for left in current]
    return sorted(sorted(one) for one in done + current)


def spell(requirement: Requirement) -> str:
    marker, requirement.marker = requirement.marker, None
    return f"{requirement} {alternatives(marker._markers) if marker else ''}"


def meaning(text: str) -> dict[str, object]:
    """The fields of a METADATA file, in one spelling and order."""
    raw, _ = parse_email(text)
    fields: dict[str, object] = {}
    for key, value in raw.items():
        if key == "requires_dist":
            value = [spell(Requirement(item)) for item in value]
        elif key == "requires_python":
            value = str(SpecifierSet(value))
        elif key == "version":
            value = str(Version(value))
        elif key == "name":
            value = canonicalize_name(value)
        elif key.endswith("_email"):
            value = getaddresses([value])
        elif key in ("description", "license"):
            value = "\n".join(line.strip() for line in value.strip().splitlines())
        if value or key == "import_names":
            fields[key] = sorted(value) if isinstance(value, list) else value
    fields.pop("metadata_version")
    return fields


def convert(files: dict[str, str]) -> dict[str, object]:
    with planted(files) as root, warnings.catch_warnings():
        warnings.simplefilter("ignore")
        document = tomllib.loads(files["pyproject.toml"])
        project = StandardMetadata.from_pyproject(document, root, allow_extra_keys=False)
        if "version" in project.dynamic:
            project.version = Version("1.0")
        return meaning(str(project.as_rfc822()))


def build(backend: str, files: dict[str, str]) -> str:
    """The METADATA of the wheel that a backend builds."""
    with planted(files) as root, tempfile.TemporaryDirectory() as out, contextlib.chdir(root):
        name = importlib.import_module(backend).build_wheel(out)
        with zipfile.ZipFile(Path(out, name)) as wheel:
            member = next(one for one in wheel.namelist() if one.endswith(".dist-info/METADATA"))
            return wheel.read(member).decode()


def is_toml(text: str) -> bool:
    try:
        tomllib.loads(text)
    except tomllib.TOMLDecodeError:
        return False
    return True
