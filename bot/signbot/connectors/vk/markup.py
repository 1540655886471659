"""A reply's text and buttons, within VK's limits. VK counts in UTF-16, where an emoji is two."""

import json
import re
from collections.abc import Sequence
from typing import Any

from signbot.events import Keypad

KEYPAD = Keypad(in_all=10, rows=6, in_a_row=5)
_LONGEST_TEXT = 4096
_LONGEST_LABEL = 40
_LABEL_END = 12
_LONGEST_TOAST = 90
_ZERO_WIDTH_SPACE = "\u200b"
# The first character of what VK would not show as it is: [id1|name], @all and *id1, &#33; and &lt;, <br>.
_ACTIVE = re.compile(r"\[(?!\u200b)(?=[^\[\]]*\|)|[@*](?=\w)|&(?=#?\w+;)|<(?=br)", re.I)

Rows = Sequence[Sequence[Sequence[str]]]
"""Each button is its label and its data."""


def inert(text: str) -> str:
    """VK has no way to escape its markup, so that is broken by a character which nobody sees."""
    return _ACTIVE.sub(rf"\g<0>{_ZERO_WIDTH_SPACE}", text)


def messages_for(text: str) -> list[str]:
    """At least one. A long text is divided between its lines."""
    text, parts = inert(text), []
    while (start := _start(text, _LONGEST_TEXT)) != text:
        parts.append(start.rpartition("\n")[0].rstrip() or start)
        text = text.removeprefix(parts[-1]).lstrip()
    return [*parts, text] if text or not parts else parts


def inline_keyboard(rows: Rows, has_callbacks: bool) -> str:
    """In an app with no callback buttons, a tap sends the label as her message, with the same payload."""
    kind = "callback" if has_callbacks else "text"
    actions = [
        [{"type": kind, "label": _label(label), "payload": _json({"press": data})} for label, data in row]
        for row in rows
    ]
    return _keyboard(actions, inline=True)


def permanent_keyboard(rows: Sequence[Sequence[str]]) -> str:
    return _keyboard([[{"type": "text", "label": word} for word in row] for row in rows], inline=False)


def with_buttons_as_words(text: str, rows: Rows) -> str:
    """For buttons that cannot be shown. A label that she types presses its button."""
    lines = [" ".join(f"[{label}]" for label, _ in row) for row in rows]
    return "\n".join([text, *lines]).strip()


def snackbar(text: str) -> str:
    if _start(text, _LONGEST_TOAST) != text:
        text = _start(text, _LONGEST_TOAST - 1) + "…"
    return _json({"type": "show_snackbar", "text": text})


def _keyboard(actions: list[list[dict[str, str]]], inline: bool) -> str:
    buttons = [[{"action": action} for action in row] for row in actions]
    return _json({"one_time": False, "inline": inline, "buttons": buttons})


def _label(text: str) -> str:
    """It loses its middle, because its end may be the sign or the count that tells it from the next."""
    if _start(text, _LONGEST_LABEL) == text:
        return text
    end = _start(text[::-1], _LABEL_END)[::-1]
    return f"{_start(text, _LONGEST_LABEL - _LABEL_END - 1).rstrip()}…{end.lstrip()}"


def _start(text: str, length: int) -> str:
    """As many whole characters as fit."""
    left = length
    for place, character in enumerate(text):
        left -= 2 if ord(character) > 0xFFFF else 1
        if left < 0:
            return text[:place]
    return text


def _json(value: Any) -> str:
    return json.dumps(value, ensure_ascii=False, separators=(",", ":"))
