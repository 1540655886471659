"""The verdicts on labels, their order on a shelf, and the words that a sign covers."""

from collections import Counter

from authorsign.shelf import SERIAL
from authorsign.text import one_line
from signbot.actions.checking import Judged, LabelsJudged, LabelsNeeded, Ordered, SignExplained
from signbot.dialog import buttons, kept
from signbot.dialog.turn import Turn
from signbot.dialog.wording import and_more, cause, doubt_lines, mention, row_line, span_line, words
from signbot.events import Reply, text_file
from signbot.language import Translator, edition_name
from signbot.requests import Order, Stage
from signbot.richtext import Line, bold, joined, short

_LINES_IN_A_MESSAGE = 40


@words
async def _ask(needed: LabelsNeeded, turn: Turn) -> Reply:
    t, text = turn.t, needed.request.text
    if isinstance(needed.request, Order):
        turn.ask(buttons.ORDER)
        return Reply(t("order-help"))
    turn.ask(buttons.CHECK)
    to_check = buttons.STOCKTAKE(t.plain("offer-stocktake-begin"), 0, Stage.BEGIN)
    return Reply(
        joined([t("check-no-sign", text=short(one_line(text))) if text else None, t("check-help")]), [[to_check]]
    )


def _verdict(t: Translator, label: Judged) -> tuple[str, list[Line]]:
    """Whether it is right, wrong or unchecked; and then the verdict, its reason and its row."""
    text, verdict, resolved = short(label.spine.text, 40), label.verdict, label.resolved
    if label.error:
        return "unchecked", [f"? {text}: {short(cause(t, label.error), 80)}"]
    if not (verdict and resolved):
        return "unchecked", [t("check-no-name" if label.spine.sign else "check-unsigned", text=text)]
    result = resolved.result
    word, written = short(result.filing_word, 40), str(verdict.label)
    detail = edition_name(t, verdict.detail) if verdict.code == "other-edition" else short(verdict.detail, 40)
    reason = t(f"verdict-{verdict.code}", detail=detail, label=written) if verdict.code else None
    row = row_line(t, result.row) if result.row and verdict.code != "reading" else None
    if verdict.right:
        return "right", [
            t("check-right", sign=written, word=detail if verdict.code == "reading" else word),
            reason,
            row,
        ]
    guesses = doubt_lines(t, resolved, class_is_open=False) if result.guessed else []
    kind, key = ("unchecked", "check-differs") if verdict.code == "renumbered" else ("wrong", "check-wrong")
    return kind, [t(key, sign=result.sign, label=written, word=word), joined([reason, *guesses], " "), row]


@words
async def _judged(judged: LabelsJudged, turn: Turn) -> list[Reply]:
    t = turn.t
    verdicts = [_verdict(t, label) for label in judged.labels]
    if len(verdicts) == 1:
        return [Reply(joined(verdicts[0][1]))]
    counts = Counter(kind for kind, _ in verdicts)
    summary = joined(
        [t(f"checked-{one}", count=counts[one]) for one in ("right", "wrong", "unchecked") if counts[one]], " "
    )
    lines = [joined(said[:2], " ") for _, said in verdicts]
    rows = [[buttons.ORDER_CHECKED(t.plain("button-order"), await turn.session.keep(kept.SHELF, judged.text))]]
    whole = joined([summary, *lines])
    if len(lines) <= _LINES_IN_A_MESSAGE and len(whole) < 3000:
        return [Reply(whole, rows)]
    return [Reply(summary, rows), text_file("check.txt", map(str, lines))]


@words
async def _order(order: Ordered, turn: Turn) -> list[Reply]:
    t, spines, unplaced = turn.t, order.spines, order.unplaced
    lines: list[Line] = []
    for place, (spine, moves) in enumerate(spines):
        name: Line = short(spine.text, 70)
        if moves and order.are_on_a_shelf:
            where = t("order-after", other=short(spines[place - 1][0].text, 30)) if place else t("order-first")
            name = joined([bold(str(name)), where], " ← ")
        lines.append(joined([f"{place + 1}.", name], " "))
    lines += [f"? {short(spine.text, 70)}" for spine in unplaced]
    if not order.are_on_a_shelf:
        return [Reply(joined([t("order-so"), *lines]))]
    moving = sum(moves for _, moves in spines)
    verdict = t("order-move", count=moving) if moving else t("order-of-the-rest" if unplaced else "order-right")
    verdict = joined([t("order-unplaced", count=len(unplaced)) if unplaced else None, verdict])
    whole = joined([verdict, *lines])
    if len(lines) <= _LINES_IN_A_MESSAGE and len(whole) < 3000:
        return [Reply(whole)]
    return [Reply(verdict), text_file("order.txt", str(whole).split("\n"))]


@words
async def _sign(outcome: SignExplained, turn: Turn) -> Reply:
    t, sign, span = turn.t, outcome.sign, outcome.span
    if span:
        lines: list[Line] = [span_line(t, str(sign), span)]
        lines.append(t("span-holder", holder=span.holder) if span.holder else None)
        lines.append(t("span-third-digit") if len(sign.digits) > len(span.row.number) and not span.holder else None)
    elif sign.letter == SERIAL:
        lines = [t("span-serial")]
    else:
        lines = [t("span-none", sign=str(sign), edition=edition_name(t, outcome.edition))]
    if not turn.is_private:
        return Reply(joined(lines))
    lines += [t("span-books", count=outcome.total), *(f"• {mention(t, one, with_class=True)}" for one in outcome.books)]
    rows = [[buttons.SIGNED(t.plain("button-show-books"), short(sign.base, 8), 0)]] if outcome.total else []
    return Reply(joined([*lines, and_more(t, outcome.total - len(outcome.books))]), rows)
