"""The kinds of the dialog's handles, and a request as one holds it. They are a stored format."""

from typing import Any

import cattrs

from signbot import requests
from signbot.requests import Request

REQUEST, BOOKS, LIST, SEARCHED, SHELF = "request", "books", "list", "search", "shelf"


def as_data(request: Request) -> dict[str, Any]:
    return {"type": type(request).__name__, "fields": cattrs.unstructure(request)}


def request_in(data: dict[str, Any]) -> Request:
    request: Request = cattrs.structure(data["fields"], getattr(requests, data["type"]))
    return request
