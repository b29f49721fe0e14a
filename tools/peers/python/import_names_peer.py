"""Python's own rules for identifiers and modules, and packaging's check of Import-Name."""

import importlib.metadata
import keyword
import pkgutil
import sys
import sysconfig
import unicodedata

from packaging.metadata import Metadata


def identifier_classes() -> str:
    """For each code point: s starts an identifier, c continues one, n neither, u is unassigned."""

    def classify(character: str) -> str:
        if unicodedata.category(character) == "Cn":
            return "u"
        if character.isidentifier():
            return "s"
        return "c" if f"a{character}".isidentifier() else "n"

    return "".join(classify(chr(point)) for point in range(sys.maxunicode + 1))


def keywords() -> list[list[str]]:
    return [list(keyword.kwlist), list(keyword.softkwlist)]


def check_entry(text: str) -> None:
    Metadata.from_raw(
        {"metadata_version": "2.5", "name": "a", "version": "1", "import_names": [text]}
    )


def installed() -> list[list[str]]:
    """The paths in every RECORD of this environment, and the modules that Python finds there."""
    directory = sysconfig.get_path("purelib")
    projects = importlib.metadata.distributions(path=[directory])
    paths = [str(path) for project in projects for path in project.files or []]
    return [paths, [module.name for module in pkgutil.iter_modules([directory])]]
