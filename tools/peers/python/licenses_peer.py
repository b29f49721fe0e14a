"""What packaging and trove-classifiers know of licenses; see ../licenses.peer.ts."""

import trove_classifiers
from packaging.licenses import InvalidLicenseExpression, _spdx, canonicalize_license_expression


def canonicalize(text: str) -> str | None:
    try:
        return canonicalize_license_expression(text)
    except InvalidLicenseExpression:
        return None


def identifiers() -> dict[str, object]:
    return {
        "licenses": list(_spdx.LICENSES.values()),
        "exceptions": list(_spdx.EXCEPTIONS.values()),
    }


def classifiers() -> list[str]:
    every = [*trove_classifiers.sorted_classifiers, *trove_classifiers.deprecated_classifiers]
    return [one for one in every if one.startswith("License ::")]
