"""Reads the publisher and the year of an imprint: «М. : Эксмо, 2019»."""

import re

from signbot.accession import Accession, read_year

NUMBER_OR_PRICE = re.compile(r"\b[иі]нв(?:ент\w*)?(?![^\W\d])|\bц[еі]на\b|[0-9] ?(?:р\b|руб|грн|лв|[₽₴€])", re.I)
_PLACE = r"(?:[A-ZА-ЯЁІЇЄ][\w.'/-]{0,20}+(?: \[[^][]{1,9}\])?[ ;,]{0,3}){1,4}"
_YEAR = r"\[?(?P<year>(?:1[89]|20)[0-9]{2})\b"
# Without a place before it, a year may belong to the title, and what follows a colon may be a subtitle.
_IN_A_RECORD = re.compile(
    rf"(?:[.,!?\]] ?[—–−-]+ ?{_PLACE}|[.!?] (?:[МЛКС]|СПб|Мн)\. ?| [—–] {_PLACE}(?=:[^:/]{{2,60}}[0-9]\. [—–]))"
    rf"(?:: ?(?P<publisher>(?:(?![.,] ?[—–−-] )[^/]){{2,100}}?))?, ?{_YEAR}(?! ?[—–-] ?[0-9]{{4}})"
)
_IN_A_CELL = re.compile(
    rf"(?:{_PLACE}(?:(?<=\.)|(?<=\. )|(?=.*[0-9]{{4}})): ?|\w{{1,3}}\., ?)?"
    rf"(?P<publisher>.*?)(?:(?:^|[,.] ?){_YEAR}\]?(?: ?[гр])?\.?)?"
)
_NO_PUBLISHER = re.compile(r"\[?(?:б\. ?[ивм]|s\. ?n)\.?\]?", re.I)


def imprint_in_record(text: str) -> Accession:
    return _as_accession(_IN_A_RECORD.search(text))


def imprint_in_cell(text: str) -> Accession:
    """The cell may have the publisher alone."""
    return _as_accession(_IN_A_CELL.fullmatch(text))


def _as_accession(found: re.Match[str] | None) -> Accession:
    if not found:
        return Accession()
    publisher = (found["publisher"] or "").strip()
    year = read_year(found["year"] or "") or ""
    return Accession(year=year, publisher="" if _NO_PUBLISHER.fullmatch(publisher) else publisher)
