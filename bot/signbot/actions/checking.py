"""Judges the labels on spines, puts them in order, and finds the words that a sign covers."""

from typing import NamedTuple

from authorsign import SignError
from authorsign.lookup import Choices, Resolved, SigningRules, resolve_readings
from authorsign.reading import read_message
from authorsign.shelf import (
    SERIAL,
    Judgement,
    Sign,
    Span,
    Spine,
    as_printed,
    classes_alone,
    in_order,
    judge,
    shelf_order,
    span_of,
    spines_in,
)
from signbot.actions.adding import read_book
from signbot.actions.session import Session
from signbot.actions.suggesting import named_class
from signbot.jobs import Tick
from signbot.records import Record
from signbot.requests import CheckLabels, Order
from signbot.store import books

_JUDGED_AT_ONCE = 40
_NAMED = 5


class Judged(NamedTuple):
    """With no verdict, the label lacks its name or its sign, or there was an error."""

    spine: Spine
    verdict: Judgement | None = None
    resolved: Resolved | None = None
    error: SignError | None = None


class LabelsJudged(NamedTuple):
    text: str
    labels: list[Judged]


class LabelsNeeded(NamedTuple):
    request: CheckLabels | Order


class Ordered(NamedTuple):
    spines: list[tuple[Spine, bool]]
    """In shelf order, each with whether it has to be moved."""
    unplaced: list[Spine]
    are_on_a_shelf: bool


class SignExplained(NamedTuple):
    sign: Sign
    span: Span | None
    edition: str
    books: list[Record]
    total: int


async def check(session: Session, request: CheckLabels) -> LabelsJudged | LabelsNeeded | Ordered | SignExplained:
    spines, rules = spines_in(request.text), await session.rules()
    signs = [spine.sign for spine in spines if spine.sign]
    if not signs:
        return LabelsNeeded(request)
    if not any(spine.name for spine in spines):
        return _ordered(spines) if len(signs) > 1 else await _explained(session, signs[0], rules)
    if len(spines) > _JUDGED_AT_ONCE:
        return LabelsJudged(request.text, await session.run(_judge_all, spines, rules))
    labels = _judge_all(None, spines, rules)
    if len(labels) == 1 and labels[0].error:
        raise labels[0].error
    return LabelsJudged(request.text, labels)


def _judge_all(_: Tick | None, spines: list[Spine], rules: SigningRules) -> list[Judged]:
    return [_judged(spine, rules) for spine in spines]


def _judged(spine: Spine, rules: SigningRules) -> Judged:
    if not (spine.sign and spine.name):
        return Judged(spine)
    try:
        resolved = resolve_readings(read_message(spine.name, rules.edition), rules, Choices())
    except SignError as error:
        return Judged(spine, error=error)
    return Judged(spine, judge(spine.sign, resolved, rules), resolved)


async def _explained(session: Session, typed: Sign, rules: SigningRules) -> SignExplained:
    """A Latin K or A is the Cyrillic letter, unless only the library's Latin table has that row."""
    cyrillic = as_printed(typed, rules.edition)
    sign = typed if not span_of(cyrillic, rules) and span_of(typed, rules) else cyrillic
    span = span_of(sign, rules)
    if not (span or sign.letter == SERIAL or rules.edition.table or rules.table):
        raise SignError("table-needed", rules.edition.id)
    if not session.sender.private:
        return SignExplained(sign, span, rules.edition.id, [], 0)
    found, total = await books.with_sign(session.db, session.library.id, sign, 0, _NAMED)
    return SignExplained(sign, span, rules.edition.id, found, total)


async def order(session: Session, request: Order) -> Ordered | LabelsNeeded:
    if request.names:
        return _ordered([await _spine_of(session, name) for name in request.names], are_on_a_shelf=False)
    spines = spines_in(request.text)
    if len(spines) > 1 and any(spine.sign for spine in spines):
        return _ordered(spines)
    if len(labels := classes_alone(request.text)) < 2:
        return LabelsNeeded(request)
    shelves = await session.shelves()
    named = [Spine(named_class(shelves, label, session.language).text, label) for label in labels]
    return Ordered(in_order(named), [], are_on_a_shelf=False)


def _ordered(spines: list[Spine], are_on_a_shelf: bool = True) -> Ordered:
    return Ordered(shelf_order(spines), [spine for spine in spines if not spine.sign], are_on_a_shelf)


async def _spine_of(session: Session, name: str) -> Spine:
    try:
        sign = (await read_book(session, name)).sign
    except SignError:
        return Spine(name)
    return Spine(f"{sign} {name}", sign=sign)
