"""Puts call numbers in shelf order."""

from bisect import bisect_right

from authorsign.shelf.call_numbers import CallNumber


def shelf_order(call_numbers: list[CallNumber]) -> list[tuple[CallNumber, bool]]:
    """The call numbers in their right order, each with whether it is among the fewest that have to move."""
    keys = [call_number.key for call_number in call_numbers]
    ends: list[int] = []
    before: list[int | None] = []
    for place, key in enumerate(keys):
        length = bisect_right(ends, key, key=keys.__getitem__)
        before.append(ends[length - 1] if length else None)
        ends[length : length + 1] = [place]
    staying = set()
    step = ends[-1] if ends else None
    while step is not None:
        staying.add(step)
        step = before[step]
    return [(call_numbers[place], place not in staying) for place in sorted(range(len(keys)), key=keys.__getitem__)]
