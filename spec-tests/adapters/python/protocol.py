"""The adapter protocol, for the Python adapters in this folder."""

import base64
import contextlib
import json
import logging
import logging.handlers
import sys
import traceback
import warnings
from collections.abc import Callable
from typing import Any

Operations = dict[str, Callable[..., object]]
Refusals = tuple[type[BaseException], ...]


class Unsupported(Exception):
    """The tool has no way to be asked this."""


def content_of(text: str | None = None, **encoded: str) -> bytes:
    """The bytes of a file that a case gives as text or as base64."""
    return base64.b64decode(encoded["base64"]) if text is None else text.encode()


def _describe(error: BaseException) -> str:
    if isinstance(error, BaseExceptionGroup):
        return "; ".join(map(_describe, error.exceptions))
    return f"{type(error).__name__}: {error}"


def _answer(call: Callable[..., object], given: dict[str, Any], refusals: Refusals) -> dict[str, object]:
    logged = logging.handlers.BufferingHandler(sys.maxsize)
    logged.setLevel(logging.WARNING)
    logging.root.addHandler(logged)
    reply: dict[str, object]
    with warnings.catch_warnings(record=True) as caught, contextlib.redirect_stdout(sys.stderr):
        warnings.simplefilter("always")
        warnings.simplefilter("ignore", ResourceWarning)
        try:
            reply = {"ok": True, "value": call(**given)}
        except Unsupported as reason:
            return {"unsupported": str(reason)}
        except refusals as error:
            reply = {"ok": False, "error": _describe(error)}
        except Exception as error:
            traceback.print_exc()
            return {"crash": _describe(error)}
        finally:
            logging.root.removeHandler(logged)
    said = [str(one.message) for one in caught] + [one.getMessage() for one in logged.buffer]
    return {**reply, "warnings": said}


def serve(name: str, version: str, role: str, operations: Operations, refusals: Refusals) -> None:
    """Answer requests until the input ends. An exception that is not in `refusals` is a crash."""
    for line in sys.stdin:
        request = json.loads(line)
        reply: dict[str, object]
        if request["operation"] == "hello":
            reply = {"protocol": 1, "name": name, "version": version}
            reply |= {"roles": [role], "operations": list(operations)}
        else:
            reply = _answer(operations[request["operation"]], request["input"], refusals)
        print(json.dumps({"id": request["id"], **reply}, default=str), flush=True)
