"""The kinds of the dialog's handles, and a request as one holds it. They are a stored format."""

from collections.abc import Mapping
from typing import Any

import cattrs

from signbot import requests
from signbot.errors import RefusalError
from signbot.records import MessageLine, line_from
from signbot.requests import Request

REQUEST, EDITS, BOOKS, LIST, SEARCHED, SHELF = "request", "edits", "books", "list", "search", "shelf"
_CONVERTER = cattrs.Converter()
_CONVERTER.register_structure_hook(MessageLine, lambda saved, _: line_from(saved))


def as_data(request: Request) -> dict[str, Any]:
    return {"type": type(request).__name__, "fields": _CONVERTER.unstructure(request)}


def request_in(data: Mapping[str, Any]) -> Request:
    request: Request = _CONVERTER.structure(data["fields"], getattr(requests, data["type"]))
    return request


def edit_at(edits: list[dict[str, Any]], place: int) -> requests.EditBook:
    """Each of the `edits` has only the fields that it sets."""
    if place >= len(edits):
        raise RefusalError
    return _CONVERTER.structure(edits[place], requests.EditBook)
