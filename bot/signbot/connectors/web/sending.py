"""Turns a form into an update, and hands it to delivery once, however often it is sent."""

import hashlib
from functools import partial

from signbot.codes import secret_in
from signbot.connectors.web import wire
from signbot.connectors.web.browser import Browser
from signbot.connectors.web.conversations import Conversations
from signbot.connectors.web.forms import Form, as_id
from signbot.connectors.web.gate import RefusedRequestError
from signbot.delivery.connector import Intake, Update
from signbot.dialog import buttons, kept
from signbot.requests import Join, Request
from signbot.store import inbox
from signbot.store.database import Database
from signbot.understanding import MOST_CHARACTERS

FORGET = "/forget"
_LONGEST_PRESS = 200
_OF_A_MESSAGE = ("token", "text", "edit", "press")
_ANSWERS = {verb.name for verb in (buttons.ENTER, buttons.DROP, buttons.FORGET, buttons.KEEP)}


def is_empty(form: Form) -> bool:
    return not (form.get("press") or form.file_name or form.get("text").strip())


def has_a_secret(form: Form) -> bool:
    return not (form.get("press") or form.file_name) and secret_in(form.get("text")[:MOST_CHARACTERS]) is not None


def is_allowed_outside(form: Form) -> bool:
    """What a closed page takes besides a code from one who is not invited: her erasure, and the answers to either."""
    if press := form.get("press"):
        return press.partition(" ")[2].partition(":")[0] in _ANSWERS
    return form.get("text").strip() == FORGET and not (form.file_name or form.get("edit"))


class Sending:
    def __init__(self, db: Database, intake: Intake, conversations: Conversations) -> None:
        self._db = db
        self._intake = intake
        self._conversations = conversations

    async def send(self, browser: Browser, form: Form) -> None:
        if form.get("press"):
            await self._intake.receive([_update(browser, form, **_pressed(form))])
        elif len(form.get("text")) > MOST_CHARACTERS:
            raise RefusedRequestError(413, "page-too-long")
        elif form.get("edit") and not (form.file_name or has_a_secret(form)):
            await self._edit(browser, form)
        else:
            await self.say(browser, form)

    async def send_from_a_screen(self, browser: Browser, form: Form, request: Request | None) -> None:
        """The request that it asks for, or else the button that was pressed."""
        fields = {"press": "", "message": 0, "request": kept.as_data(request)} if request else _pressed(form)
        await self._intake.receive([_update(browser, form, screen=True, **fields)])

    async def enter(self, browser: Browser, form: Form, request: Join) -> None:
        """In the chat it stands as the link, sent as her message."""
        update = _update(browser, form, press="", message=0, request=kept.as_data(request))
        said, transcript = {"text": browser.link, "file": ""}, self._conversations.transcript(browser.sender.id)
        await self._intake.receive([update], partial(transcript.add, self._db.new_id(), said, own=True))

    async def send_what_waited(self, browser: Browser, form: Form, request: Request | None) -> str:
        """A request, a button, or else a message. Its text stands in the chat. Returns its update's id."""
        text, message = form.get("text").strip(), self._db.new_id()
        fields: dict[str, object] = {"text": text, "message": message}
        if request:
            fields = {"press": "", "message": 0, "request": kept.as_data(request)}
        elif form.get("press"):
            fields = _pressed(form) | {"message": 0}  # its answer is to be a new message
        update_id = inbox.LONG_KEPT + browser.seal("waited", form.get("id"))
        transcript = self._conversations.transcript(browser.sender.id)
        keep = partial(transcript.add, message, {"text": text, "file": ""}, own=True) if text else None
        await self._intake.receive([wire.update(update_id, browser.sender, waited=True, **fields)], keep)
        return update_id

    async def say(self, browser: Browser, form: Form, **fields: object) -> None:
        """Her message or her file. `fields` are added to its update."""
        text, name = form.get("text").strip(), form.file_name
        message, transcript = self._db.new_id(), self._conversations.transcript(browser.sender.id)
        file = {"file": name, "size": len(form.file), "blob": message} if name else {}
        update = _update(browser, form, text=text, message=message, **file, **fields)

        async def keep() -> None:
            await transcript.add(message, {"text": text, "file": name}, own=True)
            if name:
                await self._conversations.keep_upload(update, bytes(form.file))

        await self._intake.receive([update], keep)

    async def _edit(self, browser: Browser, form: Form) -> None:
        text, transcript = form.get("text").strip(), self._conversations.transcript(browser.sender.id)
        async with self._db.transaction():
            old = await transcript.get(as_id(form.get("edit")))
        if not (old and old.own) or old.content["file"]:
            del form.fields["edit"]
            raise RefusedRequestError(409, "edit-forgotten")
        update = _update(browser, form, text=text, message=old.id, sent=old.created)
        edited = {"text": text, "file": "", "edited": True}
        await self._intake.receive([update], partial(transcript.replace, old.id, edited, own=True))


def _pressed(form: Form) -> dict[str, object]:
    message, _, data = form.get("press")[:_LONGEST_PRESS].partition(" ")
    return {"press": data, "message": as_id(message)}


def id_of(browser: Browser, form: Form) -> str:
    """It comes from the form's token and content. After «Back», an old form may be sent with a new text."""
    said = [form.get(name) for name in _OF_A_MESSAGE]
    others = [repr(field) for field in form.fields.items() if field[0] not in (*_OF_A_MESSAGE, "aside", "file")]
    return browser.seal(*said, form.file_name, hashlib.sha256(form.file).hexdigest(), *others)


def _update(browser: Browser, form: Form, **fields: object) -> Update:
    return wire.update(id_of(browser, form), browser.sender, **fields)
