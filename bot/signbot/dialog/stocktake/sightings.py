"""The answer to what she has seen: a line for each book, and a button for each thing to be done about one."""

from signbot.actions.sightings import Noted, NotedInTurn, TitleNeeded
from signbot.dialog import buttons
from signbot.dialog.stocktake import phrases
from signbot.dialog.stocktake.course import progress_line
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, words
from signbot.events import Button, Reply
from signbot.language import Translator
from signbot.requests import AmendSighting, NoteSightings, Stage
from signbot.richtext import Line, joined, short
from signbot.stocktake.sightings import Mark, Sighting
from signbot.stocktake.tally import Question, Tally

_MOST_LINES = 25
_MOST_BUTTONS = 4
_HERE = "✓"


def _question_of(tally: Tally, sighting: Sighting) -> Question | None:
    return next((one for one in tally.questions if any(own.id == sighting.id for own in one.sightings)), None)


def _verdict(t: Translator, tally: Tally, sighting: Sighting) -> str:
    books, seen = tally.meant.get(sighting.id, []), phrases.what_was_seen(tally, sighting)
    if sighting.mark is Mark.ABSENT and not tally.totals.get(sighting.id):
        return t.plain("seen-absent", book=seen)
    if question := _question_of(tally, sighting):
        key = "seen-is-it" if len(question.books) == 1 else "seen-which"
        return t.plain(key, text=short(sighting.said, 40), books=phrases.titles_of(question.books))
    if not books:
        return phrases.unrecorded(t, sighting)
    if sighting in tally.extra:
        return phrases.extra(t, tally, sighting)
    if sighting.id in tally.written_off:
        return t.plain("seen-written-off", book=seen)
    if sighting.mark is Mark.ON_LOAN:
        count = sum(tally.standing(book).on_loan for book in books)
        return t.plain("seen-on-loan" if count else "seen-none-on-loan", book=seen, count=count)
    total, copies = tally.totals.get(sighting.id, tally.standing(books[0]).seen), books[0].copies
    if sighting.id in tally.misplaced:
        return phrases.misplacement(t, tally, sighting)
    if len(books) == 1 and total > copies:
        return phrases.surplus(t, tally, books[0])
    if sighting.id in tally.repeats:
        return t.plain("seen-again", book=seen)
    if sighting.sign:
        return phrases.wrong_sign(t, tally, sighting)
    if len(books) == 1 and (copies > 1 or not total):
        return t.plain("seen-some" if total else "seen-unticked", book=seen, seen=total, copies=copies)
    return f"{_HERE} {seen}"


def _lines(t: Translator, noted: Noted) -> list[Line]:
    """Of very many books, or of ticked ones, those that are simply there are only counted."""
    lines = [_verdict(t, noted.tally, sighting) for sighting in noted.sightings]
    lines += [phrases.misplacement(t, noted.tally, sighting) for sighting in noted.newly_misplaced]
    if len(lines) <= (_MOST_LINES if any(sighting.said for sighting in noted.sightings) else 1):
        return [*lines]
    findings = [line for line in lines if not line.startswith(_HERE)]
    here = t("seen-many", count=len(lines) - len(findings)) if len(lines) > len(findings) else None
    return [here, *findings[:_MOST_LINES], and_more(t, len(findings) - _MOST_LINES)]


async def _deeds(turn: Turn, noted: Noted) -> list[list[Button]]:
    t, tally = turn.t, noted.tally
    deeds: list[Button] = []
    unrecorded = {one.id for one in tally.unrecorded}
    for sighting in noted.sightings:
        if len(deeds) == _MOST_BUTTONS:
            break
        if sighting.id in unrecorded:
            deeds.append(phrases.record_button(t, tally, sighting))
        elif sighting in tally.extra:
            deeds.append(buttons.SEEN_BOOK(t.plain("button-extra", text=short(sighting.said, 16)), sighting.id, 0))
        elif book := tally.written_off.get(sighting.id):
            deeds.append(await phrases.reinstate_button(turn, book, sighting))
    uncounted = [one for one in noted.sightings if one.copies is None and not one.number and one.mark is Mark.HERE]
    begun = [tally.meant[one.id][0] for one in uncounted if len(tally.meant.get(one.id, ())) == 1]
    for book in dict.fromkeys(book for book in begun if tally.standing(book).missing):
        label = t.plain("button-all-here", count=book.copies, book=phrases.short_title(book, 20))
        deeds.append(buttons.COUNTED(label, tally.check.id, book.id, Mark.HERE, book.copies))
    return [[button] for button in deeds[:_MOST_BUTTONS]]


@words
async def _noted(noted: Noted, turn: Turn) -> Reply:
    t, tally, request = turn.t, noted.tally, turn.request
    lines, turn.shown = _lines(t, noted), []
    if isinstance(request, NoteSightings):
        lines += [t("seen-passed-over", text=short("; ".join(request.passed_over), 80))] if request.passed_over else []
        lines += [t("seen-too-late")] if request.has_waited and tally.check.ended else []
        turn.answered = buttons.UNSEE.data(noted.message)
    question = next(filter(None, (_question_of(tally, sighting) for sighting in noted.sightings)), None)
    if isinstance(request, AmendSighting) and not question and tally.questions:
        question = tally.questions[0]
        lines.append(_verdict(t, tally, question.sightings[-1]))
    last = [phrases.stage_button(t, tally.check.id, Stage.BEGIN if tally.check.ended else Stage.REPORT)]
    if any(sighting.id == noted.message for sighting in noted.sightings):
        last.insert(0, buttons.UNSEE(t.plain("button-unsee"), noted.message))
    is_from_the_report = any(
        not one.said and (tally.check.ended or one.mark is Mark.ON_LOAN) for one in noted.sightings
    )
    more = [phrases.stage_button(t, tally.check.id, Stage.MISSING)] if is_from_the_report and tally.missing else []
    rows = [*(phrases.choices(turn, question) if question else []), *await _deeds(turn, noted), more, last]
    return Reply(joined([*lines, progress_line(turn, tally)]), rows)


@words
async def _noted_in_turn(noted: NotedInTurn, turn: Turn) -> list[Reply]:
    return [await _noted(part, turn) for part in noted.parts]


@words
async def _ask_for_the_title(needed: TitleNeeded, turn: Turn) -> Reply:
    t, sighting = turn.t, needed.sighting
    turn.ask(buttons.RECORD_SEEN, sighting.id)
    row = [buttons.DROP_SEEN(t.plain("button-drop-seen"), sighting.id)]
    return Reply(t("seen-ask-title", text=short(sighting.said, 60)), [row])
