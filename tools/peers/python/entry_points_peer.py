"""The two readers of entry_points.txt in Python's standard library."""

import configparser
import importlib.metadata


class TextDistribution(importlib.metadata.Distribution):
    def __init__(self, text: str) -> None:
        self.text = text

    def read_text(self, filename: str) -> str | None:
        return self.text if filename == "entry_points.txt" else None

    def locate_file(self, path: object) -> None:
        return None


class CaseSensitiveParser(configparser.ConfigParser):
    def optionxform(self, optionstr: str) -> str:
        return optionstr


def read_with_importlib(text: str) -> list[list[object]]:
    return [
        [entry.group, entry.name, entry.value, entry.module, entry.attr]
        for entry in TextDistribution(text).entry_points
    ]


def read_with_configparser(text: str) -> list[list[str]]:
    parser = CaseSensitiveParser(delimiters=("=",), interpolation=None)
    parser.read_string(text)
    return [[group, *pair] for group in parser.sections() for pair in parser.items(group)]
