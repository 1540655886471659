"""A check's report, and the missing books one by one, each to be marked as on loan or written off."""

from signbot import clock
from signbot.accession import date_text, numbers_text
from signbot.actions.shelves import page_count
from signbot.actions.stocktake import MissingListed, Reported
from signbot.dialog import buttons, offers
from signbot.dialog.stocktake import phrases
from signbot.dialog.stocktake.course import progress_line
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, class_name, page_buttons, words
from signbot.events import Button, Reply, Word, text_file
from signbot.language import Translator
from signbot.requests import Stage, WriteOff
from signbot.richtext import Line, bold, joined, short
from signbot.stocktake.catalogue import ListedBook
from signbot.stocktake.sightings import Mark
from signbot.stocktake.tally import Question, Tally

_LINES_IN_A_MESSAGE = 30
_LONGEST_MESSAGE = 3000
_OF_EACH_KIND = 4
"""So many lines stay in the message, where the whole report is a file."""
_BOOKS_A_PAGE = 8
_MOST_BUTTONS = 6


def _missing(t: Translator, tally: Tally, book: ListedBook) -> str:
    missing, numbers = tally.standing(book).missing, tally.unseen_numbers(book)
    parts = [phrases.named(tally.check, book, 60)]
    parts += [t.plain("tally-some-missing", count=missing, copies=book.copies)] if book.copies > 1 else []
    if numbers:
        key = "tally-numbers" if len(numbers) <= missing else "tally-among-numbers"
        parts.append(t.plain(key, numbers=short(numbers_text(numbers), 80)))
    return ", ".join(parts)


def _unclear(t: Translator, tally: Tally, question: Question) -> str:
    said, copies = short(question.sightings[0].said, 40), sum(tally.standing(book).missing for book in question.books)
    books = "; ".join(phrases.named(tally.check, book) for book in question.books)
    if question.sightings[0].is_doubtful:
        return t.plain("seen-is-it", text=said, books=books).removeprefix("? ")
    return t.plain("tally-one-of", text=said, count=copies - question.copies, copies=copies, books=books)


def _sections(t: Translator, tally: Tally) -> list[tuple[str, list[str]]]:
    """Each has a heading that counts copies, and a line for each book."""
    standings = {book: tally.standing(book) for book in tally.books}
    lent = {book: standing.on_loan for book, standing in standings.items() if standing.on_loan}
    strays = {book: standing.elsewhere for book, standing in standings.items() if standing.elsewhere}
    surplus = {book: standing.seen - book.copies for book, standing in standings.items() if standing.seen > book.copies}
    extra = [phrases.extra(t, tally, one) for one in tally.extra]
    misplaced = [one for one in tally.sightings if one.id in tally.misplaced]
    gone = [one for one in tally.sightings if one.id in tally.written_off]
    relabel = [one for one in tally.sightings if one.sign and one.id in tally.meant]

    def seen_in(book: ListedBook) -> str:
        label = class_name(t, tally.strays[book.id][-1].class_index or "")
        return t.plain("tally-seen-in", book=phrases.named(tally.check, book), label=label)

    def copies_of(book: ListedBook, count: int) -> str:
        return phrases.named(tally.check, book) + (f" ×{count}" if book.copies > 1 else "")

    missing = sum(standings[book].missing for book in tally.missing)
    sections = {
        "missing" if tally.check.ended else "unseen": (missing, [_missing(t, tally, book) for book in tally.missing]),
        "unclear": (len(tally.questions), [_unclear(t, tally, question) for question in tally.questions]),
        "misplaced": (
            sum(one.copies or 1 for one in misplaced),
            [phrases.misplacement(t, tally, one) for one in misplaced],
        ),
        "elsewhere": (sum(strays.values()), list(map(seen_in, strays))),
        "unrecorded": (
            sum(one.copies or 1 for one in tally.unrecorded),
            [short(one.said, 80) for one in tally.unrecorded],
        ),
        "written-off": (len(gone), [phrases.what_was_seen(tally, one) for one in gone]),
        "surplus": (
            sum(surplus.values()) + len(extra),
            [*(phrases.surplus(t, tally, book) for book in surplus), *extra],
        ),
        "wrong-sign": (len(relabel), [phrases.wrong_sign(t, tally, one) for one in relabel]),
        "on-loan": (sum(lent.values()), [copies_of(book, count) for book, count in lent.items()]),
    }
    return [
        (t.plain(f"tally-{name}", count=count), [f"• {line.lstrip('⚠↕→ ')}" for line in lines])
        for name, (count, lines) in sections.items()
        if lines
    ]


@words
async def _reports(reported: Reported, turn: Turn) -> list[Reply]:
    return [reply for tally in reported.tallies for reply in await _report(turn, tally)]


async def _report(turn: Turn, tally: Tally) -> list[Reply]:
    t, turn.shown = turn.t, []
    sections, heading = await turn.session.in_thread(_sections, t, tally), progress_line(turn, tally)
    whole = [line for title, lines in sections for line in ("", title, *lines)]
    is_long = len(whole) > _LINES_IN_A_MESSAGE + 2 * len(sections) or sum(map(len, whole)) > _LONGEST_MESSAGE
    shown: list[Line] = [heading, None if sections else t("tally-all-well")]
    for title, lines in sections:
        some = [short(line, 80) for line in lines[:_OF_EACH_KIND]] if is_long else lines
        shown += ["", bold(title), *some, and_more(t, len(lines) - len(some))]
    shown += ["", t("tally-in-a-file") if is_long else None, t("tally-changes-nothing")] if sections else []
    report = Reply(joined(shown), await _buttons(turn, tally))
    dated = [str(heading), date_text(clock.today().isoformat()), *whole]
    return [report, text_file("stocktake.txt", dated)] if is_long else [report]


async def _buttons(turn: Turn, tally: Tally) -> list[list[Button]]:
    t, check = turn.t, tally.check
    rows = [[phrases.stage_button(t, check.id, Stage.MISSING)]] if tally.missing else []
    rows += [row for question in tally.questions[:1] for row in phrases.choices(turn, question)]
    rows += [[phrases.record_button(t, tally, sighting)] for sighting in tally.unrecorded[:_MOST_BUTTONS]]
    for sighting in [one for one in tally.sightings if one.id in tally.written_off][:_MOST_BUTTONS]:
        rows.append([await phrases.reinstate_button(turn, tally.written_off[sighting.id], sighting)])
    stages = [Stage.BEGIN] if check.ended else [Stage.PAUSE, Stage.END]
    return [*rows, [phrases.stage_button(t, check.id, stage) for stage in stages]]


@words
async def _missing_books(listed: MissingListed, turn: Turn) -> Reply:
    t, (request, tally), size = turn.t, listed, turn.session.page_size(_BOOKS_A_PAGE)
    check, pages = tally.check.id, page_count(len(tally.missing), size)
    page = min(request.page, pages - 1)
    if book := next((book for book in tally.missing if book.id == request.book), None):
        back = buttons.MISSING(t.plain("button-back"), check, page, 0)
        return Reply(joined([_missing(t, tally, book), t("missing-what")]), [*await _fates(turn, tally, book), [back]])
    books = tally.missing[page * size :][:size]
    rows = [[buttons.MISSING(f"{one.sign} {phrases.short_title(one, 34)}", check, page, one.id)] for one in books]
    rows.append(page_buttons(page, pages, lambda label, target: buttons.MISSING(label, check, target, 0)))
    return Reply(t("missing-choose" if books else "missing-none"), rows)


async def _fates(turn: Turn, tally: Tally, book: ListedBook) -> list[list[Button]]:
    t, standing, numbers = turn.t, tally.standing(book), tally.unseen_numbers(book)

    def counted(key: str, mark: Mark, had: int, more: int) -> Button:
        label = t.plain(key) + (f": {more}" if standing.missing > 1 else "")
        return buttons.COUNTED(label, tally.check.id, book.id, mark, had + more)

    counts = sorted({1, standing.missing})
    write_off = WriteOff(book.id, standing.missing, book.copies, reason=t.plain("missing-reason"), asks=True)
    if len(numbers) == standing.missing and len(book.numbers) == book.copies:
        write_off = WriteOff(numbers=tuple(numbers), reason=write_off.reason, asks=True)
    return [
        [counted("button-on-loan", Mark.ON_LOAN, standing.on_loan, count) for count in counts],
        [counted("button-turned-up", Mark.HERE, standing.seen, count) for count in counts],
        [(await offers.button(turn, t.plain("button-write-off"), write_off)).said_as(Word.NONE)],
    ]
