"""The state of the conversation while one event is answered: the question that waits, and what her words refer to."""

import time
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import TypeVarTuple

from signbot.actions.session import Session
from signbot.dialog.verbs import Verb
from signbot.language import Translator, translator
from signbot.records import MessageLine, RecentContext
from signbot.requests import Request

_Arguments = TypeVarTuple("_Arguments")
_QUESTION_MINUTES = 15


@dataclass(slots=True)
class Turn:
    session: Session
    request: Request = field(default_factory=Request)
    """The one whose outcome is being worded."""
    lines: list[MessageLine] = field(default_factory=list)
    """The books of the message in hand, to be remembered for when it is edited."""
    answered: str = ""
    """The question that it has answered, which an edit of it answers anew."""
    recent: RecentContext = field(default_factory=RecentContext)
    shown: Sequence[int] | None = None
    """The books that the reply is about, if it is about any."""
    small_talk: bool = False
    """The reply changes no subject, so her next words still refer to the one before it."""
    on_a_screen: bool = False
    stocktakes_told: set[int] = field(default_factory=set)
    """The stock checks whose progress the replies give."""

    @property
    def t(self) -> Translator:
        return translator(self.session.language)

    @property
    def is_private(self) -> bool:
        return self.session.sender.private

    def ask(self, verb: Verb[*_Arguments], *arguments: *_Arguments, minutes: int = _QUESTION_MINUTES) -> None:
        self.await_answer(verb.data(*arguments), minutes)

    def await_answer(self, prompt: str, minutes: int = _QUESTION_MINUTES) -> None:
        """Lets this chat's next message answer a question. It lapses, lest tomorrow's book be taken for the answer."""
        member = self.session.member
        member.prompt, member.prompt_group = prompt, self.session.sender.group
        member.prompt_until = int(time.time()) + 60 * minutes

    def take_prompt(self) -> str:
        """The question that waits in this chat, which from now on waits no more."""
        member = self.session.member
        if member.prompt_group != self.session.sender.group:
            return ""
        prompt = member.prompt if member.prompt_until > time.time() else ""
        member.prompt, member.prompt_group, member.prompt_until = "", "", 0
        return prompt
