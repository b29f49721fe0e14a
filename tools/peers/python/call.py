"""Calls one function for each list of arguments on standard input; see ../python.ts."""

import contextlib
import importlib
import json
import sys
from collections.abc import Callable


def answer(function: Callable[..., object], arguments: list[object]) -> dict[str, object]:
    try:
        return {"ok": True, "value": function(*arguments)}
    except Exception as error:
        return {"ok": False, "error": f"{type(error).__name__}: {error}"}


module, name = sys.argv[1].split(".")
target = getattr(importlib.import_module(module), name)
with contextlib.redirect_stdout(sys.stderr):
    answers = [answer(target, arguments) for arguments in json.load(sys.stdin.buffer)]
json.dump(answers, sys.stdout)
