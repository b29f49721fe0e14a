"""Between the keys of `packaging.metadata` and those of the suite."""

from collections.abc import Mapping
from typing import Any

from packaging.metadata import parse_email

RAW_KEYS = {
    "classifier": "classifiers",
    "import_name": "import_names",
    "import_namespace": "import_namespaces",
    "license_file": "license_files",
    "platform": "platforms",
    "project_url": "project_urls",
    "supported_platform": "supported_platforms",
}


def fields_of(raw: Mapping[str, Any]) -> dict[str, Any]:
    """Raw metadata in the shape of the operation metadata.parse."""
    keys = {theirs: ours for ours, theirs in RAW_KEYS.items()}
    fields = {keys.get(key, key): value for key, value in raw.items()}
    if fields.get("project_url"):
        fields["project_url"] = list(fields["project_url"].items())
    return fields


def read_fields(content: bytes) -> dict[str, Any]:
    """The fields of a metadata file, unchecked."""
    return fields_of(parse_email(content)[0])
