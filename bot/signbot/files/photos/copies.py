"""What a page says of the copy itself. Nothing witnesses a figure, so one that is not plainly legible is left out."""

import re
from collections.abc import Sequence
from dataclasses import replace

from signbot.accession import Accession, read_numbers, read_price
from signbot.files.imprints import imprint_in_record
from signbot.files.photos.call_number import without_margin
from signbot.files.photos.lines import Line, Scan

# Each ends its line, since what follows may be a figure that was misread.
_NUMBER = re.compile(r"^[иі]нв(?:ентар\w+)?[.,]? ?(?:№|номер)?[.:]? ?((?:\w-)?[0-9]+)\.?$", re.I)
_PRICE = re.compile(r"\bЦ[еі]на:? ([0-9].{0,20}?[^\W\d_])[.,]?$")
_SURE_FIGURE, _SURE_IMPRINT = 85, 70


def accession_on(scan: Scan, card: str) -> Accession:
    numbers, price = _only(_NUMBER, scan.lines), _only(_PRICE, scan.lines)
    amount, currency = read_price(price) or (None, "")
    return replace(_imprint(card, scan.lines), numbers=read_numbers(numbers) or (), price=amount, currency=currency)


def _imprint(card: str, lines: Sequence[Line]) -> Accession:
    imprint = imprint_in_record(card)
    own = [line for line in lines if without_margin(line.text)[:-1] in card]
    unsure = " ".join(word.text for line in own for word in line.words if word.confidence < _SURE_IMPRINT)
    year, publisher = (
        "" if set(re.findall(r"\w{2,}", text)) & set(re.findall(r"\w+", unsure)) else text
        for text in (imprint.year, imprint.publisher)
    )
    return Accession(year=year, publisher=publisher)


def _only(pattern: re.Pattern[str], lines: Sequence[Line]) -> str:
    """The value, if one line has it, every look at that line agrees, and its figures were read with confidence."""
    found = [line for line in lines if pattern.search(line.text)]
    if len(found) != 1:
        return ""
    values = {match[1] if (match := pattern.search(look)) else "" for look in (found[0].text, *found[0].looks)}
    is_sure = all(word.confidence >= _SURE_FIGURE for word in found[0].words if re.search("[0-9]", word.text))
    return values.pop() if is_sure and len(values) == 1 else ""
