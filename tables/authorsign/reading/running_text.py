"""Finds author, title and class in text that has no semicolons."""

import re
from dataclasses import replace

from authorsign.filing import VOLUME_WORD, is_only_numbering, is_people, is_rank, may_be_people, read_heading
from authorsign.model import Book
from authorsign.shelf import is_class
from authorsign.text import FUNCTION_WORDS, LETTER, WORD, numeral_readings, traits

_MOST_NAME_CHARACTERS = 160
EDGES = " ,:—–-"
_QUOTED = re.compile(r'([^«"„“]{2,160})[«"„“](.+)[»"“”]([^»"“”]*)')
_AUTHOR_LAST = re.compile(r'[«"„“]([^«»"„“”]+)[»"“”][ ,.—–-]*([^«»"„“”]+)')
_DASH = re.compile(r" [-—–]+ |[—–]")
_NAME_END = re.compile(rf"(?<={LETTER})(?:\.?[,:] ?|\. ?| )|(?<=[)\]]) ")
_COUNTED = re.compile(rf"(?:\b(?:{VOLUME_WORD}|изд|вид|no?)\.?|№)$", re.I)


def read_running_text(text: str, language: str) -> list[Book]:
    rest, class_index, certain = peel_class(text)
    opening, _, after = text.partition(" ")
    if not class_index and len(opening) > 1 and is_class(opening.rstrip(","), letters=False) and after:
        book = author_and_title(after, language)[0]
        if book.title and is_people(book.author, language) and _has_surname(book.author, language):
            return [replace(book, class_index=opening), Book("", text)]
    before, _, last = text.rpartition(" ")
    if not class_index and language == "bg" and before and is_class(last) and last.isalpha():
        book = author_and_title(before, language)[0]
        if book.author and book.title:
            return [replace(book, class_index=last), replace(book, title=f"{book.title} {last}")]
    books = [replace(book, class_index=class_index) for book in author_and_title(rest, language)]
    if certain:
        return books
    whole = author_and_title(text, language)[0]
    # After a bare space, a number is a class if an author comes first: «Шолохов 84», but «Алгебра 10».
    return [*books, whole] if books[0].author else [whole, books[0]]


def _has_surname(heading: str, language: str) -> bool:
    person = read_heading(heading, language).people[0]
    found = traits(person.surname, language)
    return person.abbreviated or (found.surname and not found.common)


def peel_class(text: str) -> tuple[str, str, bool]:
    """Takes a class off the end of a text, and says whether it is certainly one."""
    start = max(len(text) - 70, 0)
    for gap in re.finditer(rf" ?[,—–] ?| - | |(?<={LETTER}{{3}})[.:](?=[0-9]{{2}})", text[start:]):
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
            return before.rstrip(EDGES), after, marked or not after.isdigit()
    return text, "", True


def author_and_title(text: str, language: str) -> list[Book]:
    """Parts an author from a title with no semicolon between them."""
    quoted = _QUOTED.fullmatch(text)
    if quoted and may_be_people(quoted[1].strip(EDGES), language):
        return [Book(quoted[1], f"{quoted[2]}{quoted[3]}")]
    if (
        (reverse := _AUTHOR_LAST.fullmatch(text))
        and is_people(reverse[2], language)
        and _has_surname(reverse[2], language)
    ):
        return [Book(reverse[2], reverse[1])]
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
        author, title = text[: end.end()].rstrip(EDGES), text[end.end() :].lstrip(EDGES)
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
    if "№" in title and is_only_numbering(title):
        return []  # what comes before an issue's number is the name of a magazine
    person = people[-1]
    opening = title.split()[0]
    if gap == " " and re.search(rf"(?:{LETTER}{{2}}|\.) ({LETTER})$", author) and author[-1].lower() in FUNCTION_WORDS:
        return []  # the «В» of «Некрасов В окопах Сталинграда»
    last = WORD.findall(author)[-1].lower()
    if gap == " " and len(last) > 1 and (last in FUNCTION_WORDS or is_rank(last, language)):
        return []  # these open the title: «Анна на шее», «… Князь Серебряный»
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
