"""Finds the catalogue card among the rows of a page, by its punctuation and the shape of its paragraph."""

import re
from collections.abc import Iterator, Sequence

from authorsign.filing import PARTICLES, VOLUME_WORD, numbering_in
from authorsign.reading.page_names import leads_on, name_and_title, name_in, names_people
from authorsign.reading.page_words import AUTHORS, CAPITAL, CREDIT, KIND, SMALL, STOP, TRADE, YEAR
from authorsign.reading.record import IMPRINT, SLASH, authors_in_statement
from authorsign.reading.rows import Description, Row, book_of, run_on
from authorsign.text import any_of, slips_between

_INITIALS = rf"{CAPITAL}{SMALL}?\.(?: ?-?{CAPITAL}{SMALL}?\.){{0,2}}"
_SURNAME = rf"(?:(?i:{any_of(PARTICLES)}) )?{CAPITAL}[\w'-]+"
_NAME = rf"{_SURNAME} ?,? {_INITIALS}"
_FULL_NAME = rf"{_SURNAME}, {CAPITAL}[\w'-]+(?: {CAPITAL}[\w'-]{{2,}})*(?:\.| {_INITIALS})"
# A name has no digits, so what has them before it is a class in the margin, or its number in a list.
_HEADING = re.compile(rf"(?:.{{0,12}}[0-9]\S* )?({_NAME}(?:, ?{_NAME})*(?: и др\.)?|{_FULL_NAME})")
RUN_IN_HEADING = re.compile(rf"{_HEADING.pattern} (?!{_NAME})(?=\W?{CAPITAL}|[0-9A-Z])")
_AFTER_THE_TITLE = re.compile(rf"(?<=\w\w)\. ({_NAME}(?:,? ?{_NAME})*)(?:$|,)")
_YEARS_OF_LIFE = re.compile(r"[ .,]{0,3}\(?\b[0-9]{4} ?[—–-].{0,12}$")
_CITY = r"(?:[МЛКС]|СПб|Мн)[.,] ?[:;,]"
_OPENING = re.compile(rf"(?!{_CITY})\W?(?:{CAPITAL}|[0-9A-Z])")
_AREA = re.compile(
    rf"{SLASH.pattern}|{IMPRINT.pattern}|[.,!?] ?[—–-]+ ?(?={CAPITAL}|[0-9])|(?<=\w\w)[.,!?] (?={_CITY})"
)
_YEAR_OR_PAGES = re.compile(rf"[,.] ?\[?{YEAR}|\b[0-9]{{1,4}}\]? ?(?:с|стр)[.,]")
_YEAR_AND_PAGES = re.compile(rf", ?{YEAR}[.,] ?[0-9]{{1,4}} ?(?:с|стр)\b")
_END_OF_TITLE = re.compile(r" ?[:;] |(?<=\w):| ?\[| [|(]Текст| = ")
_VOLUME = re.compile(rf"\b(?i:{VOLUME_WORD})\.? ?[0-9]{{1,2}}\b")
_MOST_LINES, _LINES_TO_THE_IMPRINT, _LONGEST_TITLE = 12, 4, 300
HEADED, _UNHEADED, _BY_ITS_TITLE, _BARE = 7, 5, 3, 2.5
PLAINLY_A_CARD = _UNHEADED


def cards_in(rows: Sequence[Row], language: str) -> Iterator[Description]:
    """A card is a paragraph with an imprint, or with two of a card's other marks: a heading, a sign and a slash."""
    starts = [place for place in range(len(rows)) if not place or _opens(rows[place - 1].text, rows[place], language)]
    taken = 0
    for above, start, end in zip([0, *starts], starts, [*starts[1:], len(rows)], strict=False):
        if start < taken or _heading_in(rows[start].text, language):
            continue
        # Across a gap, a name in any other form than a catalogue's may be a reviewer's.
        heading = _heading_in(rows[above].text, language, rows[start].is_apart) if above == start - 1 else ""
        lines = [row.text for row in rows[start : min(end + _LINES_TO_THE_IMPRINT, start + _MOST_LINES)]]
        count = _lines_to_the_imprint(lines, end - start)
        text = run_on(lines[: count or end - start])
        is_signed = any(row.is_signed for row in rows[start : start + 2])
        if not count and sum(map(bool, (heading, is_signed, SLASH.search(text)))) < 2:
            continue
        for author, head, weight in _readings(heading, text, language):
            title = _title_proper(head, has_areas=bool(_AREA.search(text)))
            # Under a heading or after a sign, «Переводчик» and «Министерство страха» are titles.
            is_alien = weight < HEADED and not is_signed and any(one.match(title) for one in (AUTHORS, CREDIT, TRADE))
            if not is_alien and len(title) < _LONGEST_TITLE:
                taken = start + count
                book = book_of(author, title, _numbering(text.partition(title)[2], lines[count:]))
                own = rows[above if heading else start : start + 1]
                yield Description(book, weight, own, f"{heading}. {text}" if heading else text)


def _opens(above: str, row: Row, language: str) -> bool:
    """A gap shows a new paragraph best, but gaps are lost in pasting, and a crowded page has none."""
    if not _OPENING.match(row.text):
        return False
    if row.is_apart:
        return True
    if leads_on(above) and _heading_in(row.text, language):
        return False
    if _heading_in(above, language):
        return True
    if above.endswith((",", ":")) or SLASH.search(above):
        return False
    # Under a full line, the sign hangs at the second line of a card that has no heading.
    is_at_its_sign = row.is_signed and (above.endswith(".") or len(above) < 0.8 * len(row.text))
    is_headed = RUN_IN_HEADING.match(row.text) or _heading_in(row.text, language, surname_first=True)
    return bool(is_at_its_sign or is_headed or CREDIT.match(above) or TRADE.match(above))


def _heading_in(line: str, language: str, surname_first: bool = False) -> str:
    """The name that is the whole line, if any. With `surname_first`, only one in a catalogue's own form."""
    name = _YEARS_OF_LIFE.sub("", line)
    if (heading := _HEADING.fullmatch(name.rstrip(".,") + ".")) and not CREDIT.search(name):
        return heading[1]
    return "" if surname_first or RUN_IN_HEADING.match(name) else name_in(name, language)


def _lines_to_the_imprint(lines: list[str], own: int) -> int:
    """0 if there is none. Once the title has ended, a card goes on past its `own` paragraph, over any gap."""
    area = _AREA.search(run_on(lines[:own]))
    for count in range(1, len(lines) + 1):
        text = run_on(lines[:count])
        if _YEAR_OR_PAGES.search(text, area.start()) if area else count <= own and _YEAR_AND_PAGES.search(text):
            return count
    return 0


def _readings(heading: str, text: str, language: str) -> Iterator[tuple[str, str, float]]:
    """Each with its author, its text from the title to the next area, and its weight."""
    if not heading and (run_in := RUN_IN_HEADING.match(text)) and names_people(run_in[1], language):
        heading, text = run_in[1], text[run_in.end() :]
    area = _AREA.search(text, 1)
    head = text[: area.start() + area[0].startswith((".", "!", "?"))] if area else text
    statement = re.split(" [—–] ", text[area.end() :])[0] if area and "/" in area[0] else ""
    named = authors_in_statement(statement, language)
    whole = f"{heading}. {head}" if heading else head
    name, title = (heading, head) if heading else name_and_title(head, language) or ("", head)
    if heading and (_HEADING.match(f"{heading}.") or _may_be(heading, named)):
        yield heading, head, HEADED
    elif after := _AFTER_THE_TITLE.search(head):
        yield re.sub(r"\. (?=\w{3})", "., ", after[1]), head[: after.start()], _UNHEADED
    else:
        author, title = (name, title) if name and _may_be(name, named) else (named, whole)
        yield author, title, _UNHEADED if author or statement else _BARE
        # With no plain heading, its cataloguer may have filed it by its title on purpose.
        if author:
            yield "", whole, _BY_ITS_TITLE


def _may_be(name: str, named: str) -> bool:
    """A name that is none of those after the slash is a title, as «Анна Каренина» is."""
    words, others = (re.findall(r"\w{3,}", text.lower()) for text in (name, named))
    return not others or any(slips_between(word, other) <= 2 for word in words for other in others)


def _title_proper(head: str, has_areas: bool) -> str:
    """An old card parts the title from its genre, its credits and even its imprint by a full stop alone."""
    title = _END_OF_TITLE.split(head)[0] or head
    for stop in STOP.finditer(title):
        before, after = title[: stop.start()], title[stop.end() :]
        ends_its_capitals = before.isupper() and not after.isupper()
        if not has_areas or ends_its_capitals or any(words.match(after) for words in (KIND, CREDIT, _VOLUME)):
            return before
    return title


def _numbering(after_the_title: str, below: Sequence[str]) -> list[str]:
    """A volume of a set has a line of its own under the set's card."""
    text = re.sub(r"[(№].*", "", after_the_title)  # a number in a series or a stamp is not the book's own
    volumes = [found[0] for line in below if (found := _VOLUME.match(line))]
    return numbering_in(text if _VOLUME.search(text) else " ".join([text, *volumes[:1]]))
