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
from signbot.dialog import buttons
from signbot.store.database import Database
from signbot.understanding import MOST_CHARACTERS

_LONGEST_PRESS = 200


def is_empty(form: Form) -> bool:
    return not (form.get("press") or form.file_name or form.get("text").strip())


def has_a_secret(form: Form) -> bool:
    return not (form.get("press") or form.file_name) and secret_in(form.get("text")[:MOST_CHARACTERS]) is not None


def is_access_request(form: Form) -> bool:
    """All that a closed page takes from a stranger: a code, or the answer to what that has asked."""
    verb = form.get("press").partition(" ")[2].partition(":")[0]
    return has_a_secret(form) or verb in (buttons.ENTER.name, buttons.DROP.name)


class Sending:
    def __init__(self, db: Database, intake: Intake, conversations: Conversations) -> None:
        self._db = db
        self._intake = intake
        self._conversations = conversations

    async def send(self, browser: Browser, form: Form) -> None:
        if press := form.get("press")[:_LONGEST_PRESS]:
            message, _, data = press.partition(" ")
            await self._intake.receive([_update(browser, form, press=data, message=as_id(message))])
        elif len(form.get("text")) > MOST_CHARACTERS:
            raise RefusedRequestError(413, "page-too-long")
        elif form.get("edit") and not (form.file_name or has_a_secret(form)):
            await self._edit(browser, form)
        else:
            await self._say(browser, form)

    async def _say(self, browser: Browser, form: Form) -> None:
        text, name = form.get("text").strip(), form.file_name
        message, transcript = self._db.new_id(), self._conversations.transcript(browser.sender.id)
        file = {"file": name, "size": len(form.file), "blob": message} if name else {}
        update = _update(browser, form, text=text, message=message, **file)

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


def _update(browser: Browser, form: Form, **fields: object) -> Update:
    """Its id comes from the form's token and content. After «Back», an old form may be sent with a new text."""
    said = (form.get(name) for name in ("token", "text", "edit", "press"))
    update_id = browser.seal(*said, form.file_name, hashlib.sha256(form.file).hexdigest())
    return wire.update(update_id, browser.sender, **fields)
