"""Core metadata as `packaging` and the standard library read it."""

import email.parser
import email.policy
import email.utils
from pathlib import Path

from packaging.metadata import ExceptionGroup, Metadata, parse_email


def _content(given: dict[str, str]) -> bytes:
    return Path(given["path"]).read_bytes() if "path" in given else given["text"].encode()


def parse(given: dict[str, str]) -> dict[str, object]:
    fields, unparsed = parse_email(_content(given))
    return {"fields": fields, "unparsed": unparsed}


def invalid_fields(given: dict[str, str]) -> list[str]:
    try:
        Metadata.from_email(_content(given))
    except ExceptionGroup as group:
        return sorted({error.field.replace("_", "-") for error in group.exceptions})
    return []


def split(text: str) -> dict[str, object]:
    message = email.parser.HeaderParser(policy=email.policy.compat32).parsestr(text)
    return {"headers": message.items(), "body": message.get_payload()}


def addresses(text: str) -> list[tuple[str, str]]:
    return email.utils.getaddresses([text])
