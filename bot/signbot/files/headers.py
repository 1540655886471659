"""Finds a table's header, in any of the four languages."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from authorsign.text import one_line
from signbot.files.sheet import Cell

_ROWS_SEARCHED = 40
_AUTHOR = (
    r"(?:(?:фио|піб|прізвище|фамилия)(?: и инициалы| та ініціали)? )?автор(?:[аыи]|ов|ів)?(?: [ыи])?|authors?(?: s)?"
)
_TITLE = r"заглавие|заглавия|название|наименование|назва|найменування|заголовок|titles?"
_OF_A_BOOK = r"(?: (?:на )?(?:книг\w*|издани\w+|видання|произведени\w+|твору|документа|of the book))?"
# Each name of a role, the surest first. A column may take two roles: «Автор, заглавие», «Шифр».
_NAMES = [
    (roles.split(), re.compile(pattern))
    for roles, pattern in (
        (
            "sign",
            r"(?:авт(?:орск(?:ий|и)|орський)? ?)?знак(?: (?:в|у|във) файл\w)?"
            r"|(?:author )?(?:sign|mark)(?: in the file)?|cutter(?: number)?|кеттер",
        ),
        (
            "author title",
            rf"(?:{_AUTHOR}) (?:(?:и|і|та|and) )?(?:{_TITLE}){_OF_A_BOOK}(?: .*)?"
            rf"|(?:{_TITLE}){_OF_A_BOOK} (?:(?:и|і|та|and) )?(?:{_AUTHOR})",
        ),
        ("author", rf"(?:{_AUTHOR}){_OF_A_BOOK}(?: (?:фио|піб|name|составитель|укладач))?|писатель|письменник|writer"),
        ("author", r"фио|ф и о|піб|фамилия|прізвище|surname|last name"),
        ("forename", r"имя|імя|име|инициалы|ініціали|инициали|имя отчество|first name|given name|initials"),
        ("title", rf"(?:book )?(?:{_TITLE}){_OF_A_BOOK}"),
        (
            "title",
            r"книга|книги|произведение|твір|book|books"
            r"|(?:библиографическое |библиографско )?описание|(?:бібліографічний )?опис",
        ),
        ("class", r"(?:(?:индекс|індекс|раздел|розділ|шифр) )?(?:ббк|bbk)(?: удк)?"),
        ("class", r"(?:(?:индекс|індекс|раздел|розділ|шифр) )?(?:удк|udc)(?: ббк)?"),
        (
            "class",
            r"раздел|розділ|(?:полочный |поличний |кла?с+ифика\w+ )?[иі]ндекс|class(?: index| number|ification)?",
        ),
        ("class sign", r"шифр(?: хранения| зберігання| книги)?|сигнатура|call n(?:umber|o)|shelf ?mark"),
        ("class", r"отдел|відділ|section|index|клас+"),
        ("volume", r"том|volume|vol|часть|частина|номер тома"),
        (
            "copies",
            r"(?:(?:кол(?:ичество| во)?|кількість|к сть|брой) )?(?:экз\w*|прим(?:ірник\w*)?(?<!^прим)|екз\w*)"
            r"|кол(?:ичество| во)|кількість|бро[йя]|бройки|copies|quantity|qty",
        ),
        ("details", r"authorsign"),
    )
]


@dataclass(frozen=True, slots=True)
class Header:
    row: int
    roles: dict[str, int]
    rivals: dict[str, int]
    """Another column that is named as well for a role."""


def _named(cell: Cell) -> tuple[int, list[str]] | None:
    if not isinstance(cell, str) or len(cell) > 100:
        return None
    name = " ".join(re.findall(r"[^\W_]+", one_line(cell).lower().replace("'", "").replace("ё", "е")))
    return next(((rank, roles) for rank, (roles, pattern) in enumerate(_NAMES) if pattern.fullmatch(name)), None)


def find_header(rows: Sequence[Sequence[Cell]], language: str) -> Header | None:
    """The row that names most roles. Russian libraries shelve by BBK and the others by UDC."""
    best: Header | None = None
    seen = 0
    for place, row in enumerate(rows):
        filled = [cell for cell in row if cell != ""]
        seen += bool(filled)
        if seen > _ROWS_SEARCHED:
            break
        named = sorted((*found, column) for column, cell in enumerate(row[:200]) if (found := _named(cell)))
        roles: dict[str, int] = {}
        for _, its_roles, column in named:
            for role in its_roles:
                roles.setdefault(role, column)
        # One such word lower down, or among other cells, is more likely a book called «Книга».
        convincing = len({column for *_, column in named}) > 1 or (seen <= 3 and len(filled) <= 2) or seen == 1
        if convincing and roles.keys() & {"author", "title"} and (best is None or len(roles) > len(best.roles)):
            schemes = [column for _, _, column in named if re.search("ббк|удк|bbk|udc", str(row[column]), re.I)]
            rivals = {}
            if len(schemes) > 1:
                roles["class"], rivals["class"] = schemes[:2] if language == "ru" else schemes[1::-1]
            best = Header(place, roles, rivals)
    return best
