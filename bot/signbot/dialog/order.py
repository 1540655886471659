"""`/order`: the order on a shelf."""

from authorsign.shelf import (
    read_call_numbers,
    shelf_order,
)
from signbot.dialog import buttons
from signbot.dialog.events import Reply, text_file
from signbot.dialog.turn import Turn
from signbot.richtext import Line, bold, joined, short

_LINES_IN_A_MESSAGE = 40


async def order(turn: Turn, text: str) -> list[Reply]:
    if replies := await take_order(turn, text, asked=True):
        return replies
    turn.ask(buttons.ORDER)
    return [Reply(turn.t("order-help"))]


async def take_order(turn: Turn, text: str, asked: bool = False) -> list[Reply] | None:
    t, call_numbers = turn.t, read_call_numbers(text)
    if len(call_numbers) < 2 or (not asked and sum(not one.irregular for one in call_numbers) < 2):
        return None
    ordered = shelf_order(call_numbers)
    lines = []
    for place, (one, moves) in enumerate(ordered):
        where = t("order-after", other=short(ordered[place - 1][0].text, 30)) if place else t("order-first")
        name = short(one.text, 70)
        parts: list[Line] = [f"{place + 1}.", joined([bold(name), where], " ← ") if moves else name]
        lines.append(joined([*parts, t("order-irregular") if one.irregular else None], " "))
    moving = sum(moves for _, moves in ordered)
    verdict = t("order-move", count=moving) if moving else t("order-right")
    whole = joined([verdict, *lines])
    if len(lines) <= _LINES_IN_A_MESSAGE and len(whole) < 3000:
        return [Reply(whole)]
    return [Reply(verdict), text_file("order.txt", str(whole).split("\n"))]
