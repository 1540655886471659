"""Takes each kind of value out of a remark in turn. Where there is a doubt, the words stay in the note."""

import re
from datetime import date
from typing import TypeVar

from signbot import clock
from signbot.accession import LONGEST_WORDS, Accession, number_key, read_numbers, read_price, read_year
from signbot.remarks.days import DAY, read_day
from signbot.remarks.words import WORDS, without

_SEEN = "\0"
"""Stands for each character that has been dealt with, so that no later pattern takes it again."""
_NEAR = 100
Value = TypeVar("Value")
_PARTS = {
    **{name.replace(" ", "_"): pattern for name, pattern in WORDS.items()},
    "day": DAY,
    "opens": r"(?:^|(?<=[,;(\0])|(?<=[,;.(\0—–-] )|(?<=\0 [иі] ))",
    "closes": r"(?= ?(?:$|[;()!\0]|[,.](?![0-9])|[—–-] ))",
    # Initials and abbreviations do not end a clause.
    "clause": r"(?:[^,;()!.\0]|(?<!\w{4})\.|\.(?! |$)){0,150}",
    "amount": r"(?:[0-9]{1,2} [0-9]{3}(?![0-9])|[0-9]{1,9})(?:[.,=-][0-9]{1,2}(?![0-9]))?",
    "a_year": r"(?<![\w.-])\[?(?P<year>(?:1[5-9]|20)[0-9]{2})\]?(?![0-9]|[.,/-][0-9])",
}


def _compiled(pattern: str) -> re.Pattern[str]:
    """`{name}` stands for a list of words.txt, or for one of the parts above."""
    return re.compile(re.sub(r"\{([a-z_]+)\}", lambda name: _PARTS[name[1]], pattern), re.I)


NUMBER = _compiled(
    r"(?<![0-9])(?:{from} (?P<first>[^\W\d_]{0,3}-?[0-9]{1,15}) {to} (?P<last>[^\W\d_]{0,3}-?[0-9]{1,15})"
    r"|(?:[^\W\d_]{1,5}[-/]?|(?!{preposition})(?-i:[А-ЯІЇЄA-Z]{1,3}) )?[0-9]\w{0,20}+"
    r"(?:(?:[-–—/]|\.\.\.?|…| [-–—] (?=[0-9]{3}))(?:[^\W\d_]{1,5}-)?\w{1,20}+)?+)"
    r"(?![.,][0-9]{1,2}\b|\+| ?(?:{currency}|{unit}|{year}))"
)
_NUMBER_CUE = _compiled(
    r"(?:(?:{number} )?(?P<sure>{inventory})|(?:{opens}|(?<=[0-9] ))(?:п[оі]д )?{number}|\bномер(?= [0-9]{4}))"
    r"(?:[ .:]{0,3}(?:{number}|{is}|№)){0,3}[ .:]{0,3}"
)
_PLURAL = _compiled("{numbers}")
_BETWEEN_NUMBERS = _compiled(r" ?[,;] ?(?:№ ?)?| (?:и|і|та|and) (?:№ ?)?| ")
PAPER = _compiled(
    r"(?:(?P<invoice>{invoice})|{paper})\.? ?(?:{number}\.? ?)?(?:[^\W\d_]{1,4}-?)?[0-9][\w/-]{0,20}+"
    r"(?: ?(?:от|від|/) ?(?P<day>{day}))?"
)
_MONEY = r"{amount} ?{currency}(?:\.? ?(?:и )?[0-9]{1,2} ?{cents})?\.?|[€$] ?{amount}|[0-9]{1,2} ?{cents}\.?"
_TOTAL = _compiled(rf"{{total}}:? ?(?:{_MONEY}|{{amount}})|(?<![\w.,])(?:{_MONEY}) {{total}}(?!:? ?[0-9])")
_DENIED = _compiled(
    r"\bне (?:{inventory}|{price}|{source}|по|№)?[ .]{0,2}(?:[0-9][\w.-]{0,20}(?: ?{currency})?|(?<=\w)\b)"
)
_PRICES = (
    _compiled(
        rf"(?P<sure>{{price}})(?: {{is}})?[ .:]{{0,3}}(?:[—–-] |по )?"
        rf"(?P<price>(?:{_MONEY}|{{amount}}(?! ?{{unit}}))(?![\w]|[.,-][0-9])|-?[0-9][\w.,-]{{0,20}}(?<![.,])"
        rf"(?: {{currency}}| ?{{unit}})?)(?: {{each}})?"
    ),
    _compiled(rf"(?:\b(?P<by>по|за) )?(?<![\w.,-])(?P<price>{_MONEY})(?P<each> {{each}})?"),
    _compiled(r"{opens}(?P<sure>ц[еі]на):? (?P<price>[^\W\d_]{1,20}(?: [^\W\d_]{1,20}){0,3}){closes}"),
    _compiled(
        r"\b(?<!\b[сз] [0-9] )(?<!\b[сз] [0-9]{2} )(?P<by>по|за) "
        r"(?!{a_year})(?=[0-9]{2})(?P<price>{amount})(?:(?P<each> {each})|{closes})"
    ),
    _compiled(r"{opens}(?P<price>[0-9]{3,5}[.,][0-9]{2}|[0-9]{2,5}[,-]00)(?:{closes}|(?= {source}))"),
)
_YEAR_OR_ROUBLES = re.compile(r"(?:19|20)[0-9]{2} ?р\.?", re.I)
_DATES = (
    _compiled(r"(?P<taken>(?P<sure>{came}):? (?:{on} ){0,2}(?P<day>{day}|{a_year}(?: ?{year}\.?)?))"),
    _compiled(r"(?P<taken>(?P<day>{day}) (?P<sure>{came})){closes}"),
    _compiled(
        r"(?:{source}|(?:\bиз|{from}) {givers})(?: [^\W\d_]{1,20}){0,3}? "
        r"(?P<taken>(?:{on} (?=\w)|(?=[0-9])|(?-i:(?=[а-я])))(?P<day>{day})|{on} {a_year}(?: ?{year}\.?)?)"
    ),
    _compiled(r"{opens}(?P<taken>(?:от |від )?(?![0-9]{1,2}[./][0-9]{2}(?![./]?[0-9]))(?=[0-9])(?P<day>{day}))"),
    _compiled(r"{opens}(?P<taken>(?:{on} )?(?![0-9])(?P<day>{day}))(?:{closes}|(?= {source}))"),
)
_NAME = r"(?P<name>[«\"„][^«»\"„“\0]{1,60}[»\"“”]|{publishers}|[^\W\d_](?:(?! [0-9]| {source})[^,;()!\0]){1,60})"
_PUBLISHERS = (
    _compiled(rf"{{publisher}}(?: {{is}})?:? (?!не){_NAME}"),
    _compiled(rf"{{opens}}{{maybe_publisher}}(?:\. ?| )(?=(?-i:[«\"А-ЯІЇЄA-Z])|{{publishers}}){_NAME}"),
    _compiled(rf"{{opens}}(?P<place>{{places}}\.?) ?(?::|(?<=\.),) ?{_NAME}"),
    _compiled(rf"{{opens}}(?P<place>(?-i:[А-ЯІЇЄA-Z])[\w./ -]{{0,24}}?) ?: ?{_NAME}(?=, ?{{a_year}})"),
    _compiled(r"{opens}[«\"]?(?P<name>{publishers})[»\"]?(?:{closes}|(?= [0-9]| {source}))"),
    _compiled(r"{a_year}(?: ?{year}\.?)? (?P<taken>(?P<name>{publishers}))"),
)
_YEARS = (
    _compiled(r"{printed}(?: {is})?[ .:]{1,3}{a_year}(?: ?{year}\.?)?"),
    _compiled(r"{opens}(?:от )?{a_year}(?: ?{year}\.?|{closes}|(?= {source}))"),
    _compiled(r"(?<=[^\W\d_]{4} ){a_year} ?(?:г\b\.?|{year} (?:издания|выпуска|видання))"),
)
_SOURCES = (
    _compiled(r"{source_named}:? (?P<source>\w{clause})"),
    _compiled(r"(?:\b(?:нам|её|ее|її|их) ){0,2}(?P<source>(?:{givers} )?{source}(?! (?:для|за|бы)\b){clause})"),
    _compiled(r"(?:{came} )?(?P<source>(?:\bиз|{from}) {givers}{clause})"),
    _compiled(r"{opens}(?P<source>(?:от|від) (?-i:[А-ЯІЇЄ]){clause}|{came} (?:из|{from}) \w{clause})"),
    _compiled(r"{opens}(?P<source>(?:по накладной|за накладною|по фактура){clause})"),
)


class _Remark:
    """A text that is being read: what is still free of it, what is taken, and what could not be read."""

    def __init__(self, text: str) -> None:
        self.text = self.free = text
        self.taken: list[tuple[int, int]] = []
        self.unread: list[tuple[str, str]] = []

    def leave(self, places: list[tuple[int, int]]) -> None:
        """They stay in the note."""
        characters = list(self.free)
        for start, end in places:
            characters[start:end] = _SEEN * (end - start)
        self.free = "".join(characters)

    def take(self, places: list[tuple[int, int]]) -> None:
        self.leave(places)
        self.taken += places

    def matches(self, patterns: tuple[re.Pattern[str], ...]) -> list[re.Match[str]]:
        """No two overlap: an earlier pattern has the first choice."""
        found: list[re.Match[str]] = []
        for pattern in patterns:
            some = list(pattern.finditer(self.free))
            self.leave([_place(one) for one in some])
            found += some
        return found

    def the_only(self, values: dict[re.Match[str], Value]) -> Value | None:
        """Of two different values, nobody can tell which is meant."""
        if len(set(values.values())) != 1:
            return None
        self.taken += map(_place, values)
        return next(iter(values.values()))


def _place(found: re.Match[str]) -> tuple[int, int]:
    if _group(found, "place"):
        return found.end("place"), found.end()  # there is no field for the town
    return found.span("taken") if _group(found, "taken") else found.span()


def _group(found: re.Match[str], name: str) -> str:
    return found.groupdict().get(name) or ""


def accession_in(text: str, copies: int | None = None, said_today: bool = True) -> tuple[Accession, str]:
    """The values in a remark, and the rest of it. «Вчера» and «15 декабря» are dates only if it was `said_today`."""
    if not text:
        return Accession(), ""
    remark = _Remark(text)
    remark.matches((_DENIED, _TOTAL))
    papers = remark.matches((PAPER,))
    numbers = _numbers(remark, copies)
    price, currency = _price(remark, copies) or (None, "")
    today = clock.today() if said_today else None
    came = _came(remark, today) or next((read_day(one["day"], today) for one in papers if one["day"]), "") or ""
    publisher = remark.the_only({one: _name(one["name"]) for one in remark.matches(_PUBLISHERS)})
    year = remark.the_only({one: one["year"] for one in remark.matches(_YEARS) if read_year(one["year"])})
    source = _source(remark, [*papers, *remark.matches(_SOURCES)])
    accession = Accession(numbers, price, currency, came, source, year or "", publisher or "", tuple(remark.unread))
    return accession, without(text, remark.taken)


def _numbers(remark: _Remark, copies: int | None) -> tuple[str, ...]:
    numbers: dict[str, str] = {}
    taken, unread, reached = [], [], 0
    for cue in _NUMBER_CUE.finditer(remark.free):
        items = _items_after(cue, copies) if cue.start() >= reached else []
        # A short «№ 5» may be of an issue or a shelf.
        if not items or not (cue["sure"] or len(items[0][0]) > 2):
            continue
        reached = items[-1].end()
        written = [f"{item['first']}-{item['last']}" if item["first"] else item[0] for item in items]
        if some := read_numbers(", ".join(written), copies):
            numbers |= {number_key(number): number for number in some}
            taken.append((cue.start(), reached))
        else:
            unread.append((cue.start(), reached))
    remark.take(taken)
    remark.leave(unread)
    remark.unread += [("number", remark.text[start:end]) for start, end in unread]
    return tuple(numbers.values())


def _items_after(cue: re.Match[str], copies: int | None) -> list[re.Match[str]]:
    items: list[re.Match[str]] = []
    item = NUMBER.match(cue.string, cue.end())
    while item:
        are_several = bool(_PLURAL.search(cue[0])) or len(items) < (copies or 0)
        if items and not _continues(items[-1][0], item[0], are_several):
            break
        items.append(item)
        gap = _BETWEEN_NUMBERS.match(cue.string, item.end())
        item = NUMBER.match(cue.string, gap.end()) if gap else None
    return items


def _continues(previous: str, item: str, are_several: bool) -> bool:
    """What follows a number may be a price or a year, so it has to be like that number."""
    last, first = re.findall("[0-9]+", previous)[-1], re.findall("[0-9]+", item)[0]
    if abs(int(first) - int(last)) < _NEAR or len(first) > 4 or (item[0].isupper() and not read_year(item)):
        return True
    return are_several and len(first) >= len(last) and not read_year(item)


def _price(remark: _Remark, copies: int | None) -> tuple[int, str] | None:
    prices, years = {}, []
    for found in remark.matches(_PRICES):
        price, by = read_price(found["price"].replace(" и ", " ")), _group(found, "by").lower()
        may_be_a_total = by == "за" and (copies or 1) > 1 and not _group(found, "each")
        if _YEAR_OR_ROUBLES.fullmatch(found[0]):
            years.append(found)
        elif price and not may_be_a_total:
            prices[found] = price
        elif not price and (_group(found, "sure") or by == "по"):
            remark.unread.append(("price", found[0]))
    # «2019 р.» is a year in Ukrainian. «2000 р.» may be either, and stays in the note.
    for found in years[:1]:
        if int(found[0][:4]) % 50:
            remark.free = remark.free[: found.start()] + found[0] + remark.free[found.end() :]
    return remark.the_only(prices)


def _came(remark: _Remark, today: date | None) -> str:
    days = {}
    for found in remark.matches(_DATES):
        words = _group(found, "year") or found["day"]
        if day := read_day(words, today):
            days[found] = day
        elif not read_day(words, clock.today()):
            remark.unread.append(("date", found["taken"]))
    return remark.the_only(days) or ""


def _name(text: str) -> str:
    name = text.strip(' «»"„“”')
    return name if "." in name[:-1] else name.rstrip(".")


def _source(remark: _Remark, found: list[re.Match[str]]) -> str:
    parts = [(_group(one, "source") or one[0]).strip(" -—–:") for one in sorted(found, key=re.Match.start)]
    source = ", ".join(parts)
    if len(source) > LONGEST_WORDS:
        return ""
    remark.take([one.span() for one in found])
    return source
