"""Puts call numbers in shelf order."""

from dataclasses import replace

from authorsign.shelf.spines import Spine
from authorsign.text import longest_run


def shelf_order(spines: list[Spine]) -> list[tuple[Spine, bool]]:
    """Those that have a sign, in their right order, each with whether it is among the fewest that have to move.

    A sign with no class is of the class before it.
    """
    signed: list[Spine] = []
    class_index = ""
    for spine in spines:
        if spine.sign and class_index and not spine.class_index:
            signed.append(replace(spine, class_index=class_index, text=f"{class_index} {spine.text}"))
        elif spine.sign:
            signed.append(spine)
            class_index = spine.class_index
    keys = [spine.key for spine in signed]
    staying = longest_run(range(len(keys)), lambda earlier, later: keys[earlier] <= keys[later])
    return [(signed[place], place not in staying) for place in sorted(range(len(keys)), key=keys.__getitem__)]
