"""What FastAPI cannot see of the API: the guards, the error shape and the sockets."""

from typing import Any

from pydantic.json_schema import models_json_schema

from cstar.web.errors import Error, documented
from cstar.web.guards import is_public
from cstar.web.records import LiveCommand, NewTurn

DESCRIPTION = """\
French in, German and English out; replies in English, German or IF come back in French.
Every refusal is an `Error`.
A route that is not described here serves cstar's own pages, and may change in any release.

Two WebSockets complete the API. Each reports a fault as `{"kind": "problem", "code", "message"}`.

- `/api/v1/conversations/{id}/events` sends a `Conversation` at once and at each change.
- `/api/v1/live?rate=HZ&conversation=ID&hands_free=0|1` takes mono 16-bit little-endian PCM as
  binary messages, and a `LiveCommand` as text. It sends `{"kind": "hearing", "text"}`,
  `{"kind": "ended"}` and `{"kind": "turn", "turn": Turn}`.
"""
_SCHEMAS = "#/components/schemas/"
_ERROR_CONTENT = {"application/json": {"schema": {"$ref": f"{_SCHEMAS}Error"}}}


def complete(document: dict[str, Any]) -> dict[str, Any]:
    components = document["components"]
    _, extra = models_json_schema(
        [(model, "validation") for model in (Error, LiveCommand, NewTurn)],
        ref_template=_SCHEMAS + "{model}",
    )
    components["schemas"] |= extra["$defs"]
    for unused in ("HTTPValidationError", "ValidationError"):
        components["schemas"].pop(unused, None)
    components["securitySchemes"] = {
        "token": {
            "type": "http",
            "scheme": "bearer",
            "description": "Needed when the server has a token, as it must away from loopback.",
        }
    }
    document["security"] = [{"token": []}, {}]
    for path, operations in document["paths"].items():
        for operation in operations.values():
            responses = operation["responses"]
            refusals = [403, *([422] if "422" in responses else [])]
            if is_public(path):
                operation["security"] = []
            else:
                refusals.append(401)
            for status, response in documented(*refusals).items():
                described = {"description": response["description"], "content": _ERROR_CONTENT}
                responses[str(status)] = described
            # FastAPI gives an error the media type of the route's own answer.
            for response in responses.values():
                if f"{_SCHEMAS}Error'" in str(response.get("content")):
                    response["content"] = _ERROR_CONTENT
    return document
