"""`/check`: the label on a spine, and the words that a sign covers."""

from authorsign import SignError
from authorsign.lookup import Practice
from authorsign.shelf import (
    SERIAL,
    Sign,
    as_printed,
    is_class,
    judge,
    read_sign,
    span_of,
    split_call_number,
)
from authorsign.text import one_line
from signbot.dialog import buttons
from signbot.dialog.book.entry import read_book
from signbot.dialog.events import Reply
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, mention, note_line, row_line, span_line
from signbot.language import edition_name
from signbot.richtext import Line, joined, short
from signbot.store import books

_NAMED = 5


def _name_and_sign(text: str) -> tuple[str, Sign] | None:
    line = one_line(text[:1200])
    if sign := read_sign(line):
        return "", sign
    if parts := split_call_number(line):
        return "" if is_class(parts[0]) else parts[0], parts[1]
    first, _, rest = line.partition(" ")
    sign = read_sign(first.rstrip(",;"))
    return (rest, sign) if sign and sign.digits else None


async def check(turn: Turn, text: str) -> Reply:
    if reply := await take_check(turn, text):
        return reply
    turn.ask(buttons.CHECK)
    return Reply(joined([turn.t("check-no-sign", text=short(one_line(text))) if text else None, turn.t("check-help")]))


async def take_check(turn: Turn, text: str) -> Reply | None:
    found = _name_and_sign(text)
    if found is None:
        return None
    return await _judge(turn, *found) if found[0] else await _backwards(turn, found[1])


def is_a_check(text: str, practice: Practice) -> bool:
    """A message that is only a sign, or a name and a sign of the same letter, is a question and not a book."""
    found = _name_and_sign(text) if ";" not in text and len(text) < 60 and "\n" not in text else None
    if found is None or not (len(found[1].digits) in (2, 3) or found[1].letter == SERIAL):
        return False
    name, sign = found
    if not name:
        return len(sign.small) < 3
    initial = as_printed(sign, practice.edition, name.isascii()).letter
    spaced = not text.rstrip().split()[-1][0].isalpha()  # «Блок А 84» is an initial and a class
    return not spaced and any(word[0].upper() == initial for word in name.split())


async def _judge(turn: Turn, name: str, label: Sign) -> Reply:
    t, practice = turn.t, await turn.practice()
    resolved = await read_book(turn, name)
    result, verdict = resolved.result, judge(label, resolved, practice)
    word, written = short(result.filing_word, 40), str(verdict.label)
    detail = edition_name(t, verdict.detail) if verdict.code == "other-edition" else short(verdict.detail, 40)
    reason = t(f"verdict-{verdict.code}", detail=detail, label=written) if verdict.code else None
    row = row_line(t, result.row) if result.row and verdict.code != "reading" else None
    if verdict.right:
        return Reply(
            joined([t("check-right", sign=written, word=detail if verdict.code == "reading" else word), row, reason])
        )
    guesses = [note_line(t, note, result) for note in result.notes if result.guessed and note.code.endswith("guess")]
    key = "check-differs" if verdict.code == "renumbered" else "check-wrong"
    return Reply(joined([t(key, sign=result.sign, label=written, word=word), row, reason, *guesses]))


async def _backwards(turn: Turn, typed: Sign) -> Reply:
    t, practice = turn.t, await turn.practice()
    sign = _as_meant(typed, practice)
    span = span_of(sign, practice)
    if span:
        lines: list[Line] = [span_line(t, str(sign), span)]
        lines.append(t("span-holder", holder=span.holder) if span.holder else None)
        lines.append(t("span-third-digit") if len(sign.digits) > len(span.row.number) and not span.holder else None)
    elif sign.letter == SERIAL:
        lines = [t("span-serial")]
    elif not practice.edition.table and not practice.table:
        raise SignError("table-needed", practice.edition.id)
    else:
        lines = [t("span-none", sign=str(sign), edition=edition_name(t, practice.edition.id))]
    if not turn.sender.private:
        return Reply(joined(lines))
    async with turn.db.aside() as reader:
        found, total = await books.with_sign(reader, turn.library.id, sign, 0, _NAMED)
    lines += [t("span-books", count=total), *(f"• {mention(t, book, with_class=True)}" for book in found)]
    rows = [[buttons.SIGNED(t.plain("button-show-books"), short(sign.base, 8), 0)]] if total else []
    return Reply(joined([*lines, and_more(t, total - len(found))]), rows)


def _as_meant(typed: Sign, practice: Practice) -> Sign:
    """A Latin K or A is the Cyrillic letter, unless only the library's Latin table has that row."""
    cyrillic = as_printed(typed, practice.edition)
    return typed if not span_of(cyrillic, practice) and span_of(typed, practice) else cyrillic
