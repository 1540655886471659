"""Reads examples/*.txt, whose README gives their format."""

import re
from collections import defaultdict
from pathlib import Path
from random import Random

LANGUAGES = ("ru", "uk", "bg", "en")
_CHOICE = re.compile("<([^<>]*)>")


def groups_of(language: str) -> dict[str, list[str]]:
    """The lines under each header. A list's header begins with a colon, and any other is an intent."""
    groups: dict[str, list[str]] = defaultdict(list)
    header = ""
    paths = sorted((Path(__file__).parent / "examples").glob(f"{language}*.txt"))
    for line in "\n".join(path.read_text(encoding="utf-8") for path in paths).splitlines():
        if line.startswith("["):
            header = line.strip("[]")
        elif line and not line.startswith("# "):
            groups[header].append(line)
    return groups


def chosen(line: str, chance: Random) -> str:
    """The line with one of each `<a|b>`, and a digit for each `#`."""
    line = _CHOICE.sub(lambda choice: chance.choice(choice[1].split("|")), line)
    return re.sub("#", lambda _: str(chance.randrange(10)), line)
