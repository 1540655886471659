"""Decides which book a photo shows, and how far to trust that. No answer is better than a wrong one."""

from enum import StrEnum, auto
from statistics import median
from typing import NamedTuple

from authorsign import Book, SignError
from authorsign.lookup import ErrorCode, SigningRules
from authorsign.reading import CREDIT, EDITED, RUN_IN_HEADING, Description
from signbot.accession import Accession
from signbot.errors import FileError
from signbot.files.photos.call_number import PrintedClass, printed_class
from signbot.files.photos.copies import accession_on
from signbot.files.photos.descriptions import descriptions_on
from signbot.files.photos.lines import Scan
from signbot.files.photos.title import has_an_unsure_word, with_mended_title
from signbot.files.photos.witnesses import Spelling, Witnesses

_MOST_DESCRIPTIONS, _MOST_OFFERED = 8, 3
_WORTH_HEARING, _WORTH_ASKING, _PLAUSIBLE = 0.5, 3.5, 4.5
_CLEAR_LEAD = 1.5
_CLEARLY_SEEN, _ONE_WITNESS = 1.3, 3
_LEGIBLE = 75
_A_LIST = 3


class Trust(StrEnum):
    WITNESSED = auto()
    """Something besides the filing word itself agrees with it."""
    ALONE = auto()
    """It was read clearly, but nothing else speaks of it."""
    DOUBTED = auto()
    """She has to say which it is."""


class Option(NamedTuple):
    book: Book
    word: str
    sign: str


class PhotoResult(NamedTuple):
    options: list[Option]
    """One for each sign, the likeliest first. There are several only where it is doubted."""
    trust: Trust
    printed_class: PrintedClass
    title_is_unsure: bool
    other_sign: str
    """The one that the page prints, if that is none of theirs."""
    accession: Accession = Accession()


def result_of(scan: Scan, rules: SigningRules) -> PhotoResult:
    """Raises `FileError` if the photo shows no book, and `SignError` if the library's table cannot sign it."""
    witnesses = Witnesses(scan.lines, rules, scan.language)
    ranked = _ranked(descriptions_on(scan.lines, scan.language), witnesses)
    if not ranked or ranked[0][0] < _WORTH_ASKING:
        raise FileError(_what_is_wrong(scan))
    weight, best = ranked[0]
    if not best.has_its_sign and _is_a_list(scan):
        raise FileError("photo-many-books")
    offered = [spelling for its_weight, spelling in ranked if its_weight > weight - _CLEAR_LEAD]
    other_sign = "" if any(one.has_its_sign for one in offered) else _clearly_printed(witnesses)
    trust = Trust.DOUBTED if len(offered) > 1 or weight < _PLAUSIBLE else _trust(best, other_sign, scan)
    if trust is Trust.DOUBTED:
        if best.weight < _CLEARLY_SEEN and not _is_legible(scan):
            raise FileError("photo-blurred")
        # What the witnesses speak against may be right all the same, so the word as it was read is offered too.
        offered += [one for _, one in ranked if one not in offered and one.source is best.source and one.seen > 1]
    options = [
        Option(with_mended_title(one.book, one.sign, scan), one.word, one.sign) for one in offered[:_MOST_OFFERED]
    ]
    its_class = printed_class(scan.lines, rules.edition.language)
    title_is_unsure, accession = has_an_unsure_word(options[0].book.title, scan), accession_on(scan, best.source.card)
    return PhotoResult(options, trust, its_class, title_is_unsure, other_sign, accession)


def _ranked(descriptions: list[Description], witnesses: Witnesses) -> list[tuple[float, Spelling]]:
    """The best of each sign, the likeliest first."""
    weighed: list[tuple[float, Spelling]] = []
    for description in sorted(descriptions, key=lambda one: -one.weight)[:_MOST_DESCRIPTIONS]:
        try:
            spellings = witnesses.spellings(description) if description.weight >= _WORTH_HEARING else []
        except SignError as error:
            if error.code in (ErrorCode.TABLE_NEEDED, ErrorCode.LETTER_MISSING, ErrorCode.ROW_MISSING) and not weighed:
                raise
            continue
        weighed += [(description.weight + spelling.weight, spelling) for spelling in spellings]
    by_sign: dict[str, tuple[float, Spelling]] = {}
    for weight, spelling in sorted(weighed, key=lambda pair: -pair[0]):
        by_sign.setdefault(spelling.sign, (weight, spelling))
    return list(by_sign.values())


def _trust(best: Spelling, other_sign: str, scan: Scan) -> Trust:
    # Publishers are often a row or two off. Any other sign may mean that the wrong name was read.
    is_contradicted = bool(other_sign) and other_sign[0] != best.sign[0]
    if is_contradicted or (other_sign and not best.witnessed):
        return Trust.DOUBTED
    if not (best.book.author or best.has_its_sign):
        # Its author may only have been missed, unless the page says that it has none.
        is_edited = any(EDITED.search(line.text) for line in scan.lines)
        return Trust.ALONE if is_edited and best.seen >= _CLEARLY_SEEN else Trust.DOUBTED
    # A spelling that no look has given needs two witnesses.
    if best.witnessed and (best.seen or best.witnessed > _ONE_WITNESS):
        return Trust.WITNESSED
    return Trust.ALONE if best.seen >= _CLEARLY_SEEN else Trust.DOUBTED


def _clearly_printed(witnesses: Witnesses) -> str:
    return next((one.letter + one.number for one in witnesses.signs if one.letter and one.times > 1), "")


def _is_a_list(scan: Scan) -> bool:
    books = [line for line in scan.lines if RUN_IN_HEADING.match(line.text) and not CREDIT.match(line.text)]
    return len(books) >= _A_LIST


def _is_legible(scan: Scan) -> bool:
    worded = [line.confidence for line in scan.lines if len(line.text) > 12]
    return bool(worded) and median(worded) > _LEGIBLE


def _what_is_wrong(scan: Scan) -> str:
    if _is_legible(scan):
        return "photo-no-book"
    return "photo-blurred" if sum(len(line.text) > 20 for line in scan.lines) > 2 else "photo-no-text"
