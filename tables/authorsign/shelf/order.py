"""Puts call numbers in shelf order."""

import re
from dataclasses import replace

from authorsign.shelf.class_grammar import is_class, normal_class
from authorsign.shelf.spines import Spine
from authorsign.text import clean, longest_run

# A comma between digits is a decimal one.
_BETWEEN_CLASSES = re.compile(r" ?(?:[;\n]|,(?![0-9])) ?")


def classes_alone(text: str) -> list[str]:
    """The classes of a text that has nothing else; or none."""
    labels: list[str] = []
    for piece in filter(None, _BETWEEN_CLASSES.split(clean(text).rstrip("?. "))):
        words = [piece] if is_class(piece) else piece.split()
        if not all(map(is_class, words)):
            return []
        labels += map(normal_class, words)
    return labels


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
    return in_order(signed)


def in_order(spines: list[Spine]) -> list[tuple[Spine, bool]]:
    keys = [spine.key for spine in spines]
    staying = longest_run(range(len(keys)), lambda earlier, later: keys[earlier] <= keys[later])
    return [(spines[place], place not in staying) for place in sorted(range(len(keys)), key=keys.__getitem__)]
