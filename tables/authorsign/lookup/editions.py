"""The editions in data/editions. The rest of the code reads their values and never names an edition."""

from importlib.resources import files

from authorsign.lookup.edition_files import read_editions
from authorsign.model import Edition, ErrorCode, Rule, SignError

_BY_ID = read_editions(files("authorsign") / "data")
EDITIONS = tuple(_BY_ID)
DEFAULT = EDITIONS[0]
BY_LANGUAGE = {edition.language: edition.id for edition in reversed(_BY_ID.values())}
"""The first edition in each language."""


def edition_named(name: str) -> Edition:
    if name not in _BY_ID:
        raise SignError(ErrorCode.UNKNOWN_EDITION, name)
    return _BY_ID[name]


def remedy_rule(edition: Edition, code: str) -> Rule:
    """An edition without a remedy of its own borrows one. If it names no lender, it has the default edition's."""
    lender = edition.remedies_from or _BY_ID[DEFAULT].remedies_from or DEFAULT
    return edition.rules.get(code) or _BY_ID[lender].rules[code]
