"""`/check`: the labels on spines, and the words that a sign covers."""

from collections import Counter
from typing import NamedTuple

from authorsign import SignError
from authorsign.lookup import Choices, Resolved, SigningRules, resolve_readings
from authorsign.reading import is_page, read_message
from authorsign.shelf import SERIAL, Sign, Spine, as_printed, judge, may_hold_a_sign, read_sign, read_spines, span_of
from authorsign.text import WORD, one_line
from signbot.dialog import buttons
from signbot.dialog.shelf import order
from signbot.dialog.talk.shape import without_talk
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, cause, doubt_lines, mention, row_line, span_line
from signbot.events import Reply, text_file
from signbot.jobs import Tick
from signbot.language import Translator, edition_name, translator
from signbot.richtext import Line, RichText, joined, short
from signbot.store import books, handles

_NAMED = 5
_SAMPLED = 8
_LONGEST_LABEL = 60
_CLASS_PREFIXES = "ДК"
_NEAR_MISSES = ("prefix", "swapped", "neighbour")


class _Verdict(NamedTuple):
    kind: str
    """Right, wrong or unchecked."""
    said: RichText
    reason: Line = None
    details: tuple[Line, ...] = ()


def _spines(text: str) -> list[Spine]:
    """Alone, more passes for a sign than does among other words."""
    sign = read_sign(one_line(text[:30])) if len(text) < 30 else None
    return [Spine(text, sign=sign)] if sign else read_spines(text)


async def check(turn: Turn, text: str) -> list[Reply]:
    if replies := await take_check(turn, text):
        return replies
    turn.ask(buttons.CHECK)
    no_sign = turn.t("check-no-sign", text=short(one_line(text))) if text else None
    return [Reply(joined([no_sign, turn.t("check-help")]))]


async def take_check(turn: Turn, text: str) -> list[Reply] | None:
    spines = _spines(without_talk(text))
    signs = [spine.sign for spine in spines if spine.sign]
    if not signs:
        return None
    if not any(spine.name for spine in spines):
        return order.in_order(turn, spines) if len(signs) > 1 else [await _backwards(turn, signs[0])]
    if len(spines) > 1:
        return await _many(turn, text, spines)
    verdict = _judged(turn.t, spines[0].name, signs[0], await turn.rules())
    return [Reply(joined([verdict.said, verdict.reason, *verdict.details]))]


def is_a_check(text: str, rules: SigningRules) -> bool:
    """Whether a message with no command is labels to check, and not books to store."""
    if not may_hold_a_sign(text) or ("\n" in text and is_page(text)):
        return False
    sample = _spines(text)[:_SAMPLED]
    if any(spine.name or (not spine.sign and ";" in text) for spine in sample):
        # Among words, what looks like a sign with no name may be the class of a book, such as З211.
        sample = [spine for spine in sample if spine.name or not spine.sign]
    return 2 * sum(_is_label(spine, rules) for spine in sample) > len(sample)


def _is_label(spine: Spine, rules: SigningRules) -> bool:
    sign = spine.sign
    if not sign or len(spine.text) >= _LONGEST_LABEL or not (len(sign.digits) in (2, 3) or sign.letter == SERIAL):
        return False
    if not spine.name:
        return len(sign.small) < 3
    try:
        resolved = _read(spine.name, rules)
    except SignError:
        return False
    has_title = bool(resolved.result.book.title)
    if has_title and (spine.class_index or spine.text.count(";") > 1):
        return False
    letter = as_printed(sign, rules.edition, spine.name.isascii()).letter
    if not any(word[0].upper() == letter for word in WORD.findall(spine.name)):
        return not (has_title or spine.spaced or letter in _CLASS_PREFIXES)
    if (spine.spaced or (has_title and letter in _CLASS_PREFIXES)) and not spine.class_index:
        verdict = judge(sign, resolved, rules)
        return verdict.right or verdict.code in _NEAR_MISSES
    return True


def _read(name: str, rules: SigningRules) -> Resolved:
    return resolve_readings(read_message(name, rules.edition), rules, Choices())


def _judged(t: Translator, name: str, label: Sign, rules: SigningRules) -> _Verdict:
    resolved = _read(name, rules)
    result, verdict = resolved.result, judge(label, resolved, rules)
    word, written = short(result.filing_word, 40), str(verdict.label)
    detail = edition_name(t, verdict.detail) if verdict.code == "other-edition" else short(verdict.detail, 40)
    reason = t(f"verdict-{verdict.code}", detail=detail, label=written) if verdict.code else None
    row = row_line(t, result.row) if result.row and verdict.code != "reading" else None
    if verdict.right:
        said = t("check-right", sign=written, word=detail if verdict.code == "reading" else word)
        return _Verdict("right", said, reason, (row,))
    guesses = doubt_lines(t, resolved, class_is_open=False) if result.guessed else []
    kind, key = ("unchecked", "check-differs") if verdict.code == "renumbered" else ("wrong", "check-wrong")
    return _Verdict(kind, t(key, sign=result.sign, label=written, word=word), joined([reason, *guesses], " "), (row,))


def _verdicts(_: Tick | None, spines: list[Spine], rules: SigningRules, language: str) -> list[_Verdict]:
    t, verdicts = translator(language), []
    for spine in spines:
        text = short(spine.text, 40)
        if not (spine.sign and spine.name):
            verdicts.append(_Verdict("unchecked", t("check-no-name" if spine.sign else "check-unsigned", text=text)))
            continue
        try:
            verdicts.append(_judged(t, spine.name, spine.sign, rules))
        except SignError as error:
            verdicts.append(_Verdict("unchecked", joined([f"? {text}:", short(cause(t, error), 80)], " ")))
    return verdicts


async def _many(turn: Turn, text: str, spines: list[Spine]) -> list[Reply]:
    t, rules = turn.t, await turn.rules()
    if len(spines) > order.LINES_IN_A_MESSAGE:
        verdicts = await turn.run(_verdicts, spines, rules, t.language)
    else:
        verdicts = _verdicts(None, spines, rules, t.language)
    counts = Counter(verdict.kind for verdict in verdicts)
    counted = [t(f"checked-{kind}", count=counts[kind]) for kind in ("right", "wrong", "unchecked") if counts[kind]]
    summary = joined(counted, " ")
    lines = [joined([verdict.said, verdict.reason], " ") for verdict in verdicts]
    handle = await handles.add(turn.db, turn.member.id, order.SHELF, text)
    rows = [[buttons.ORDER_CHECKED(t.plain("button-order"), handle)]]
    whole = joined([summary, *lines])
    if len(lines) <= order.LINES_IN_A_MESSAGE and len(whole) < 3000:
        return [Reply(whole, rows)]
    return [Reply(summary, rows), text_file("check.txt", map(str, lines))]


async def _backwards(turn: Turn, typed: Sign) -> Reply:
    t, rules = turn.t, await turn.rules()
    sign = _as_meant(typed, rules)
    span = span_of(sign, rules)
    if span:
        lines: list[Line] = [span_line(t, str(sign), span)]
        lines.append(t("span-holder", holder=span.holder) if span.holder else None)
        lines.append(t("span-third-digit") if len(sign.digits) > len(span.row.number) and not span.holder else None)
    elif sign.letter == SERIAL:
        lines = [t("span-serial")]
    elif not rules.edition.table and not rules.table:
        raise SignError("table-needed", rules.edition.id)
    else:
        lines = [t("span-none", sign=str(sign), edition=edition_name(t, rules.edition.id))]
    if not turn.sender.private:
        return Reply(joined(lines))
    async with turn.db.read_connection() as reader:
        found, total = await books.with_sign(reader, turn.library.id, sign, 0, _NAMED)
    lines += [t("span-books", count=total), *(f"• {mention(t, book, with_class=True)}" for book in found)]
    rows = [[buttons.SIGNED(t.plain("button-show-books"), short(sign.base, 8), 0)]] if total else []
    return Reply(joined([*lines, and_more(t, total - len(found))]), rows)


def _as_meant(typed: Sign, rules: SigningRules) -> Sign:
    """A Latin K or A is the Cyrillic letter, unless only the library's Latin table has that row."""
    cyrillic = as_printed(typed, rules.edition)
    return typed if not span_of(cyrillic, rules) and span_of(typed, rules) else cyrillic
