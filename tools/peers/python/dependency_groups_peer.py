"""Dependency groups as packaging resolves them."""

import tomllib

from packaging.dependency_groups import resolve_dependency_groups


def resolve(table: dict[str, list[str | dict[str, str]]], group: str) -> list[str]:
    return list(resolve_dependency_groups(table, group))


def respell(requirements: list[str]) -> list[str]:
    """The spelling that packaging gives to each requirement of a resolved group."""
    return resolve({"group": list(requirements)}, "group")


def read_table(text: str) -> object:
    return tomllib.loads(text).get("dependency-groups")
