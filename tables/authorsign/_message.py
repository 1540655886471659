"""Reads a message as a book: finds the author, the title and the class, whatever separates them."""

import re
from dataclasses import replace

from authorsign._classes import SCHEME, is_class, normal_class
from authorsign._headings import names_nobody, read_heading
from authorsign._model import Book, SignError
from authorsign._morphology import FUNCTION_WORDS, traits
from authorsign._numerals import numeral_readings
from authorsign._recognition import is_people, may_be_people
from authorsign._text import LETTER, WORD, clean
from authorsign._titles import VOLUME_WORD, is_only_numbering, numbering_in

MOST_CHARACTERS = 1000
_MOST_NAME_CHARACTERS = 160
_EDGES = " ,:—–-"
_QUOTED = re.compile(r'([^«"„“]{2,160})[«"„“](.+)[»"“”]([^»"“”]*)')
_DASH = re.compile(r" [-—–]+ |[—–]")
_RECORD_AREA = re.compile(r" / ?| //|\. ?[—–-] ")
_YEAR = re.compile(r"\b(?:1[5-9]|20)[0-9]{2}\b")
_NAME_END = re.compile(rf"(?<={LETTER})(?:\.?[,:] ?|\. ?| )|(?<=[)\]]) ")
_TRAILING_SIGN = re.compile(r"(?<=[0-9)])[ /]+[А-ЮІЇЄҐ][ -]?[0-9]{2,3}$")
_COUNTED = re.compile(rf"(?:\b(?:{VOLUME_WORD}|изд|вид|no?)\.?|№)$", re.I)


def read_message(message: str, language: str) -> list[Book]:
    """The books that a message may describe, likeliest first. There are several only where the fields are a guess."""
    if len(message) > 3 * MOST_CHARACTERS or len(text := clean(message)) > MOST_CHARACTERS:
        raise SignError("too-long", str(MOST_CHARACTERS))
    if not any(map(str.isalnum, text)):
        raise SignError("no-word" if text.strip(" ;\n") else "empty")
    if record := _record(text.replace("\n", " "), language):
        books = [record]
    elif ";" in text or "\n" in text:
        books = _fields([field.strip(" ,") for field in re.split(r";\n|\n;|[;\n]", text)], language)
    else:
        books = _running_text(text, language)
    return list(dict.fromkeys(tidy(book) for book in books))


def tidy(book: Book) -> Book:
    author, title = book.author.strip(_EDGES), book.title.rstrip(" ,:").lstrip()
    if names_nobody(author):
        author, title = "", title or author
    return Book(author, title, normal_class(_TRAILING_SIGN.sub("", book.class_index)))


def _fields(fields: list[str], language: str) -> list[Book]:
    if not fields[0] and len(fields) > 1 and not any(fields[2:]):
        return [Book("", fields[1])]
    if len(fields) == 2:
        return _two_fields(fields[0], fields[1], language)
    author, *rest = fields
    while len(rest) > 2 and _is_coauthor(rest[0], language):
        author += "; " + rest.pop(0)
    classes = [place for place in range(1, len(rest)) if is_class(rest[place])]
    last = rest[-1]
    if classes:
        class_index = rest.pop(classes[-1])
    elif not is_only_numbering(last) and (len(rest) == 2 or (len(last) < 20 and re.search("[0-9]", last))):
        class_index = rest.pop()
    else:
        class_index = ""
    title = "; ".join(filter(None, rest))
    books = [Book(author, title, class_index)]
    if re.fullmatch("(?:19|20)[0-9]{2}", class_index):  # a year, more likely than a class
        books.insert(0, Book(author, title))
    return books


def _is_coauthor(text: str, language: str) -> bool:
    return is_people(text, language) and read_heading(text, language).people[0].abbreviated


def _two_fields(first: str, second: str, language: str) -> list[Book]:
    if not second or is_class(_TRAILING_SIGN.sub("", second)):
        return [replace(book, class_index=second) for book in _author_and_title(first, language)]
    if is_class(first, letters=False) and is_people(second, language):
        return [Book(second, "", first)]
    if second.isdigit():
        as_class = replace(_author_and_title(first, language)[0], class_index=second)
        return [Book(first, second), as_class]
    title, class_index, certain = _peel_class(second)
    books = [Book(first, title, class_index), Book(first, second)]
    if not first[:1].isdigit() or any(map(str.isalpha, first)):
        return books[:1] if certain else books[::-1]
    return [Book("", f"{first}; {second}")]


def _running_text(text: str, language: str) -> list[Book]:
    rest, class_index, certain = _peel_class(text)
    books = [replace(book, class_index=class_index) for book in _author_and_title(rest, language)]
    if certain:
        return books
    whole = _author_and_title(text, language)[0]
    # After a bare space, a number is a class if an author comes first: «Шолохов 84», but «Алгебра 10».
    return [*books, whole] if books[0].author else [whole, books[0]]


def _peel_class(text: str) -> tuple[str, str, bool]:
    """Takes a class off the end of a text, and says whether it is certainly one."""
    start = max(len(text) - 70, 0)
    for gap in re.finditer(r" ?[,—–] ?| - | ", text[start:]):
        before, after = text[: start + gap.start()], text[start + gap.end() :]
        marked = gap[0] != " " or before[-1:] in '»"”“'
        if (
            not before
            or _COUNTED.search(before[-10:])
            or (gap[0] == "," and before[-1].isdigit() and " " not in before)
        ):
            continue
        if is_class(after, letters=marked and bool(re.search(r'[,—–»"“”]| - ', before))):
            if after.isdigit() and len(after) == 1 and not marked:
                break
            return before.rstrip(_EDGES), after, marked or not after.isdigit()
    return text, "", True


def _author_and_title(text: str, language: str) -> list[Book]:
    """Parts an author from a title with no semicolon between them."""
    quoted = _QUOTED.fullmatch(text)
    if quoted and may_be_people(quoted[1].strip(_EDGES), language):
        return [Book(quoted[1], f"{quoted[2]}{quoted[3]}")]
    dash = _DASH.search(text)
    if dash and may_be_people(text[: dash.start()], language) and not text[dash.end() :].strip()[:1].isdigit():
        return [Book(text[: dash.start()], text[dash.end() :])]
    before, comma, after = text.partition(",")
    if comma and "," not in after and _is_title_after_comma(before, after.strip(), language):
        return [Book(before, after.strip())]
    if is_people(text, language):
        return [Book(text)]
    corporate = read_heading(text, language).corporate
    if corporate and not _opens_with_name(text, language):
        return [Book(text)]
    for end in reversed(list(_NAME_END.finditer(text[:_MOST_NAME_CHARACTERS]))):
        author, title = text[: end.end()].rstrip(_EDGES), text[end.end() :].lstrip(_EDGES)
        named = is_people(author, language) or (" " not in author and may_be_people(author, language))
        if title and named and (split := _split(text, author, title, end[0], language)):
            return split
    if corporate:
        return [Book(text)]
    words = WORD.findall(text)
    # Two words that no dictionary knows may be a foreign name.
    unsure = len(words) == 2 and not any(traits(word, language).common for word in words) and words[0][0].isalpha()
    return [Book("", text), Book(text)] if unsure else [Book("", text)]


def _opens_with_name(text: str, language: str) -> bool:
    first, *rest = WORD.findall(text)
    found = traits(first, language)
    return (
        len(first) == 1
        or found.surname
        or not (found.place or found.common or text[len(first) :][:1] == ".")
        or (bool(rest) and len(rest[0]) == 1)
    )


def _is_title_after_comma(before: str, after: str, language: str) -> bool:
    initials = re.search(rf"\b{LETTER}\.|\b{LETTER}$|^{LETTER} {LETTER}\b", after)
    if not after or initials or not may_be_people(before, language):
        return False
    words = [traits(word, language) for word in WORD.findall(after)]
    if not words or after[0].isdigit():
        return True
    people = read_heading(f"{before}, {after}", language).people
    if people and people[0].given and len(WORD.findall(before)) == 1:
        # «Лем, Станислав» is one name; «Толстой, Анна Каренина» is not.
        return any((word.surname_like or word.common) and not (word.given or word.patronymic) for word in words)
    return not is_people(f"{before}, {after}", language) or len(words) == 1 or len(WORD.findall(before)) == 1


def _split(text: str, author: str, title: str, gap: str, language: str) -> list[Book]:
    """The readings of a text that is cut after a name; none if this is no place to cut."""
    people = read_heading(author, language).people
    if not people or numeral_readings(text, language)[0]:
        return []
    person = people[-1]
    opening = title.split()[0]
    if gap == " " and re.search(rf"(?:{LETTER}{{2}}|\.) ({LETTER})$", author) and author[-1].lower() in FUNCTION_WORDS:
        return []  # the «В» of «Некрасов В окопах Сталинграда»
    cut, whole = Book(author, title), Book("", text)
    if person.abbreviated or gap[0] in ",:":
        return [cut]
    if gap[0] == "." and len(person.words) == 1:
        return [Book(author.rstrip("."), title)]
    surname, first = traits(person.surname, language), traits(opening, language)
    if len(person.words) > 1:
        given_last = person.words[-1] == person.given
        if not (surname.surname_like or person.given) or (given_last and first.surname and not first.common):
            return []  # the «Тарас» of «Гоголь Тарас Бульба»
        return [whole, cut] if opening.lower() in ("и", "і", "та", "and") else [cut, whole]
    # With one word before the cut the sign is the same either way, so letter case may decide.
    if " " not in title and not first.common and not surname.surname_like:
        return []  # two words of one foreign name
    if opening.istitle() and opening.lower() not in ("и", "і") and (surname.surname or not surname.given):
        return [cut, whole]
    if not surname.surname_like or (not surname.surname and (surname.common or re.search("ск[аи]$", author))):
        return []
    runs_on = opening in FUNCTION_WORDS or surname.common
    return [whole, cut] if runs_on and not (text.islower() or text.isupper()) else [cut, whole]


def _record(text: str, language: str) -> Book | None:
    """A bibliographic record in the GOST form."""
    area = _RECORD_AREA.search(text)
    if (
        not area
        or ";" in text[: area.start()].replace(" ; ", "")
        or not (_YEAR.search(text, area.end()) or "/" in area[0])
    ):
        return None
    head, tail = text[: area.start() + area[0].startswith(".")], text[area.end() :]
    if "/" in area[0] and not re.search(rf"\b{LETTER}\.|{_YEAR.pattern}", tail):
        return None
    if "/" not in area[0] and not re.search(r", ?[0-9]{4}", tail):
        return None
    class_index = ""
    if scheme := SCHEME.search(tail):
        class_index = re.split(r"[;—–]| - |\. | (?:ббк|удк)", tail[scheme.end() :], flags=re.I)[0].strip()
    elif ";" in tail and is_class(last := tail.rpartition(";")[2].strip()):
        class_index = last
    head, _, subtitle = re.sub(r" ?\[[^\[\]]{1,30}\]", "", head).partition(" : ")
    book = _author_and_title(head, language)[0]
    if not (book.author and book.title):
        named = re.split(r" ?;|\. ?[—–-] ", tail)[0].strip() if area[0].strip() == "/" else ""
        heading = read_heading(named, language)
        own = named and not heading.editors and not heading.et_al and is_people(named, language)
        book = Book(named if own else "", head)
    title = ". ".join([book.title.rstrip(". "), *numbering_in(f"{subtitle} {tail}")])
    return Book(book.author, title, class_index)
