"""Writes out a book that is given by reference to another: «его же Судьба человека», «Гоголь Нос туда же»."""

from authorsign import Book
from authorsign.filing import is_listed_surname
from signbot.dialog.book import entry
from signbot.dialog.talk.mentions import mentioned
from signbot.dialog.talk.shape import names_in, shape_of
from signbot.dialog.talk.words import ORDERS, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.records import Record, State

_WHERE = (Meaning.HOW, Meaning.FILLER)


async def written_out(turn: Turn, said: Said) -> str | None:
    if (
        said.has(Meaning.AUTHOR, Meaning.INTO)
        and turn.in_hand.is_latest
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
    label = last.class_index if said.has(Meaning.SAME_CLASS) else book.class_index
    if said.has(Meaning.SAME_AUTHOR) and last.author:
        book = Book(last.author, said.rest.removesuffix(book.class_index).strip(" ,;"))
    copies = f"; {said.copies} экз." if said.copies else ""
    return f"{book.author}; {book.title}; {label}".rstrip("; ") + copies if book.title else None


async def _with_its_author(turn: Turn, said: Said) -> str | None:
    """«Это Щербакова написала», after a title that was looked up alone."""
    if said.has(*ORDERS, Meaning.HOW, Meaning.SIGN) or said.is_a_question or names_in(said.text) != list(said.runs):
        return None
    is_a_name = len(said.runs) == 1 and (said.has(Meaning.AUTHOR) or any(map(is_listed_surname, said.rest.split())))
    held = await turn.books_in_hand() if is_a_name else []
    if len(held) != 1 or held[0].state is not State.LOOKED_UP or held[0].book.author:
        return None
    return f"{said.rest}; {held[0].book.title}"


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
    return f"{book.author}; {book.title}; {others[0].book.class_index}"
