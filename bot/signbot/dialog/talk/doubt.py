"""Tells a sentence that is said to the bot from a book, and lets her have it signed after all."""

from contextlib import suppress
from dataclasses import replace

from authorsign import Book, SignError
from authorsign.filing import is_listed_surname, is_listed_title, read_heading
from authorsign.text import WORD, is_personal_verb, traits
from signbot.dialog import buttons
from signbot.dialog.book import entry
from signbot.dialog.book.menu import show_card
from signbot.dialog.events import Reply
from signbot.dialog.talk.words import IDLE, SOCIAL, Meaning, Said, hear
from signbot.dialog.turn import Turn
from signbot.store import handles

_TALK = "talk"
_ONLY_IN_TALK = SOCIAL | {Meaning.CHAT, Meaning.MISTAKE, Meaning.CANCEL}
_WEAK = IDLE | {Meaning.HOW, Meaning.WHY, Meaning.YES, Meaning.NO, Meaning.MORE, Meaning.ALL, Meaning.END}
# How many signs of talk it takes. A look-up of talk is harmless, but under a section the talk would be stored.
_UNDER_A_SECTION, _ALONE, _WITH_AUTHOR_OR_CLASS = 1, 2, 4


async def sounds_like_talk(turn: Turn, said: Said) -> bool:
    language = turn.t.language
    if ";" in said.text or said.text.count("\n") > 1 or not _signs_of_talk(said, language):
        return False
    book = Book("", said.text)
    with suppress(SignError):
        book = (await entry.read_book(turn, said.text)).result.book
    if is_listed_title(book.title) and (not book.author or _names_a_person(book.author, language)):
        return False
    # The reader has taken off a request such as «какой знак у», which makes no talk of the book after it.
    signs = _signs_of_talk(hear(f"{book.author} {book.title}"), language) + ("?" in said.text and "?" not in book.title)
    # Two capitals are two fields, since a sentence has but one.
    is_parted = book.author[:1].isupper() and book.title[:1].isupper() and said.text.startswith(book.author)
    if book.class_index or is_parted or _names_a_person(book.author, language):
        return signs >= _WITH_AUTHOR_OR_CLASS
    if said.opens_with(Meaning.SIGN, Meaning.ADD) and not hear(book.title).has(Meaning.SIGN, Meaning.ADD):
        return signs > _ALONE
    return signs + said.has(Meaning.GREETING) >= (_ALONE if turn.section is None else _UNDER_A_SECTION)


def _signs_of_talk(said: Said, language: str) -> int:
    signs = int(said.is_a_question) + said.opens_with(Meaning.HOW, Meaning.WHY, Meaning.YES, Meaning.NO)
    for word in said.words:
        if not word.meanings:
            text = said.text[word.start : word.end]
            signs += language != "bg" and len(text) > 2 and is_personal_verb(text, language)
        elif Meaning.BOOKISH not in word.meanings:
            is_a_topic = bool(word.meanings - _WEAK) or Meaning.PERSON in word.meanings
            signs += 2 if word.meanings & _ONLY_IN_TALK else is_a_topic
    return signs


def _names_a_person(author: str, language: str) -> bool:
    """The reader may take any word for an author. This asks that it look like one, and be no word of talk."""
    language = language if language != "en" else "ru"
    people = read_heading(author, language).people
    if not people or not hear(people[0].surname).runs:
        return False
    person = people[0]
    is_known = is_listed_surname(person.surname) or traits(person.surname, language).surname_like
    has_forename = bool(person.given) and traits(person.given, language).forename
    is_strange = not any(traits(word, language).known for word in WORD.findall(author)) and author.istitle()
    return is_known or has_forename or person.abbreviated or is_strange


async def with_sign_button(turn: Turn, text: str, replies: list[Reply]) -> list[Reply]:
    first, *rest = replies
    handle = await handles.add(turn.db, turn.member.id, _TALK, {"text": text})
    button = buttons.SIGN_ANYWAY(turn.t.plain("button-sign-anyway"), handle)
    return [replace(first, buttons=[*first.buttons, [button]], keyboard=()), *rest]


async def sign_anyway(turn: Turn, handle: int) -> list[Reply]:
    about = await turn.handle(_TALK, handle)
    if about.get("book"):
        return [await show_card(turn, about["book"])]
    replies = await entry.enter(turn, about["text"])
    await handles.update(turn.db, turn.member.id, handle, about | {"book": turn.shown[0] if turn.shown else 0})
    return replies
