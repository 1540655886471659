"""Finds the catalogue card on a page, by its punctuation and the shape of its paragraph."""

import re
from collections.abc import Iterator, Sequence

from authorsign import Book
from authorsign.filing import EDITOR, PARTICLES, VOLUME_WORD, is_listed_surname, numbering_in
from authorsign.reading import authors_in_statement
from authorsign.text import any_of
from signbot.files.photos.call_number import without_margin
from signbot.files.photos.descriptions import (
    AUTHORS,
    CREDIT,
    KIND,
    STOP,
    TRADE,
    Description,
    as_a_name,
    as_a_title,
    name_and_title,
    names_people,
)
from signbot.files.photos.lines import Line, column_of
from signbot.files.photos.slips import CAPITAL, SMALL, YEAR, run_on

_SLASH = re.compile(r"(?<![0-9/])(?<!\b\w)/(?![0-9])|(?<= )/|/(?= )")
# «. — М. :», «. Киев: Веселка, 1985», «. — 2-е изд.»: a dash is as often lost as read.
_AREA = re.compile(
    rf"[.,!?] ?[—–-]+ ?(?={CAPITAL}|[0-9])|(?<=\w\w)[.,!?] (?=(?:[МЛКС]|СПб|Мн)[.,] ?[:;,])"
    rf"|(?<=\w\w)\. (?={CAPITAL}[\w-]+ ?: [^:/]{{2,50}}, ?{YEAR})| ?[—–] (?=\w+\.? ?: [^:/]{{2,50}}, ?{YEAR})"
)
_IMPRINT = re.compile(rf"[,.] ?\[?{YEAR}\]?[.,]|\b[0-9]{{1,4}}\]? ?(?:с|стр)[.,]")
_YEAR_AND_PAGES = re.compile(rf", ?{YEAR}[.,] ?[0-9]{{1,4}} ?(?:с|стр)\b")
_INITIALS = rf"{CAPITAL}{SMALL}?\.(?: ?-?{CAPITAL}{SMALL}?\.){{0,2}}"
_SURNAME = rf"(?:(?i:{any_of(PARTICLES)}) )?{CAPITAL}[\w'-]+"
_NAME = rf"{_SURNAME},? {_INITIALS}"
_FULL_NAME = rf"{_SURNAME}, {CAPITAL}[\w'-]+(?: {CAPITAL}[\w'-]{{2,}})*(?:\.| {_INITIALS})"
_RUN_IN = re.compile(rf"({_NAME}(?:, ?{_NAME})*(?: и др\.)?|{_FULL_NAME}) (?=\W?{CAPITAL}|[0-9])")
_AFTER_THE_TITLE = re.compile(rf"(?<=\w\w)\. ({_NAME}(?:,? ?{_NAME})*)(?:$|,)")
_END_OF_TITLE = re.compile(r" ?[:;] |(?<=\w):| ?\[| [|(]Текст| = ")
_UNDER_AN_EDITOR = re.compile(rf"(?=под |за ){EDITOR}", re.I)
_VOLUME = re.compile(rf"\b(?i:{VOLUME_WORD})\.? ?[0-9]{{1,2}}\b")
_MOST_LINES, _LONGEST = 8, 300
_HEADED, _UNHEADED = 7, 5
PLAINLY_A_CARD = _UNHEADED


def cards_in(lines: Sequence[Line], language: str) -> Iterator[Description]:
    """Each line may open one. A heading above it or at its start says most for that."""
    worded = [line for line in lines if re.search(r"\w{3}|\w\.", without_margin(line.text))]
    taken: list[Line] = []
    for line in worded:
        text = without_margin(line.text)
        if re.match(rf"\W?(?:{CAPITAL}|[0-9A-Z])", text) and (line not in taken or text != line.text):
            rows = column_of(line, worded)
            for card in _card_at(rows, rows.index(line), language):
                taken += _paragraph(rows[rows.index(line) :])[:3] if card.weight >= PLAINLY_A_CARD else []
                yield card


def opens_with_a_heading(line: Line) -> bool:
    """And goes on with a title, as each line of a list of books does."""
    text = re.sub(r"^[0-9]+[.)] ", "", without_margin(line.text))
    run_in = _RUN_IN.match(text)
    return run_in is not None and not CREDIT.match(text) and not re.match(_NAME, text[run_in.end() :])


def _card_at(rows: Sequence[Line], place: int, language: str) -> Iterator[Description]:
    line, heading = rows[place], _heading_above(rows, place, language)
    paragraph = tuple(_paragraph(rows[place:]))
    text = run_on([without_margin(one.text) for one in paragraph])
    area = min(filter(None, (_SLASH.search(text), _AREA.search(text))), key=re.Match.start, default=None)
    has_an_imprint = _IMPRINT.search(text, area.start()) if area else _YEAR_AND_PAGES.search(text)
    has_a_sign = without_margin(line.text) != line.text
    other_marks = [heading, has_a_sign, _SLASH.search(text)]
    is_a_card = has_an_imprint or sum(map(bool, other_marks)) > 1
    if not is_a_card or not (heading or _opens_a_paragraph(rows, place, language)):
        return
    end = area.start() + area[0].startswith((".", "!", "?")) if area else len(text)
    for author, head, weight in _readings(_heading_text(heading), text[:end], text[end:], language):
        title = _title_proper(head, has_areas=area is not None)
        # Under a heading or after a sign, «Переводчик» and «Министерство страха» are titles.
        alien = (_UNDER_AN_EDITOR,) if weight == _HEADED or has_a_sign else (AUTHORS, CREDIT, TRADE)
        is_no_title = any(words.match(title) for words in alien) or _IMPRINT.search(title)
        if not is_no_title and len(title) < _LONGEST:
            numbering = _numbering(f"{head[len(title) :]} {text[end:]}", rows[place + 1 :])
            book = Book(as_a_name(author), ". ".join([as_a_title(title), *numbering]))
            yield Description(book, weight, (heading, line) if heading else (line,), paragraph)


def _title_proper(head: str, has_areas: bool) -> str:
    """An old card parts the title from its genre, its credits and even its imprint by a full stop alone."""
    title = _END_OF_TITLE.split(head)[0]
    for stop in STOP.finditer(title):
        before, after = title[: stop.start()], title[stop.end() :]
        ends_its_capitals = before.isupper() and not after.isupper()
        if not has_areas or ends_its_capitals or any(words.match(after) for words in (KIND, CREDIT, _VOLUME)):
            return before
    return title


def _readings(heading: str, head: str, rest: str, language: str) -> Iterator[tuple[str, str, float]]:
    """Each with its author, its text from the title on, and its weight."""
    statement = re.split(" [—–] ", rest.lstrip(" /"))[0] if _SLASH.match(rest) else ""
    if heading:
        yield heading, head, _HEADED
    elif (run_in := _RUN_IN.match(head)) and names_people(run_in[1], language):
        yield run_in[1], head[run_in.end() :], _HEADED
    elif after := _AFTER_THE_TITLE.search(head):
        yield re.sub(r"\. (?=\w{3})", "., ", after[1]), head[: after.start()], _UNHEADED
    else:
        author, title = name_and_title(head, language) or (authors_in_statement(statement, language), head)
        yield author, title, _UNHEADED if author or statement else _UNHEADED - 2.5
        # With no plain heading, its cataloguer may have filed it by its title on purpose.
        if author:
            yield "", head, _UNHEADED - 2


def _paragraph(rows: Sequence[Line]) -> list[Line]:
    paragraph = [rows[0]]
    for line in rows[1:_MOST_LINES]:
        if not _follows(paragraph[-1], line):
            break
        paragraph.append(line)
    return paragraph


def _follows(line: Line, below: Line, pitch: float = 3.6) -> bool:
    return -line.size < line.drop_to(below) < pitch * max(line.size, below.size)


def _heading_text(line: Line | None) -> str:
    """Without the years of a life."""
    return re.sub(r"[ .,]*\(?\b[0-9]{4} ?[—–-].*", "", without_margin(line.text)) if line else ""


def _is_in_heading_form(line: Line) -> bool:
    name = as_a_name(_heading_text(line)).rstrip(".")
    return bool(re.fullmatch(rf"{_NAME}(?:, ?{_NAME})*|{_FULL_NAME}", f"{name}."))


def _is_heading(line: Line, language: str) -> bool:
    text = _heading_text(line)
    is_one_name = re.fullmatch(rf"{CAPITAL}\w{{3,}}\.?", text) and is_listed_surname(text.rstrip("."))
    return not CREDIT.search(text) and bool(_is_in_heading_form(line) or is_one_name or names_people(text, language))


def _heading_above(rows: Sequence[Line], place: int, language: str) -> Line | None:
    """A name that goes on from the line above it is a reviewer's, or the last of a list."""
    if not place or not _is_heading(rows[place - 1], language):
        return None
    if not _follows(rows[place - 1], rows[place], pitch=8 if _is_in_heading_form(rows[place - 1]) else 4):
        return None
    name = rows[place - 1]
    before = rows[place - 2].text if place > 1 and _follows(rows[place - 2], name, pitch=2.8) else ""
    is_credited = CREDIT.search(before) and not _follows(name, rows[place], pitch=2.8)
    is_set_in = name.left > rows[place].left + 12 * name.size
    return None if is_set_in or is_credited or before.endswith((",", ":")) else name


def _opens_a_paragraph(rows: Sequence[Line], place: int, language: str) -> bool:
    """The line above is apart from it or ends short; or it has the sign in its margin."""
    line, above = rows[place], rows[place - 1]
    if _is_heading(line, language) or (place and _follows(above, line) and above.text.endswith(":")):
        return False
    pitch = line.drop_to(rows[place + 1]) if place + 1 < len(rows) else 0
    if not place or not _follows(above, line) or line.size < 1.4 * pitch < above.drop_to(line):
        return True
    if above.right < line.right - 5 * line.size:
        return not _SLASH.search(above.text)
    return bool(TRADE.search(above.text) or CREDIT.match(above.text)) and not _SLASH.search(above.text)


def _numbering(after_the_title: str, below: Sequence[Line]) -> list[str]:
    """A volume of a set has a line of its own under the set's card."""
    after_the_title = re.sub(r"[(№].*", "", after_the_title)  # a number in a series or a stamp is not the book's own
    volumes = [found[0] for line in below[:_MOST_LINES] if (found := _VOLUME.match(line.text))]
    return numbering_in(
        after_the_title if _VOLUME.search(after_the_title) else " ".join([after_the_title, *volumes[:1]])
    )
