"""A village librarian's day, played from `day.txt`: › is what she sends, … its further lines, and ▸ a tap."""

import io
from pathlib import Path

import pdfplumber

from tests.harness import query

DAY = Path(__file__).with_name("day.txt")


def actions(transcript):
    found = []
    for line in transcript.splitlines():
        if line.startswith(("› ", "▸ ")):
            found.append(line)
        elif line.startswith("… "):
            found[-1] += f"\n{line}"
    return found


def shown(message):
    lines = [f"📎 {message.document[0]}"] if message.document else message.lines
    buttons = [" ".join(f"[{label}]" for label in message.buttons)] if message.buttons else []
    return [*lines, *buttons, *(" ".join(f"‹{word}›" for word in row) for row in message.keyboard or ())]


async def played(user, script):
    turns = []
    for action in script:
        text = action[2:].replace("\n… ", "\n")
        await (user.say(text) if action.startswith("›") else user.tap(text))
        turns.append("\n".join([action, *(line for message in user.replies for line in shown(message))]))
    return "\n\n".join(turns) + "\n"


async def test_a_day_in_a_village_library(bot, user):
    transcript = DAY.read_text(encoding="utf-8")
    script = actions(transcript)
    assert await played(user, script) == transcript
    assert len(script) <= 35

    everything = "SELECT label, count(*), sum(copies) FROM books LEFT JOIN classes c ON c.id = class_id GROUP BY label"
    assert query(bot.db, everything) == [("22.1", 1, 30), ("63.3", 8, 8), ("Р2", 12, 12)]
    pdf = next(message.document[1] for message in reversed(bot.api.shown[1]) if message.document)
    with pdfplumber.open(io.BytesIO(pdf)) as labels:
        assert sum(len(page.rects) for page in labels.pages) == 50
