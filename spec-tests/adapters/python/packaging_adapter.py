"""The adapter of `packaging`. It has no stricter mode for publishers, so it is a consumer."""

from typing import Any

import packaging
from fields import RAW_KEYS, fields_of, read_fields
from packaging.dependency_groups import resolve_dependency_groups
from packaging.licenses import canonicalize_license_expression
from packaging.markers import Marker, UndefinedEnvironmentName
from packaging.metadata import Metadata, RawMetadata
from packaging.requirements import Requirement
from packaging.specifiers import SpecifierSet
from packaging.utils import canonicalize_name, parse_sdist_filename, parse_wheel_filename
from packaging.version import Version
from protocol import Operations, Unsupported, content_of, serve


def compare(left: str, right: str) -> int:
    return (Version(left) > Version(right)) - (Version(left) < Version(right))


def validate_specifier(text: str) -> None:
    SpecifierSet(text)


def filter_versions(specifier: str, versions: list[str], prereleases: bool | None = None) -> list[str]:
    return list(SpecifierSet(specifier).filter(versions, prereleases))


def parse_requirement(text: str) -> dict[str, object]:
    requirement = Requirement(text)
    return {
        "name": canonicalize_name(requirement.name),
        "extras": sorted({canonicalize_name(extra) for extra in requirement.extras}),
        "clauses": [str(clause) for clause in requirement.specifier],
        "url": requirement.url,
        "has_marker": requirement.marker is not None,
    }


def with_sets(environment: dict[str, Any]) -> dict[str, Any]:
    return {key: set(value) if isinstance(value, list) else value for key, value in environment.items()}


def applies(text: str, environment: dict[str, Any]) -> bool:
    marker = Requirement(text).marker
    return marker is None or marker.evaluate(with_sets(environment))


def validate_metadata(**content: str) -> dict[str, Any]:
    metadata = Metadata.from_email(content_of(**content))
    return fields_of({key: getattr(metadata, key) for key in RawMetadata.__annotations__})


def rewrite(metadata: dict[str, Any]) -> dict[str, Any]:
    raw: Any = {RAW_KEYS.get(key, key): value for key, value in metadata.items()}
    if "project_urls" in raw:
        raw["project_urls"] = dict(entry.split(", ", 1) for entry in raw["project_urls"])
    return read_fields(Metadata.from_raw(raw).as_rfc822().as_bytes())


def validate_import_names(**lists: list[str]) -> None:
    if lists.get("import_namespaces") == []:
        raise Unsupported("core metadata has no way to hold an empty list of namespaces")
    raw: Any = {"metadata_version": "2.5", "name": "reedbed", "version": "1.0", **lists}
    if raw.get("import_names") == [""]:
        # This is how packaging's own reader gives one empty Import-Name.
        raw["import_names"] = []
    Metadata.from_raw(raw)


def parse_wheel(filename: str) -> dict[str, object]:
    name, version, build, tags = parse_wheel_filename(filename)
    build_tag = "".join(map(str, build)) or None
    return {"name": name, "version": version, "build": build_tag, "tags": sorted(map(str, tags))}


def parse_sdist(filename: str, name: str | None = None) -> dict[str, object]:
    return dict(zip(("name", "version"), parse_sdist_filename(filename)))


OPERATIONS: Operations = {
    "name.normalize": lambda text: canonicalize_name(text, validate=True),
    "version.normalize": lambda text: str(Version(text)),
    "version.compare": compare,
    "version.sort": lambda versions: sorted(versions, key=Version),
    "specifier.validate": validate_specifier,
    "specifier.matches": lambda specifier, version: SpecifierSet(specifier).contains(version, True),
    "specifier.filter": filter_versions,
    "requirement.parse": parse_requirement,
    "requirement.format": lambda text: str(Requirement(text)),
    "requirement.applies": applies,
    "marker.evaluate-in-lock-file": lambda text, environment: Marker(text).evaluate(
        with_sets(environment), "lock_file"
    ),
    "license.normalize": lambda text: canonicalize_license_expression(text),
    "metadata.parse": lambda **content: read_fields(content_of(**content)),
    "metadata.validate": validate_metadata,
    "metadata.rewrite": rewrite,
    "import-names.validate": validate_import_names,
    "groups.resolve": lambda groups, name: resolve_dependency_groups(groups, name),
    "filename.parse-wheel": parse_wheel,
    "filename.parse-sdist": parse_sdist,
}

REFUSALS = (ValueError, ExceptionGroup, UndefinedEnvironmentName)
serve("packaging", packaging.__version__, "consumer", OPERATIONS, REFUSALS)
