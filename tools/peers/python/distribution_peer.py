"""Python's own readers of file names and archives, and the build backends."""

import contextlib
import email.parser
import importlib
import importlib.metadata
import os
import sysconfig
import tarfile
import zipfile

from packaging.utils import parse_sdist_filename, parse_wheel_filename


def wheel_filename(filename: str) -> dict[str, object]:
    name, version, build, tags = parse_wheel_filename(filename)
    return {
        "name": name,
        "version": str(version),
        "build": list(build),
        "tags": sorted(map(str, tags)),
    }


def sdist_filename(filename: str) -> dict[str, object]:
    name, version = parse_sdist_filename(filename)
    return {"name": name, "version": str(version)}


def describe(path: str) -> dict[str, object]:
    """What the standard library finds in an archive."""
    entry_points: list[list[str]] | None = None
    if zipfile.is_zipfile(path):
        with zipfile.ZipFile(path) as archive:
            files = [member.filename for member in archive.infolist() if not member.is_dir()]
            if path.endswith(".whl"):
                (found,) = importlib.metadata.distributions(path=[path])
                fields = found.metadata
                entry_points = [[one.group, one.name, one.value] for one in found.entry_points]
            else:
                content = archive.read(f"{os.path.commonpath(files)}/PKG-INFO")
                fields = email.parser.BytesHeaderParser().parsebytes(content)
    else:
        with tarfile.open(path, "r:gz") as tar:
            files = [member.name for member in tar if not member.isdir()]
            member = tar.extractfile(f"{os.path.commonpath(files)}/PKG-INFO")
            fields = email.parser.BytesHeaderParser().parse(member)
    return {
        "name": fields["Name"],
        "version": fields["Version"],
        "requiresDist": fields.get_all("Requires-Dist"),
        "files": files,
        "entryPoints": entry_points,
    }


def build(backend: str, project: str, hook: str) -> str:
    """Calls one hook of a backend, and returns the path of what it built."""
    # uv_build runs its own executable, which it looks for on the path.
    os.environ["PATH"] = sysconfig.get_path("scripts") + os.pathsep + os.environ["PATH"]
    output = os.path.join(os.path.dirname(project), hook)
    os.makedirs(output)
    # That executable writes to the real standard output, which carries the answers.
    answers = os.dup(1)
    os.dup2(2, 1)
    try:
        with contextlib.chdir(project):
            return os.path.join(output, getattr(importlib.import_module(backend), hook)(output))
    finally:
        os.dup2(answers, 1)
