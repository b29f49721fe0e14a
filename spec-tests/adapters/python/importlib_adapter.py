"""The adapter of the standard library's `importlib.metadata`."""

import platform
from importlib.metadata import Distribution

from project import inside
from protocol import Operations, content_of, serve

DIRECTORY = "reedbed-1.0.dist-info"


def to_json(**content: str) -> object:
    with inside({f"{DIRECTORY}/METADATA": content_of(**content)}):
        return Distribution.at(DIRECTORY).metadata.json


def parse_entry_points(content: dict[str, str]) -> list[dict[str, object]]:
    with inside({f"{DIRECTORY}/entry_points.txt": content_of(**content)}):
        return [
            {"group": one.group, "name": one.name, "module": one.module}
            | {"attribute": one.attr, "extras": one.extras}
            for one in Distribution.at(DIRECTORY).entry_points
        ]


OPERATIONS: Operations = {"json.from-headers": to_json, "entry-points.parse": parse_entry_points}

# It has no error of its own for a bad file: whatever it raises is how it refuses.
serve("importlib.metadata", platform.python_version(), "consumer", OPERATIONS, (Exception,))
