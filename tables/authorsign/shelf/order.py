"""Puts call numbers in shelf order."""

from authorsign.shelf.call_numbers import CallNumber
from authorsign.text import longest_run


def shelf_order(call_numbers: list[CallNumber]) -> list[tuple[CallNumber, bool]]:
    """The call numbers in their right order, each with whether it is among the fewest that have to move."""
    keys = [call_number.key for call_number in call_numbers]
    staying = longest_run(range(len(keys)), lambda earlier, later: keys[earlier] <= keys[later])
    return [(call_numbers[place], place not in staying) for place in sorted(range(len(keys)), key=keys.__getitem__)]
