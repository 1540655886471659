"""What the fields of RUSMARC, MARC 21 and IRBIS mean. Each record becomes a row."""

import re
from collections import defaultdict
from collections.abc import Iterable

from authorsign.filing import is_rank
from authorsign.shelf import read_sign, shelf_mark, split_call_number
from authorsign.text import CYRILLIC
from signbot.errors import MOST_BOOKS, FileError
from signbot.files.formats.items import holding_of
from signbot.files.formats.records import (
    INDICATORS,
    Fields,
    Subfields,
    filed_as,
    filed_from,
    first,
    get,
    repeated,
    values,
    without_marks,
)
from signbot.files.holdings import COLUMNS, cells_of
from signbot.files.sheet import Cell, Sheet, Source
from signbot.language import Translator

_Found = tuple[str, str, str, str]
"""Author, title, class, sign."""


def read_catalogue(records: Iterable[Fields | None], t: Translator, prefer_udc: bool) -> Source:
    """None stands for a damaged record."""
    header: list[Cell] = [t.plain(f"column-{name}") for name in ("record", "author", "title", "class", "recorded")]
    sheet = Sheet("", [header], is_records=True)
    rows_by_id: dict[str, list[Cell]] = {}
    volumes: list[tuple[list[Cell], str]] = []
    for number, fields in enumerate(records, 1):
        if number > MOST_BOOKS:
            raise FileError("too-many-books", MOST_BOOKS)
        if not fields:
            sheet.damaged.add(len(sheet.rows))
            sheet.rows.append([number])
            continue
        # Koha has a 952 for each copy. Copies that stand under different call numbers get a row each.
        held = [get(item, "o") for item in fields.get(952, ()) if get(item, "o") or get(item, "p")]
        for call_number in dict.fromkeys(held or [""]):
            read = _marc_21 if 245 in fields else _rusmarc
            row: list[Cell] = [number, *read(fields, [call_number] if call_number else [], prefer_udc)]
            rows_by_id[first(fields, (1, "a"))] = row
            volumes += [(row, link) for link in _sets_of(fields)[:1] if link and not row[1]]
            sheet.holdings[len(sheet.rows)] = holding_of(fields, call_number)
            sheet.rows.append(row)
    # A volume's author may be named only in the record of its set.
    for row, link in volumes:
        row[1] = rows_by_id.get(link, row)[1]
    if len(sheet.damaged) == len(sheet.rows) - 1:
        raise FileError("damaged")
    for place, holding in sheet.holdings.items():
        record, *texts = sheet.rows[place]
        holding.filed_as = filed_as(str(texts[0] or texts[1]))
        sheet.rows[place] = [record, *(without_marks(str(text)) for text in texts)]
    _show_copies(sheet, t)
    return Source([sheet])


def _show_copies(sheet: Sheet, t: Translator) -> None:
    """In those columns for which any record has something."""
    shown = {place: cells_of(holding.stock) for place, holding in sheet.holdings.items()}
    roles = [role for role in ("copies", *COLUMNS) if any(cells[role] not in ("", "1") for cells in shown.values())]
    sheet.rows[0] += [t.plain(f"column-{role}") for role in roles]
    for place, cells in shown.items():
        sheet.rows[place] += [int(cells[role]) if role == "copies" else cells[role] for role in roles]


def _sets_of(fields: Fields) -> list[str]:
    """The ids of the records of the sets that a volume belongs to."""
    return [value[3:] for value in repeated(fields, 461, "1") if value.startswith("001")]


def _shelved_under(
    bbk: list[str], udc: str, sign: str, call_numbers: Iterable[str], prefer_udc: bool
) -> tuple[str, str]:
    """A call number that the library shelves by wins over the classes that the record merely lists."""
    listed = next(filter(None, [udc, *bbk] if prefer_udc else [*bbk, udc]), "")
    shelved = ""
    for text in call_numbers:
        class_index, written = shelf_mark(text)
        if any(map(str.isdigit, written)):
            return class_index or listed, written
        shelved = shelved or text
    return shelved or listed, sign


def _bbk(fields: Fields, tag: int) -> list[str]:
    """These fields hold other schemes too, and name the scheme in $2."""
    schemes = [(get(subfields, "2").lower(), get(subfields, "a")) for subfields in fields.get(tag, ())]
    return [index for scheme, index in schemes if not scheme or "bbk" in scheme]


def _person(subfields: Subfields) -> str:
    name = ", ".join(filter(None, (get(subfields, "a"), get(subfields, "b") or get(subfields, "g"))))
    return _under_forename(name) if get(subfields, INDICATORS)[1:] == "0" else name


def _under_forename(name: str) -> str:
    """A name that opens with a rank or an initial has the indicator by a cataloguer's slip."""
    opening = name.partition(" ")[0]
    is_right = name and "." not in opening and not is_rank(opening.lower(), "ru")
    return filed_from(name, 0) if is_right else name


def _embedded(subfields: Subfields) -> Fields:
    """The fields of the set that a volume belongs to, each opened by $1 and its tag."""
    fields: Fields = defaultdict(list)
    current: Subfields = []
    for code, value in subfields:
        if code == "1" and value[:3].isdigit():
            current = [(INDICATORS, value[3:5])]
            fields[int(value[:3])].append(current)
        else:
            current.append((code, value))
    return fields


def _rusmarc(fields: Fields, held: list[str], prefer_udc: bool) -> _Found:
    link = fields[461][0] if 461 in fields else []
    whole = _embedded(link)
    people = [_person(subfields) for subfields in fields.get(700) or whole.get(700) or []][:1]
    # IRBIS keeps the authors of a set in 961, and marks the one who heads it with ^z.
    people = people or [_person(subfields) for subfields in fields.get(961, ()) if get(subfields, "z")][:1]
    author = people[0] if people else get(link, "x") or first(fields, (710, "a")) or first(whole, (710, "a"))
    set_title = first(whole, (200, "a")) or get(link, "c")
    titles = list(values(fields, (200, "a"))) or ([] if set_title else repeated(fields, 200, "i"))
    own = ". ".join([*titles, *repeated(fields, 200, "h")])
    volume = first(whole, (200, "v")) or first(fields, (200, "v"))
    if volume.isdigit():
        volume = f"Т. {volume}"
    if own.startswith(f"{volume}."):
        volume = ""
    parts = [set_title, volume, own] if set_title else [own, volume]
    title = ". ".join({part.rstrip(". "): None for part in parts if part}) if set_title or volume else own
    sign = first(fields, (908, "a"), (899, "c"), (852, "i"))
    call_numbers = [*held, *values(fields, (676, "a"), (995, "l"), (906, "a"))]
    call_numbers += [text for text in values(fields, (899, "j")) if split_call_number(text)]
    call_numbers += [text for text in values(fields, (995, "k"), (852, "j")) if all(shelf_mark(text))]
    bbk = [*values(fields, (621, "a")), *_bbk(fields, 686)]
    # IRBIS marks words that are read otherwise as <1000=тысяча>.
    title = re.sub("(?<!<)<([^<>=]*)(?:=[^<>]*)?>", r"\1", title)
    return author, title, *_shelved_under(bbk, first(fields, (675, "a")), sign, call_numbers, prefer_udc)


def _in_cyrillic(fields: Fields) -> Fields:
    """A record that is romanised keeps the original of a field in an 880, which names that field in $6."""
    originals: Fields = {}
    for subfields in fields.get(880, ()):
        tag = get(subfields, "6")[:3]
        if tag.isdecimal() and CYRILLIC.search(get(subfields, "a")):
            originals.setdefault(int(tag), []).append(subfields)
    return {**fields, **originals}


def _with_non_filing(title: str, indicator: str) -> str:
    """The indicator counts the characters of an article. One that ends inside a word is a cataloguer's slip."""
    count = int(indicator) if indicator.isdecimal() else 0
    is_right = 0 < count < len(title) and not title[count - 1 : count + 1].isalnum()
    return filed_from(title, count) if is_right and not filed_as(title) else title


def _marc_21(fields: Fields, held: list[str], prefer_udc: bool) -> _Found:
    fields = _in_cyrillic(fields)
    author = first(fields, (100, "a"), (110, "a"), (111, "a")).rstrip(" ,")
    if first(fields, (100, INDICATORS))[:1] == "0":
        author = _under_forename(author)
    title = first(fields, (245, "a"), (245, "p")).rstrip(" /:;=,")
    title = _with_non_filing(title, first(fields, (245, INDICATORS))[1:])
    for place, written in enumerate(repeated(fields, 245, "n")):
        part = written.rstrip(" /:;,.")
        if part.isdigit():
            part = f"Ч. {part}" if place else f"Т. {part}"
        title = f"{title.rstrip('.')}. {part}"
    sign = next((text for text in values(fields, (852, "i"), (90, "x"), (90, "b")) if read_sign(text)), "")
    call_numbers = [*held, *values(fields, (852, "h"), (90, "a"))]
    return author, title, *_shelved_under(_bbk(fields, 84), first(fields, (80, "a")), sign, call_numbers, prefer_udc)
