"""Parts a title from the numbers of its volume and edition."""

import re
from dataclasses import dataclass
from functools import lru_cache

from authorsign.text import roman_value

VOLUME_WORD = r"(?:т|том|кн|книга|ч|часть|частина|част|вып|выпуск|вип|випуск|св|vol|volume|part)"
_ORDINALS = ("перв|перш|първ", "втор|друг", "трет", "четв", "пят|п'ят|пет", "шест|шост", "седьм|сьом|седм", "восьм|осм")
_VOLUME = re.compile(
    rf"(?<![\w-]){VOLUME_WORD}(?:\.? ?(?:№ ?)?([0-9]{{1,4}})(?![0-9])|(?:\. ?| )([IVXLХІ]{{1,7}})\b|"
    rf" ((?:{'|'.join(_ORDINALS)})[её]?р?ъ?р?т?(?:ый|ой|ая|ий|ья|ій|а|я|и))\b)"
    rf"|(?<![\w-])([0-9]{{1,3}})(?:-?[йя])? (?:том|часть|частина|книга)$",
    re.I,
)
_SET_SIZE = re.compile(r"\b[вуy] [0-9]{1,3}(?:-?[хтми]{1,2})? ?(?:т|томах|тома|кн|книгах|ч|частях|частинах)\b\.?", re.I)
_EDITION = re.compile(
    r"\b(?:([0-9]{1,2})(?:-?[а-яєa-z]{1,3})?\.? ?(?:\w{3,12}\. ){0,2}"
    r"(?:изд(?:ание)?|вид(?=\.|$)|видання|ed(?:ition)?)\b"
    r"|(?:изд(?:ание)?|вид(?=\.)|видання)\.? ?([0-9]{1,2})\b)",
    re.I,
)
_REPRINT = re.compile(r"\b(?:стер(?:еотип\w*)?|репр(?:инт\w*)?|фототип\w*|reprint)\b", re.I)


@dataclass(frozen=True, slots=True)
class Title:
    work: str
    volume: int | None = None
    edition: int | None = None
    """The number of a later edition, unless it is a plain reprint."""


@lru_cache(maxsize=256)
def read_title(text: str) -> Title:
    volume, edition = _VOLUME.search(text), _EDITION.search(text)
    end = min((match.start() for match in (volume, edition, _SET_SIZE.search(text)) if match), default=None)
    if end is None:
        return Title(text)
    number = int(edition[1] or edition[2]) if edition and not _REPRINT.search(text, edition.start()) else 0
    work = text[:end].rstrip(" .,:;([—–-")
    if not work and volume and volume.end() < len(text) and not re.match(r"[.:,]", text[volume.end() :]):
        return Title(text)  # «Книга 100 рецептов»
    work = work or (text[volume.end() :].lstrip(" .,:") if volume else "") or text
    return Title(work, _volume_number(volume) if volume else None, number if number > 1 else None)


def is_only_numbering(text: str) -> bool:
    """Whether a field holds a volume's or an edition's number and no title."""
    return bool(_VOLUME.fullmatch(text.rstrip(".")) or _EDITION.match(text))


def numbering_in(text: str) -> list[str]:
    """The statements of volume and edition in the later areas of a bibliographic record."""
    edition = _EDITION.search(text)
    found = [match[0] for match in (_VOLUME.search(text), edition) if match]
    if edition and edition[1]:
        found[-1] += "., стер." if _REPRINT.search(text) else "."
    return found


def _volume_number(match: re.Match[str]) -> int | None:
    if match[3]:
        return next(number for number, stem in enumerate(_ORDINALS, 1) if re.match(stem, match[3], re.I))
    return (roman_value(match[2]) if match[2] else int(match[1] or match[4])) or None
