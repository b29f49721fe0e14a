"""A whole adapter. Run it with: pymeta-conformance -- python3 tutorial.py"""

import json
import sys

from packaging.utils import canonicalize_name
from packaging.version import Version

# What the tool can do. `pymeta-conformance --list operations` describes each name.
OPERATIONS = {
    "name.normalize": lambda text: canonicalize_name(text, validate=True),
    "version.normalize": lambda text: str(Version(text)),
}

for line in sys.stdin:  # One request a line, until the input ends.
    request = json.loads(line)
    reply: dict[str, object]
    if request["operation"] == "hello":
        # The first request asks who we are. A tool that builds or uploads is a "publisher".
        reply = {"protocol": 1, "name": "tutorial", "version": "1.0"}
        reply |= {"roles": ["consumer"], "operations": list(OPERATIONS)}
    else:
        try:
            # Call the tool and add no check: the suite is to judge the tool, not the adapter.
            reply = {"ok": True, "value": OPERATIONS[request["operation"]](**request["input"])}
        except ValueError as error:
            # A refusal is an answer like any other. Many cases ask for one.
            reply = {"ok": False, "error": str(error)}
    # Give the id back, and flush, or the runner waits in vain.
    print(json.dumps({"id": request["id"], **reply}), flush=True)
