"""Decides between a book and a request where a message's shape alone would mislead."""

import re

from authorsign import SignError
from authorsign.filing import is_listed_title
from authorsign.shelf import may_hold_a_sign
from authorsign.text import fold
from signbot.dialog.book import entry
from signbot.dialog.talk import proposals
from signbot.dialog.talk.classes import classes_among, copies_left
from signbot.dialog.talk.examples import Intent
from signbot.dialog.talk.intents import ABOUT_A_BOOK, likeliest
from signbot.dialog.talk.mentions import mentioned, removed_among, stored
from signbot.dialog.talk.shape import REMARK, SENTENCE, Shape, names_in, shape_of
from signbot.dialog.talk.words import ORDERS, TOKEN, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.store import books

_A_HINT = 1.5
_INTO_A_CLASS = re.compile(r" (?:в|у|до) \S*[0-9]\S*$")


async def is_a_title_with_no_author(turn: Turn, said: Said) -> bool:
    """«Народные сказки, автора нет», of a book that she does not have yet."""
    authorless = proposals.HAS_NO_AUTHOR.search(said.text)
    title = said.text[: authorless.start()].strip(" ,") if authorless and not said.is_a_question else ""
    if not (title[:1].isupper() and hear(title).runs and shape_of(title).book == title):
        return False
    own = await mentioned(turn, title)
    return not (own.books and own.is_whole)


async def is_a_book_after_all(turn: Turn, said: Said) -> bool:
    """The reader takes off a request such as «какой знак у» by itself, and may leave nothing but a book."""
    if not said.runs or (said.insists(*ORDERS, Meaning.BOOKS, Meaning.VOLUMES) and not said.has(Meaning.SIGN)):
        return False
    try:
        book = (await entry.read_book(turn, said.text)).result.book
    except SignError:
        return False
    rest = f"{book.author} {book.title}".strip()
    is_shorter = len(TOKEN.findall(rest)) < len(TOKEN.findall(said.text)) - bool(book.class_index)
    shape = shape_of(rest)
    return is_shorter and shape.book == rest and shape.weight < _A_HINT and not may_hold_a_sign(said.text)


async def is_a_request(turn: Turn, said: Said, shape: Shape) -> bool:
    """For a message that could be a book: whether it rather asks something about one that she has."""
    if ";" in said.text or "\n" in said.text:
        return False
    if said.insists(Meaning.AUTHOR) and turn.recent.is_latest and names_in(said.text) == list(said.runs):
        return any(not record.book.author for record in stored(await turn.books_in_hand()))
    if (said.insists(Meaning.BEYOND) or copies_left(said)) and (await mentioned(turn, said.text)).books:
        return True
    if said.insists(Meaning.RESTORE) and await removed_among(turn, names_in(said.text)):
        return True
    if await _only_names_her_book(turn, said) or await _would_store_an_order(turn, said, shape):
        return True
    if not shape.remarks or shape.weight + (REMARK if said.copies else 0) < _A_HINT:
        return False
    if hear(shape.remarks).insists(Meaning.DELETE, Meaning.MOVE, Meaning.SEARCH) and shape.book != said.text:
        return True
    mention = await mentioned(turn, said.text)
    intent = await likeliest(turn, said, mention.books)
    if intent not in ABOUT_A_BOOK:
        return False
    is_cut = shape.book != said.text and intent is not Intent.VOLUMES
    if mention.books and shape.book and is_cut and not (await mentioned(turn, shape.book)).is_whole:
        return False  # a new book by an author whom she has
    return bool(mention.books) and (mention.is_whole or shape.weight >= SENTENCE)


async def may_have_been_talk(turn: Turn, shape: Shape) -> bool:
    """For a message that has just been answered as a book: whether that is a mere look-up, of words of talk."""
    if not (shape.remarks and shape.remarks == shape.book and shape.weight >= _A_HINT) or len(turn.shown or ()) != 1:
        return False
    shown = await books.with_ids(turn.db, turn.library.id, list(turn.shown or ()))
    return not stored(shown) and not any(is_listed_title(record.book.title) for record in shown)


async def _only_names_her_book(turn: Turn, said: Said) -> bool:
    """«Алгебра 14 экз.», «Тихий Дон по томам», «и для Гоголя тоже», «и Ремарка в 84(4Гем)»."""
    goes_on = said.text[:1].islower() and len(said.runs) == 1 and " " not in said.rest and len(said.words) > 2
    if said.has(Meaning.SIGN):
        return False
    if classes_among(said):
        if not (len(said.runs) == 2 and " " not in said.runs[0] and _INTO_A_CLASS.search(said.text)):
            return False
    elif not (said.copies or said.has(Meaning.VOLUMES) or goes_on):
        return False
    mention = await mentioned(turn, said.rest)
    if not (mention.books and mention.is_whole):
        return False
    # Under a section, her author and title may be the same book for another shelf.
    has_its_author = fold(mention.books[0].entry.word) in fold(said.text).split() and len(names_in(said.text)) > 0
    return turn.section is None or not (said.copies and mention.books[0].book.author and has_its_author)


async def _would_store_an_order(turn: Turn, said: Said, shape: Shape) -> bool:
    """In «Гончара запиши мені, це Собор» the reader would leave «запиши» in a field."""
    if not (shape.book and said.insists(Meaning.ADD)) or shape.weight < SENTENCE or not shape.remarks:
        return False
    try:
        book = (await entry.read_book(turn, shape.book)).result.book
    except SignError:
        return False
    inner = [hear(field.partition(" ")[2]) for field in (book.author, book.title)]
    return any(words.opens_with(Meaning.ADD) for words in inner)
