"""The tables of the trove-classifiers package."""

from importlib.metadata import version

import trove_classifiers


def tables() -> dict[str, object]:
    return {
        "version": version("trove-classifiers"),
        "current": trove_classifiers.sorted_classifiers,
        "deprecated": trove_classifiers.deprecated_classifiers,
    }
