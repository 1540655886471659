"""Which decisions bore on a file, each with an example from it, for the user to judge."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from authorsign.filing import surname_first_share
from authorsign.text import WORD, fold
from signbot.files.audit import Audited
from signbot.files.contents.decisions import Decision
from signbot.files.contents.pages import Page
from signbot.richtext import short

_SEARCHED = 50


class Finding(NamedTuple):
    example: str = ""
    rows: int = 0


def findings(
    pages: Sequence[Page], signed: Sequence[Sequence[Audited]], decided: frozenset[Decision]
) -> dict[Decision, Finding]:
    found: dict[Decision, Finding] = {}
    for page, items in zip(pages, signed, strict=True):
        for decision in page.order.decisions if items else ():
            is_of_names = decision in (Decision.SURNAME_FIRST, Decision.SURNAME_LAST)
            found.setdefault(decision, Finding(_name_example(items, decision) if is_of_names else ""))
    rows = [row for page in pages for row in page.outline.books]
    if headed := [row.texts["heading"] for row in rows if row.texts.get("heading") and not row.texts.get("class")]:
        found[Decision.HEADING_CLASSES] = Finding(_few(headed), len(headed))
    if others := [text for page in pages if page.outline.books for text in page.outline.others.values()]:
        worded = [f"«{short(text, 24)}»" for text in others[:_SEARCHED] if WORD.search(text)]
        found[Decision.BOOKS_ONLY] = Finding(_few(worded or others), len(others))
    return found | dict.fromkeys(sorted(decided & {Decision.NO_HEADING_CLASSES, Decision.EVERY_ROW}), Finding())


def _few(texts: list[str]) -> str:
    different = list(dict.fromkeys(texts))
    return ", ".join(short(text, 26) for text in different[:2]) + (", …" if len(different) > 2 else "")


def _name_example(items: Sequence[Audited], decision: Decision) -> str:
    """The name that the reader alone would be least sure of."""
    names = list(_filed_names(items[:_SEARCHED], decision)) or list(_filed_names(items, decision))
    return min(names)[1] if names else "…"


def _filed_names(items: Sequence[Audited], decision: Decision) -> Iterator[tuple[float, str]]:
    is_first = decision is Decision.SURNAME_FIRST
    for item in items:
        author = item.listed.book.author
        words = author.split()
        if (
            item.record
            and 1 < len(words) < 4
            and fold(surname := words[0 if is_first else -1]) == item.record.entry.word
        ):
            share = surname_first_share(author, "ru")
            if share is not None:
                yield share if is_first else 1 - share, f"{short(author, 40)} → {short(surname, 24)}"
