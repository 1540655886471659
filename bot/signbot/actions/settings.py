"""How a library signs, the language that a member is answered in, and the "file X as Y" list."""

from dataclasses import replace
from typing import NamedTuple

from authorsign import EDITIONS, Book, SignError
from authorsign.lookup import Choices, edition_named, resolve_book, table_for
from authorsign.shelf import WorkMarks
from authorsign.text import fold
from signbot.actions.editing import edit_book
from signbot.actions.session import Notice, Session
from signbot.actions.showing import BookShown, as_it_stands
from signbot.errors import RefusalError
from signbot.language import LANGUAGES
from signbot.records import token
from signbot.requests import Alias, EditBook, Settings, Step

_MOST_ALIASES = 200
VALUES = {
    "edition": list(EDITIONS),
    "language": ["auto", *LANGUAGES],
    "marks": [marks.value for marks in WorkMarks],
    "zero": ["1", "0"],
    "shelving": [""],
}


class SettingsShown(NamedTuple):
    request: Settings
    values: dict[str, str]


class AliasAdded(NamedTuple):
    name: str
    filed: str
    sign: str
    token: str


class Aliases(NamedTuple):
    pairs: list[tuple[str, str, str]]
    """Each one's name, what it is filed as, and its token."""
    page: int
    effect: str = ""


async def change(session: Session, request: Settings) -> object:
    setting, value = request.setting, request.value
    if request.book:
        return await _from_a_card(session, request)
    if request.shows_all and not session.sender.private:
        raise RefusalError("private-only")
    if setting and (setting not in VALUES or value not in (None, *VALUES[setting])):
        raise RefusalError
    if value is not None:
        await _set(session, setting, value)
    return SettingsShown(request, values_in_force(session))


def values_in_force(session: Session) -> dict[str, str]:
    library = session.library
    return {
        "edition": library.edition,
        "language": session.member.language or "auto",
        "marks": library.work_marks.value,
        "zero": str(int(library.personal_zero)),
    }


def offered(values: dict[str, str]) -> list[str]:
    """The settings that mean something in the library's edition."""
    return [name for name in values if name != "zero" or edition_named(values["edition"]).personal_signs]


async def _set(session: Session, setting: str, value: str) -> None:
    library = session.library
    match setting:
        case "edition":
            if not table_for(edition_named(value), (await session.rules(value)).table):
                raise SignError("table-needed", value)
            library.edition = value
        case "language":
            session.member.language = "" if value == "auto" else value
        case "marks":
            library.work_marks = WorkMarks(value)
        case "zero":
            library.personal_zero = value == "1"
        case "shelving":
            library.shelving = {}


async def _from_a_card(session: Session, request: Settings) -> object:
    """Makes the book's edition the library's, or stops adding the zero that the book has got."""
    record = await session.book(request.book)
    if request.setting == "edition":
        session.library.edition = record.edition
        return await as_it_stands(session, record.id, "default")
    session.library.personal_zero = False
    outcome = await edit_book(session, EditBook((record.id,), anew=True))
    return replace(outcome, effect="no-zero") if isinstance(outcome, BookShown) else outcome


def _token(session: Session, name: str) -> str:
    """Anyone in a group can press a button, and must not lose an alias of her own that has the same name."""
    return token(f"{session.library.id} {name}")


def alias_pairs(session: Session) -> list[tuple[str, str, str]]:
    return [(name, filed, _token(session, name)) for name, filed in sorted(session.library.aliases.items())]


async def alias(session: Session, request: Alias) -> AliasAdded | Aliases | Notice:
    library, effect = session.library, ""
    if request.step is Step.ADD:
        others = {name: filed for name, filed in library.aliases.items() if fold(name) != fold(request.name)}
        if len(others) >= _MOST_ALIASES:
            return Notice("aliases-full", {"count": _MOST_ALIASES})
        sign = resolve_book(Book(request.filed), await session.rules(), Choices()).result.sign
        library.aliases = others | {request.name: request.filed}
        return AliasAdded(request.name, request.filed, sign, _token(session, request.name))
    if request.step is Step.REMOVE:
        # Older buttons carry the token of the name alone.
        named = [name for name in library.aliases if request.name in (_token(session, name), token(name))]
        library.aliases = {name: filed for name, filed in library.aliases.items() if name not in named}
        effect = "done" if named else "already"
    if session.sender.private:
        return Aliases(alias_pairs(session), request.page, effect)
    if effect != "done":
        raise RefusalError("toast-gone" if effect else "private-only")
    return Notice("alias-removed")
