"""What a browser sends as an update, and what a reply is as a message of its transcript. Both are stored formats."""

from collections.abc import Awaitable, Callable, Sequence
from functools import partial

from signbot.connectors.replacing import replacing
from signbot.delivery.connector import Address, Call, Incoming, Key, Raw, Update
from signbot.events import Press, Reply, Sender, Text, Upload
from signbot.store.transcripts import Content

CHANNEL = "web"
SOURCE = f"{CHANNEL}:page"


def sender(user: str, language: str | None, device: str, zone: str) -> Sender:
    return Sender(CHANNEL, user, language, device=device, anonymous=True, zone=zone)


def update(update_id: str, who: Sender, **fields: object) -> Update:
    about = {"user": who.id, "language": who.language, "device": who.device, "zone": who.zone}
    return identify({"id": update_id, **about, **fields})


def identify(raw: Raw) -> Update:
    press = f"{raw['user']}:{raw['id']}" if "press" in raw else None
    who = sender(raw["user"], raw["language"], raw["device"], raw.get("zone", ""))
    return Update(raw["id"], raw, who, _address(raw), press)


def _address(raw: Raw) -> Address:
    """The replies to a screen's form, and to what has waited on a device, bear its id, by which they are found."""
    return {"user": raw["user"], "form": raw["id"]} if raw.get("screen") or raw.get("waited") else {"user": raw["user"]}


def user_of(press: Key) -> str:
    return str(press).partition(":")[0]


def read(raw: Raw, fetch: Callable[[int], Awaitable[bytes]]) -> Incoming:
    """`message` is the one whose button was pressed, or else her own."""
    to = _address(raw)
    if "press" in raw:
        return Incoming(Press(raw["press"], raw.get("request"), bool(raw.get("screen"))), to, raw["message"])
    if "file" in raw:
        return Incoming(Upload(raw["file"], raw["size"], partial(fetch, raw["blob"]), raw["text"]), to)
    return Incoming(Text(raw["text"], str(raw["message"]), "sent" in raw, sent=raw.get("sent", 0)), to)


def content(reply: Reply) -> Content:
    return {
        "spans": [(span.text, span.style.value) for span in reply.text.spans],
        "buttons": [[(button.label, button.data) for button in row] for row in reply.buttons],
        "file": reply.document.name if reply.document else None,
        "percent": reply.percent,
    }


def calls(
    to: Address, replies: Sequence[Reply], earlier: Key | None, progress: Key | None, new_id: Callable[[], int]
) -> list[Call]:
    """Each carries the id of the message that it would add, so that one made again after a crash adds nothing."""
    made: list[Call] = []
    replaced, to_delete = replacing(replies, earlier, progress)
    for place, reply in enumerate(replies):
        if not reply.is_visible:
            continue
        if reply.document and not reply.text and earlier and place == 1 and 0 in replaced:
            # The message that she has pressed may be far from the last, so its file joins it.
            made[-1] |= {"name": reply.document.name, "attachment": place}
            made[-1]["content"]["file"] = reply.document.name
            continue
        call: Call = {**to, "id": new_id(), "content": content(reply)}
        if "form" in to:
            call["content"] |= {"form": to["form"], "saved": reply.saved}
        if reply.document:
            call |= {"name": reply.document.name, "attachment": place}
        elif place in replaced:
            call["replaces"] = int(replaced[place])
        made.append(call)
    if to_delete:
        made.append({**to, "id": new_id(), "content": {}, "replaces": int(to_delete)})
    return made
