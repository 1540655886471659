"""What VK makes of a message's text and keyboard, and what it refuses."""

import json
import re

_MARKUP = re.compile(r"\[(?:id\d|club\d|public\d|https?:|vk\.|#alias)[^\[\]]*\||[@*][A-Za-z_]|&#?\w+;|<br", re.I)


class VkError(Exception):
    """One that is not `harmless` is a fault of the bot's."""

    def __init__(self, code, text="", harmless=False):
        super().__init__(code, text)
        self.code, self.text, self.harmless = code, text, harmless


def length(text):
    return len(text.encode("utf-16-le")) // 2


def visible(text):
    """The schema allows 9,000 characters, but VK's libraries trust only 4,096."""
    if length(text) > 4096:
        raise VkError(914, "Message is too long")
    if markup := _MARKUP.search(text):
        raise VkError(100, f"{markup[0]} would not be shown as it is")
    return text.replace("\u200b", "")


def keyboard(text):
    """Whether it is inline, and its rows of actions."""
    parsed = json.loads(text)
    inline, rows = parsed.get("inline", False), [[button["action"] for button in row] for row in parsed["buttons"]]
    most_rows, most_buttons = (6, 10) if inline else (10, 40)
    actions = [action for row in rows for action in row]
    if len(rows) > most_rows or len(actions) > most_buttons or not all(0 < len(row) <= 5 for row in rows):
        raise VkError(911, "Keyboard format is invalid: too many buttons")
    if inline and parsed["one_time"]:
        raise VkError(911, "Keyboard format is invalid: one_time is not for an inline keyboard")
    for action in actions:
        if not action["label"].strip() or length(action["label"]) > 40:
            raise VkError(911, "Keyboard format is invalid: label")
        payload = action.get("payload", "{}")
        if len(payload.encode()) > 255 or not isinstance(json.loads(payload), dict):
            raise VkError(911, "Keyboard format is invalid: payload")
    return inline, rows


def toast(event_data):
    action = json.loads(event_data)
    if action["type"] != "show_snackbar" or not 0 < length(action["text"]) <= 90:
        raise VkError(100, "event_data is invalid")
    return action["text"]
