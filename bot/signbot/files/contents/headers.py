"""Finds a table's header, in any of the four languages, and what it calls each column."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from enum import Enum, auto
from functools import lru_cache
from itertools import zip_longest

from authorsign.text import one_line
from signbot.files.sheet import Cell


class Name(Enum):
    SIGN = auto()
    WHOLE_BOOK = auto()
    SURNAME_FIRST = auto()
    """The author, in a column that says in which order."""
    AUTHOR = auto()
    PERSON = auto()
    MORE_AUTHORS = auto()
    FORENAME = auto()
    TITLE = auto()
    BOOK = auto()
    """It holds the title, if no column is called so."""
    BBK = auto()
    UDC = auto()
    SECTION = auto()
    SHELF_MARK = auto()
    GRADE_OR_CLASS = auto()
    VOLUME = auto()
    COPIES = auto()
    DETAILS = auto()
    NOTE = auto()
    NUMBER = auto()
    PRICE = auto()
    COST = auto()
    """Of one copy or of all."""
    SUM = auto()
    KOPECKS = auto()
    CAME = auto()
    DATE = auto()
    """Of arrival, if no column is called so."""
    SOURCE = auto()
    YEAR = auto()
    PUBLISHER = auto()
    WRITTEN_OFF = auto()
    OTHER = auto()
    """Known to be of no use for a sign."""


AUTHORS = (Name.SURNAME_FIRST, Name.AUTHOR, Name.PERSON)
TITLES = (Name.TITLE, Name.BOOK)
_BESIDE_THE_BOOK = frozenset(name for name in Name if name.value >= Name.NOTE.value)
_ROWS_SEARCHED = 40
_MOST_COLUMNS = 200
_AUTHOR = r"(?:автор(?:[аыи]|ов|ів)?(?: [ыи])?|authors?(?: s)?|avtori?y?|autor)"
_FULL_NAME = r"(?:фио|ф и о|піб|п і б|(?:прізвище|фамилия)(?: (?:и |та )?(?:инициалы|ініціали|и о|имя|імя|име)\b.*?)?)"
_TITLE = (
    r"(?:заглавие|заглавия|назв|название|наименование|назва|найменування|заголовок|titles?|nazvanie|nazva|zaglavie)"
)
_OF_A_BOOK = r"(?: (?:на )?(?:книг\w*|издани\w+|видання|произведени\w+|твору|документа|of the book))?"
_INDEX = r"(?:(?:индекс|індекс|раздел|розділ|отдел|відділ|шифр|код)(?: по| за)? )?"
_NOT_A_BOOK = r"издат|видав|организ|організ|сери|сері|постав|постач|раздел|розділ|отдел|библиотек|школ|оригинал|мес"
_NO = r"(?:№|n|no|nos|ном|номер[аи]?|numbers?)"
_ARRIVAL = r"(?:поступ|получ|приобр|покуп|запис|надходж|отрим|придб|постъп|придоб|впис|завежд|регистр|реєстр)\w*"
_MONEY = r"(?:стоимость|вартість|стойност|cost|value)"


def _compiled(*names: tuple[Name, str]) -> list[tuple[Name, re.Pattern[str]]]:
    return [(name, re.compile(pattern)) for name, pattern in names]


_EXACT = _compiled(
    (
        Name.SIGN,
        r"(?:авт(?:ор(?:ск(?:ий|и)|ський)?)? ?)?знак(?: (?:в|у|във) файл\w)?"
        r"|(?:author )?(?:sign|mark)(?: in the file)?|cutter(?: number)?|кеттер",
    ),
    (
        Name.WHOLE_BOOK,
        rf"(?:{_FULL_NAME} )?{_AUTHOR} (?:(?:и|і|та|and) )?{_TITLE}{_OF_A_BOOK}(?: .*)?"
        rf"|{_TITLE}{_OF_A_BOOK} (?:(?:и|і|та|and) )?{_AUTHOR}"
        r"|(?:библиографическ\w+|библиографско|бібліографічний) (?:описание|опис|запись|запис)",
    ),
    (
        Name.SURNAME_FIRST,
        rf"{_FULL_NAME} (?:на )?{_AUTHOR}|{_AUTHOR} (?:{_FULL_NAME}|l f|last first|sort|surname|last name)",
    ),
    (Name.AUTHOR, rf"(?:primary )?{_AUTHOR}{_OF_A_BOOK}(?: (?:name|составитель|укладач))?|писатель?|письменник|writer"),
    (Name.PERSON, rf"{_FULL_NAME}|surname|last name"),
    (Name.MORE_AUTHORS, rf"(?:additional|secondary|other|другие|інші|други) {_AUTHOR}|с(?:о|пів|ъ){_AUTHOR}"),
    (
        Name.FORENAME,
        r"(?:имя|імя|име|инициалы|ініціали|инициали|имя отчество|и о)(?: (?:на )?автора)?"
        r"|first name|given name|initials",
    ),
    (Name.TITLE, rf"(?:book )?{_TITLE}{_OF_A_BOOK}|име на книгата"),
    (Name.BOOK, r"книга|книги|произведение|твір|books?|(?:book )?name|kniga|описание|опис"),
    (Name.BBK, rf"{_INDEX}(?:ббк|bbk)(?: удк| индекс)?"),
    (Name.UDC, rf"{_INDEX}(?:удк|udc|дк)(?: ббк| индекс| індекс)?"),
    (
        Name.SHELF_MARK,
        r"(?:полочный |поличний )?шифр(?: хранения| зберігання| книги)?|сигнатура|сигн|call n(?:umber|o)|shelf ?mark"
        r"|(?:полочный|поличний) [иі]ндекс",
    ),
    (
        Name.SECTION,
        r"(?:раздел|розділ|отдел|відділ)(?: знан\w+| фонд\w)?|(?:кла?с+иф[иі]ка\w+ )?[иі]ндекс"
        r"|class(?: index| number|ification)?|section|index",
    ),
    (Name.GRADE_OR_CLASS, r"клас+[ыи]?|кл|grade|параллель"),
    (Name.VOLUME, r"том|volume|vol|часть|частина|номер тома"),
    (
        Name.COPIES,
        r"(?:(?:кол(?:ичество| во)?|кількість|к сть|брой) )?(?:экз\w*|прим(?:ірник\w*)?(?<!^прим)|екз\w*)"
        r"|(?:кол(?:ичество| во)|к во|кількість|к сть|бро[йя])(?: (?:шт|книг|тома|томове))?|кол|шт|бр|бройки"
        r"|(?:owned )?copies|quantity|qty|kol ?vo|broi",
    ),
    (Name.DETAILS, r"authorsign"),
    (
        Name.NOTE,
        r"(?:за|от)метк[аи]|нотатк[аи]|(?:за)?бележк[аи]|примеч(?:ани[ея])?|прим[іе]тк[аи]|комментари[йи]|коментарі?"
        r"|статус|состояние|стан|състояние|notes?|remarks?|comments?|status",
    ),
    (
        Name.WRITTEN_OFF,
        rf"(?:(?:{_NO}|дата|год|рік|акт\w*|отметк\w|відмітк\w|позначк\w|причин\w|кол\w*|во|[иіо]|та|об|про|на|за) )*"
        r"(?:выбы[тл]|списан|исключен|вибу[тл]|виключен|вилучен|отчисл|отписа|бракува)\w*(?: .*)?"
        r"|(?:date )?(?:written off|withdrawn|discarded)",
    ),
    (
        Name.NUMBER,
        rf"(?:{_NO} )?[иі]нв(?:ент(?:ар(?:н\w+|ен)?)?)?(?: {_NO}(?: .*)?)?|{_NO} (?:по|в|за) [иі]нв.*"
        rf"|(?:inventory|inv|accession|acc) {_NO}",
    ),
    (Name.KOPECKS, r"(?:(?:цена|ціна) )?(?:коп|ст)"),
    (
        Name.SUM,
        rf"(?:сумма|сума|amount|sum)(?! (?:ндс|пдв|ддс|налог|скид|зниж))(?: .*)?"
        rf"|(?:общая?|загальна|total) (?:цена|ціна|price|сумма|сума|{_MONEY})(?: .*)?"
        rf"|(?:цена|ціна|{_MONEY}) (?:общ|загальн|всего|всього|за вс).*",
    ),
    (
        Name.PRICE,
        rf"(?:(?:ед|единична|unit) )?(?:цена|ціна|price|cena)(?: .*)?|{_MONEY} (?:за |на )?(?:1|ед|од)\w*(?: .*)?",
    ),
    (Name.COST, rf"(?:балансов\w+ )?{_MONEY}(?: .*)?"),
    (
        Name.CAME,
        rf"(?:дата|год|рік|година) (?:на )?{_ARRIVAL}(?: .*)?|когда {_ARRIVAL}"
        r"|(?:date )?(?:received|acquired)|date of (?:arrival|acquisition)|(?:arrival|acquisition|accession) date",
    ),
    (Name.DATE, r"дата|date"),
    (
        Name.SOURCE,
        rf"(?:источник|джерело|източник|откуда|звідки|откъде|(?:способ|спосіб|начин)(?= ))(?: на)?"
        rf"(?: {_ARRIVAL}| комплект\w+| надійш\w+| набавяне)?|(?:{_TITLE} )?(?:поставщика?|постачальника?|доставчик)"
        r"|даритель?|дарувальник|source|supplier|vendor|donor",
    ),
    (
        Name.PUBLISHER,
        rf"(?:(?:{_TITLE}|место|місце|място|город|год|рік|година|издания|видання|[иі]|та|на) )*"
        r"(?:издательств[оа]|изд во|видавництв[оа]|вид во|издателство|издатель?|видавець)"
        r"(?: (?:[иі] |та )?(?:год|рік).*)?"
        r"|выходные данные|вихідні дані|publisher|imprint",
    ),
    (
        Name.YEAR,
        r"год|рік|година|г изд"
        r"|(?:(?:место|місце|място) (?:\w+ ){0,2})?(?:год|рік|година|дата) (?:на )?(?:изд|вид|вып|вип)\w*"
        r"|year(?: published| of publication)?|publication year|god|godina",
    ),
    (
        Name.OTHER,
        r"№|(?:№ |n |no |номер )?(?:п п|пп|з п|по ред)|номер|id|isbn|issn|ед(?: изм)?|од|мярка|артикул|код"
        r"|(?:год|рік|година|сумма|сума|дата|[иі]нв(?:ентар\w+)?)(?: .*)?"
        r"|стр|страниц\w*|сторін\w+|pages|url|link|genre|жанр|rating",
    ),
)
# These could be the words of a title, so they count only beside an exact name.
_LOOSE = _compiled(
    (Name.WHOLE_BOOK, rf".*\b{_AUTHOR} .*\b{_TITLE}\b.*|.*\b{_TITLE} .*\b{_AUTHOR}\b.*"),
    (Name.OTHER, rf"(?:{_TITLE} (?:на )?(?:{_NOT_A_BOOK})|{_AUTHOR} (?:перевод|предисл|иллюстр)).*"),
    (Name.AUTHOR, rf"{_AUTHOR} .*|.* {_AUTHOR}|авторский коллектив|кто написал"),
    (Name.TITLE, rf"(?:(?:полное|краткое|основное|повна|пълно) )?{_TITLE}\b.*"),
    (Name.BOOK, r"(?:товар\w*|номенклатура|стока|учебник|підручник|предмет|учебен предмет|что читать)\b.*"),
    (Name.COPIES, r"(?:кол(?:ичество| во)|кількість|к сть|брой|всего) (?!стр|стор|учащ|учени|учн|обуч|том|част).*"),
    (Name.COPIES, r".* (?:шт|экз|прим|бр)"),
    (Name.GRADE_OR_CLASS, r"клас+ .*"),
)


@dataclass(frozen=True, slots=True)
class Header:
    row: int
    names: dict[int, Name]
    """By column."""

    def columns(self, *names: Name) -> list[int]:
        """In the order of these names, and then from left to right."""
        return [column for name in names for column in sorted(self.names) if self.names[column] is name]

    @property
    def weight(self) -> int:
        """How many different things of use it names."""
        return len(set(self.names.values()) - _BESIDE_THE_BOOK)


@lru_cache(maxsize=1024)
def _named(text: str, loosely: bool) -> Name | None:
    plain = re.sub(r"(?<=\w)-\n(?=\w{3})", "", text)  # a word may be broken to fit its column
    words = " ".join(re.findall(r"[^\W_]+|№", one_line(plain).lower().replace("'", "").replace("ё", "е")))
    return next((name for name, pattern in _EXACT + (_LOOSE if loosely else []) if pattern.fullmatch(words)), None)


def _names(row: Sequence[Cell], loosely: bool) -> dict[int, Name]:
    texts = {column: cell for column, cell in enumerate(row[:_MOST_COLUMNS]) if isinstance(cell, str) and cell}
    return {column: name for column, text in texts.items() if len(text) <= 120 and (name := _named(text, loosely))}


def header_at(rows: Sequence[Sequence[Cell]], place: int, may_be_one_word: bool = False) -> Header | None:
    exact = _names(rows[place], loosely=False)
    names = _names(rows[place], loosely=True) if exact else {}
    if not {Name.WHOLE_BOOK, *AUTHORS, *TITLES} & set(names.values()):
        return None
    if not set(AUTHORS) & set(names.values()):
        # With no surname beside it, «Име на автора» is the whole name.
        names = {column: Name.AUTHOR if name is Name.FORENAME else name for column, name in names.items()}
    filled = [cell for cell in rows[place] if cell != ""]
    has_numbers = sum(not isinstance(cell, str) or cell.strip().isdecimal() for cell in filled) >= len(names) - 1
    if (len(names) < 2 or (len(exact) < 2 and has_numbers)) and not (may_be_one_word and exact == names):
        return None
    return _with_second_row(Header(place, names), rows)


def _with_second_row(header: Header, rows: Sequence[Sequence[Cell]]) -> Header:
    """A header of two rows names some columns in the one, and some in the other."""
    own = header.columns(Name.WHOLE_BOOK, *AUTHORS, *TITLES)
    for place in (header.row + 1, header.row - 1):
        row = rows[place] if 0 <= place < len(rows) else []
        names = _names(row, loosely=False)
        if names and all(column in names or column >= len(row) or row[column] == "" for column in own):
            if place > header.row:
                lower = {column: name for column, name in names.items() if column not in own}
                return Header(header.row, names | header.names | lower | _under_written_off(header, rows))
            # «Поставщик» or «Дата» over a table may be of the whole document.
            upper = {column: name for column, name in names.items() if name not in _BESIDE_THE_BOOK}
            blank = {
                column: names[column] for column, cell in enumerate(rows[header.row]) if column in names and not cell
            }
            return Header(header.row, upper | blank | header.names)
    return header


def _under_written_off(header: Header, rows: Sequence[Sequence[Cell]]) -> dict[int, Name]:
    """«Выбытие» may be merged over «Дата» and «№ акта», which would otherwise pass for those of the arrival."""
    names: dict[int, Name] = {}
    over = None
    for column, (upper, lower) in enumerate(zip_longest(*rows[header.row : header.row + 2], fillvalue="")):
        over = header.names.get(column) if upper else over
        if lower and over is Name.WRITTEN_OFF:
            names[column] = over
    return names


def find_header(rows: Sequence[Sequence[Cell]]) -> Header | None:
    """The first that names author and title, or else the one that names most."""
    best: Header | None = None
    seen = 0
    for place, row in enumerate(rows):
        filled = sum(cell != "" for cell in row)
        seen += bool(filled)
        if seen > _ROWS_SEARCHED:
            break
        # One such word lower down, or among other cells, is more likely a book called «Книга».
        header = header_at(rows, place, may_be_one_word=(seen <= 3 and filled <= 2) or seen == 1)
        if header and (best is None or header.weight > best.weight):
            best = header
            if len(header.names) > 1 and (header.columns(Name.WHOLE_BOOK) or header.columns(*TITLES)):
                break
    return best


def names_columns(row: Sequence[Cell]) -> bool:
    """Whether most of a row's cells are names of columns, as in the second row of a header."""
    return len(_names(row, loosely=False)) > sum(cell != "" for cell in row) / 2
