"""Writes out a book that is given by reference to another: «его же Судьба человека», «Гоголь Нос туда же»."""

import re
from dataclasses import replace

from authorsign import Book
from authorsign.filing import is_listed_surname, renumbered
from authorsign.reading import read_class
from authorsign.text import word_list
from signbot.dialog.book import entry
from signbot.dialog.talk.classes import classes_among, numberings_in
from signbot.dialog.talk.mentions import last_named, mentioned
from signbot.dialog.talk.shape import names_in, shape_of
from signbot.dialog.talk.words import IDLE, ORDERS, SOCIAL, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.records import Record, State
from signbot.store import books

_WHERE = (Meaning.HOW, Meaning.FILLER)
_OWN_CLASS = re.compile(r"[0-9)],? (?:и|і|та) [А-ЯІЇЄҐ]")
_AND = word_list("and-words")
_BESIDE_A_PART = IDLE | SOCIAL | {Meaning.MORE, Meaning.ADD, Meaning.SAME_BOOK, Meaning.SAME_AUTHOR, Meaning.SAME_CLASS}


async def written_out(turn: Turn, said: Said) -> str | None:
    if line := await _another_part(turn, said) or _from_named_fields(said) or await _looked_up_before(turn, said):
        return line
    if (
        said.has(Meaning.AUTHOR, Meaning.INTO)
        and turn.recent.is_latest
        and (named := await _with_its_author(turn, said))
    ):
        return named
    if (
        not said.has(Meaning.SAME_AUTHOR, Meaning.SAME_CLASS)
        or said.has(*ORDERS)
        or said.is_a_question
        or not said.runs
    ):
        return None
    held = await turn.books_in_hand()
    if said.has(Meaning.SAME_CLASS) and (beside := await _beside_another(turn, said, held)):
        return beside
    if len(held) != 1 or shape_of(said.rest).book is None:
        return None
    last, book = held[0].book, (await entry.read_book(turn, said.rest)).result.book
    if (
        said.has(Meaning.SAME_CLASS)
        and (own := list(filter(None, classes_among(said))))
        and _OWN_CLASS.search(said.rest)
    ):
        return f"{said.rest} {own[-1]}"  # «… 821.111 и Хемингуэй Старик и море туда же»
    label = last.class_index if said.has(Meaning.SAME_CLASS) else book.class_index
    if said.has(Meaning.SAME_AUTHOR) and last.author:
        book = Book(last.author, said.rest.removesuffix(book.class_index).strip(" ,;"))
    return _line(replace(book, class_index=label), said.copies) if book.title else None


async def _looked_up_before(turn: Turn, said: Said) -> str | None:
    """«А Яхину тоже в 84 запиши», «Кайдашеву туди ж»: a book that she has asked about and not stored."""
    if not said.has(Meaning.SAME_CLASS, Meaning.ADD, Meaning.MORE) or said.is_a_question or said.has(*ORDERS):
        return None
    names = [run for run in said.runs if not read_class(run)]
    labels = list(filter(None, classes_among(said)))
    if len(names) != 1 or not (labels or said.has(Meaning.SAME_CLASS)):
        return None
    earlier = [one for one in await last_named(turn, State.LOOKED_UP, names[0]) if one.book.author and one.book.title]
    last = await books.newest(turn.db, turn.library.id) if earlier and not labels else None
    label = labels[-1] if labels else last.book.class_index if last else ""
    if not (earlier and label):
        return None
    return _line(
        replace(earlier[0].book, class_index=label),
        said.copies or (earlier[0].copies if earlier[0].copies > 1 else None),
    )


async def _another_part(turn: Turn, said: Said) -> str | None:
    """«И вторая часть, столько же», or just «том 2» after the first."""
    numberings = numberings_in(said) if turn.recent.is_latest and said.meanings <= _BESIDE_A_PART else []
    held = await turn.books_in_hand() if numberings and not said.is_a_question else []
    if len({record.entry.work_key for record in held}) != 1:
        return None
    last = held[-1]
    is_one_more = said.has(Meaning.MORE, Meaning.SAME_BOOK) or said.text.split()[0].lower() in _AND
    if not is_one_more and (len(numberings) > 1 or said.has(Meaning.INTO) or not last.entry.part):
        return None  # she may be saying which volume the last book is
    copies = said.copies or (last.copies if said.has(Meaning.SAME_BOOK) else None)
    titles = [renumbered(last.book.title, numbering) for numbering in numberings]
    return "\n".join(_line(replace(last.book, title=title), copies) for title in titles)


def _from_named_fields(said: Said) -> str | None:
    """«Книга про Шаляпина, автор Дмитриевский, называется Шаляпин, серия ЖЗЛ, раздел 85.335»."""
    if (
        not (said.has(Meaning.AUTHOR) and said.has(Meaning.TITLE))
        or ":" in said.text
        or ";" in said.text
        or said.insists(*ORDERS)
    ):
        return None
    author, title = (said.after(field).partition(", ")[0] for field in (Meaning.AUTHOR, Meaning.TITLE))
    labels = classes_among(hear(said.after(Meaning.SECTION, Meaning.INDEX) or said.text.rpartition(" ")[2]))
    is_whole = author[:1].isupper() and title[:1].isupper() and title not in author and author not in title
    named = Book(f"Автор: {author}", f"название: {title}", labels[0] if labels else "")
    return _line(named, said.copies) if is_whole else None


def _line(book: Book, copies: int | None) -> str:
    return f"{book.author}; {book.title}; {book.class_index}".rstrip("; ") + (f"; {copies} экз." if copies else "")


async def _with_its_author(turn: Turn, said: Said) -> str | None:
    """«Это Щербакова написала», after a look-up that lacked its author."""
    if said.has(*ORDERS, Meaning.HOW, Meaning.SIGN) or said.is_a_question or names_in(said.text) != list(said.runs):
        return None
    is_a_name = len(said.runs) == 1 and (said.has(Meaning.AUTHOR) or any(map(is_listed_surname, said.rest.split())))
    held = await turn.books_in_hand() if is_a_name else []
    if len(held) != 1 or held[0].state is not State.LOOKED_UP:
        return None
    book = held[0].book
    if not book.author and said.rest not in book.title:
        return f"{said.rest}; {book.title}"
    if not said.has(Meaning.AUTHOR) or said.rest not in book.title:
        return None
    # The name was among the words that were taken for the title.
    before, _, after = book.title.partition(said.rest)
    title = after.strip(" ,.") or f"{book.author} {before}".strip(" ,.")
    label = (await entry.read_book(turn, held[0].text)).result.book.class_index
    return _line(Book(f"Автор: {said.rest}", f"название: {title}", label), None) if title else None


async def _beside_another(turn: Turn, said: Said, held: list[Record]) -> str | None:
    """«… туда же, где Кайдашева»: the book before those words, or the look-up, in the class of one after them."""
    phrase = next(word for word in said.words if Meaning.SAME_CLASS in word.meanings)
    before, after = hear(said.text[: phrase.start]), hear(said.text[phrase.end :])
    others = (
        (await mentioned(turn, after.text)).books
        if after.runs and not after.words[0].meanings.isdisjoint(_WHERE)
        else []
    )
    if not others:
        return None
    if before.runs:
        book = (await entry.read_book(turn, before.text)).result.book
    elif len(held) == 1 and held[0].state is State.LOOKED_UP:
        book = held[0].book
    else:
        return None
    return _line(replace(book, class_index=others[0].book.class_index), said.copies)
