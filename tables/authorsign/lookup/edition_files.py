"""Reads and checks the editions' TOML files. Most keys are the fields of `Edition`, which explains them.

The others:
    order       Its place in lists. The first edition is the default, and the first in a language is that language's.
    inherits    The edition that gives each of `_SETTINGS` that this file lacks. `holders` and `classics` are added to.
    rules_from  The edition whose `rules` and `remedies` it cites where it has none.
    rules.ID    The number of the rule in edition ID for each note's code.
    remedies    Its own rule for each kind of collision, and for `same-first-word-body`.
"""

import math
import tomllib
from collections.abc import Callable
from importlib.resources.abc import Traversable
from typing import Any

from authorsign.model import SERIAL, Edition, NoteCode, Rule
from authorsign.text import LANGUAGES, fold

_Values = dict[str, Any]
_Check = Callable[[Any], bool]


class EditionError(ValueError):
    def __init__(self, edition: str, fault: str) -> None:
        super().__init__(f"data/editions/{edition}.toml: {fault}")


def _is_text(value: object) -> bool:
    return isinstance(value, str)


def _is_number(value: object) -> bool:
    return type(value) is int and value > 0


def _is_names(value: object) -> bool:
    return isinstance(value, list) and all(map(_is_text, value))


def _table_of(check: _Check) -> _Check:
    return lambda value: isinstance(value, dict) and all(map(check, value.values()))


def _or_false(check: _Check) -> _Check:
    return lambda value: value is False or check(value)


_TEXT = _is_text, "text"
_NUMBER = _is_number, "a positive number"
_FLAG = (lambda value: isinstance(value, bool)), "true or false"
_NAMES = _table_of(_is_names), "a table of lists of names"
# What each key must be. An edition inherits these.
_SETTINGS: dict[str, tuple[_Check, str]] = {
    "language": (lambda value: value in LANGUAGES, f"one of {', '.join(LANGUAGES)}"),
    "table": (_or_false(_is_text), "a table's name or false"),
    "fallback": (_or_false(_is_text), "an edition's id or false"),
    "hyphen_after": _TEXT,
    "apostrophe": _TEXT,
    "own_letters": _TEXT,
    "full_alphabet": _FLAG,
    "tableless": (_table_of(_is_text), "a table of letters and their numbers as text"),
    "respells_russian": _FLAG,
    "latin_sign": (_or_false(lambda value: value == SERIAL), f'"{SERIAL}" or false'),
    "personal_signs": _FLAG,
    "holders": _NAMES,
    "most_authors": (_or_false(_is_number), "a positive number or false"),
    "last_surname": _FLAG,
    "biography_first": _FLAG,
    "biographer_initial": _FLAG,
    "classics": _NAMES,
    "volume_as_sign": _FLAG,
    "edition_marks": _FLAG,
    "prescribes_remedies": _FLAG,
    "remedies_from": _TEXT,
    "work_marks_from": _NUMBER,
    "shares_signs": _FLAG,
}
_KEYS = _SETTINGS | {
    "order": _NUMBER,
    "name": _TEXT,
    "short_name": _TEXT,
    "inherits": _TEXT,
    "rules_from": _TEXT,
    "rules": (_table_of(_table_of(_is_number)), "tables such as [rules.ID] of codes and rule numbers"),
    "remedies": (_table_of(_is_number), "a table of collisions and rule numbers"),
}
# TOML has no null, so false stands for it.
_NULLABLE = ("table", "fallback", "latin_sign", "most_authors")


def read_editions(data: Traversable) -> dict[str, Edition]:
    """The editions in a data folder, by their `order`. Those without one come last."""
    paths = [path for path in (data / "editions").iterdir() if path.name.endswith(".toml")]
    files = dict(map(_read_file, paths))
    for name, values in files.items():
        _check_references(name, values, files, data)
    ordered = sorted(files, key=lambda name: (files[name].get("order", math.inf), name))
    return {name: _edition(name, files) for name in ordered}


def _read_file(path: Traversable) -> tuple[str, _Values]:
    name = path.name.removesuffix(".toml")
    try:
        values = tomllib.loads(path.read_text(encoding="utf-8-sig"))
    except (tomllib.TOMLDecodeError, UnicodeDecodeError) as error:
        raise EditionError(name, f"not TOML in UTF-8: {error}") from None
    for key, value in values.items():
        if key not in _KEYS:
            raise EditionError(name, f"unknown key {key}; the keys are {', '.join(sorted(_KEYS))}")
        check, expected = _KEYS[key]
        if not check(value):
            raise EditionError(name, f"{key} must be {expected}, not {value!r}")
    return name, values


def _check_references(name: str, values: _Values, files: dict[str, _Values], data: Traversable) -> None:
    references = [(key, values.get(key)) for key in ("inherits", "rules_from", "remedies_from", "fallback")]
    references += [("rules", cited) for cited in values.get("rules", ())]
    for key, other in references:
        if other and other not in files:
            raise EditionError(name, f"{key} names {other}, and there is no such edition")
    if (table := values.get("table")) and not (data / "tables" / f"{table}.tsv").is_file():
        raise EditionError(name, f"table names {table}, and there is no data/tables/{table}.tsv")
    for numbers in values.get("rules", {}).values():
        if unknown := numbers.keys() - set(NoteCode):
            raise EditionError(name, f"rules has {min(unknown)}, which is not the code of a note")


def _lineage(name: str, files: dict[str, _Values], key: str) -> list[str]:
    """An edition and those that it takes from by this key, the most distant first."""
    names = [name]
    while parent := files[names[0]].get(key):
        if parent in names:
            raise EditionError(name, f"{key} goes round in a circle")
        names.insert(0, parent)
    return names


def _edition(name: str, files: dict[str, _Values]) -> Edition:
    settings: _Values = {}
    holders: dict[str, frozenset[str]] = {}
    classics: dict[str, frozenset[str]] = {}
    for ancestor in _lineage(name, files, "inherits"):
        values = files[ancestor]
        settings |= {key: value for key, value in values.items() if key in _SETTINGS}
        holders |= {fold(surname): _folded(given) for surname, given in values.get("holders", {}).items()}
        classics |= {index.lower(): _folded(surnames) for index, surnames in values.get("classics", {}).items()}
    for key in ("language", "table"):
        if key not in settings:
            raise EditionError(name, f"{key} is missing")
    settings |= {key: settings.get(key) or None for key in _NULLABLE}
    settings |= {"holders": holders, "classics": classics}
    own = files[name]
    shown = own.get("name", name)
    return Edition(name, shown, own.get("short_name", name), rules=_rules(name, files), **settings)


def _folded(names: list[str]) -> frozenset[str]:
    return frozenset(map(fold, names))


def _rules(name: str, files: dict[str, _Values]) -> dict[str, Rule]:
    rules: dict[str, Rule] = {}
    for ancestor in _lineage(name, files, "rules_from"):
        values = files[ancestor]
        for cited, numbers in [*values.get("rules", {}).items(), (ancestor, values.get("remedies", {}))]:
            rules |= {code: Rule(cited, number) for code, number in numbers.items()}
    return rules
