"""How a button's data is written, and how it becomes a request again."""

from collections.abc import Callable, Sequence
from enum import Enum, auto
from functools import cached_property
from typing import Annotated, Any, Generic, NamedTuple, TypeVarTuple, get_args

from signbot.actions.session import Session
from signbot.errors import RefusalError
from signbot.events import Button, Word
from signbot.records import State
from signbot.requests import Request

_Arguments = TypeVarTuple("_Arguments")
_MOST_DIGITS = 18
VERBS: dict[str, "Verb[*tuple[Any, ...]]"] = {}


class Kept(NamedTuple):
    """Marks an argument that is a handle of this kind. The request is made from what it holds."""

    kind: str


class _Row(Enum):
    CLASS = auto()
    BOOK = auto()


ClassId = Annotated[int, _Row.CLASS]
"""The request is made from its label. 0 is the fiction that has no index."""
BookId = Annotated[int, _Row.BOOK]
"""The request is made from its record."""


class Verb(Generic[*_Arguments]):
    """Calling it makes a button, whose wire form is `name:argument:argument`."""

    __orig_class__: Any

    def __init__(
        self,
        name: str,
        means: Callable[..., Request],
        word: Word = Word.NONE,
        private: bool = False,
        apart: bool = False,
    ) -> None:
        self.name = name
        self.means = means
        self.word = word
        self.private = private
        """What it shows or changes is the user's own business, so a group neither gets nor follows it."""
        self.apart = apart
        """Its message is still needed, so the reply is a new one."""
        VERBS[name] = self

    def __call__(self, label: str, *arguments: *_Arguments) -> Button:
        return Button(label, self.data(*arguments), self.private, self.word)

    def data(self, *arguments: *_Arguments) -> str:
        return ":".join([self.name, *(str(argument) for argument in arguments)])

    @cached_property
    def types(self) -> tuple[Any, ...]:
        return get_args(self.__orig_class__)

    async def request(self, session: Session, data: str) -> Request:
        """A client can forge the data."""
        if self.private and not session.sender.private:
            raise RefusalError("private-only")
        try:
            pairs = [(kind, _value(kind, text)) for kind, text in zip(self.types, data.split(":")[1:], strict=True)]
        except ValueError:
            raise RefusalError from None
        return self.means(*[await _loaded(session, kind, value) for kind, value in pairs])


def _value(kind: Any, text: str) -> Any:
    plain, *_ = get_args(kind) or [kind]
    if plain is int and not (text.isascii() and text.isdigit() and len(text) <= _MOST_DIGITS):
        raise ValueError(text)
    return plain(text)


async def _loaded(session: Session, kind: Any, value: Any) -> object:
    match get_args(kind)[1:]:
        case [Kept(handle_kind)]:
            return await session.kept(handle_kind, value)
        case [_Row.CLASS]:
            return (await session.class_with_id(value)).label if value else ""
        case [_Row.BOOK]:
            return await session.book(value, State.STORED, State.LOOKED_UP)
    return value


def verb_of(data: str) -> "Verb[*tuple[Any, ...]]":
    if (name := data.partition(":")[0]) not in VERBS:
        raise RefusalError
    return VERBS[name]


def in_rows(buttons: Sequence[Button], width: int) -> list[list[Button]]:
    return [list(buttons[start : start + width]) for start in range(0, len(buttons), width)]
