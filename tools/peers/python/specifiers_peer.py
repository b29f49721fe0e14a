"""What `packaging` makes of versions, specifiers, requirements and markers."""

from packaging.markers import Marker
from packaging.requirements import Requirement
from packaging.specifiers import Specifier, SpecifierSet
from packaging.utils import canonicalize_name
from packaging.version import Version


def normalize(text: str) -> str:
    return str(Version(text))


def compare(left: str, right: str) -> int:
    a, b = Version(left), Version(right)
    return (a > b) - (a < b)


def _clause(clause: Specifier) -> str:
    if clause.operator == "===":
        return f"==={clause.version}"
    wildcard = ".*" if clause.version.endswith(".*") else ""
    return f"{clause.operator}{Version(clause.version.removesuffix('.*'))}{wildcard}"


def clauses(text: str) -> list[str]:
    return sorted({_clause(clause) for clause in SpecifierSet(text)})


def select(text: str, versions: list[str], prereleases: bool | None) -> list[str]:
    return list(SpecifierSet(text).filter(versions, prereleases=prereleases))


def requirement(text: str) -> dict[str, object]:
    parsed = Requirement(text)
    return {
        "name": parsed.name,
        "extras": sorted({canonicalize_name(extra) for extra in parsed.extras}),
        "clauses": sorted({_clause(clause) for clause in parsed.specifier}),
        "url": parsed.url,
        "hasMarker": parsed.marker is not None,
    }


def evaluate(text: str, environment: dict[str, str | list[str]]) -> bool:
    values = {
        name: value if isinstance(value, str) else frozenset(value)
        for name, value in environment.items()
    }
    return Marker(text).evaluate(values)
