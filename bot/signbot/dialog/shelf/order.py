"""`/order`: the order on a shelf."""

from authorsign.shelf import Spine, read_spines, shelf_order
from signbot.dialog import buttons
from signbot.dialog.talk.shape import without_talk
from signbot.dialog.turn import Turn
from signbot.events import Reply, text_file
from signbot.richtext import Line, bold, joined, short

LINES_IN_A_MESSAGE = 40
SHELF = "shelf"


async def order(turn: Turn, text: str) -> list[Reply]:
    spines = read_spines(text)
    if len(spines) > 1 and any(spine.sign for spine in spines):
        return in_order(turn, spines)
    turn.ask(buttons.ORDER)
    return [Reply(turn.t("order-help"))]


async def take_order(turn: Turn, text: str) -> list[Reply] | None:
    spines = read_spines(without_talk(text))
    return in_order(turn, spines) if sum(bool(spine.sign) for spine in spines) > 1 else None


async def of_checked(turn: Turn, handle: int) -> list[Reply]:
    """For the labels that have just been checked, whose verdicts stay in the chat."""
    first, *rest = in_order(turn, read_spines(await turn.handle(SHELF, handle)))
    return [Reply(first.text, apart=True), *rest]


def which_first(turn: Turn, spines: list[Spine]) -> list[Reply]:
    """For books that stand on no shelf yet, so that none is out of place."""
    ordered = [spine for spine, _ in shelf_order(spines)]
    lines = [f"{place}. {short(spine.text, 70)}" for place, spine in enumerate(ordered, 1)]
    unplaced = [f"? {short(spine.text, 70)}" for spine in spines if not spine.sign]
    return [Reply(joined([turn.t("order-so"), *lines, *unplaced]))]


def in_order(turn: Turn, spines: list[Spine]) -> list[Reply]:
    t, ordered = turn.t, shelf_order(spines)
    lines: list[Line] = []
    for place, (spine, moves) in enumerate(ordered):
        where = t("order-after", other=short(ordered[place - 1][0].text, 30)) if place else t("order-first")
        name = short(spine.text, 70)
        lines.append(joined([f"{place + 1}.", joined([bold(name), where], " ← ") if moves else name], " "))
    unplaced = [spine for spine in spines if not spine.sign]
    moving = sum(moves for _, moves in ordered)
    verdict = t("order-move", count=moving) if moving else t("order-of-the-rest" if unplaced else "order-right")
    if unplaced:
        verdict = joined([t("order-unplaced", count=len(unplaced)), verdict])
        lines += [f"? {short(spine.text, 70)}" for spine in unplaced]
    whole = joined([verdict, *lines])
    if len(lines) <= LINES_IN_A_MESSAGE and len(whole) < 3000:
        return [Reply(whole)]
    return [Reply(verdict), text_file("order.txt", str(whole).split("\n"))]
