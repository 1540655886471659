import re
from collections import Counter
from importlib.resources import files

import pytest
from fluent.syntax import ast, parse, visitor

from authorsign import EDITIONS, BookType
from authorsign.lookup import ErrorCode, NoteCode
from authorsign.shelf.collisions import Kind, WorkMarks
from signbot.files.labels import SHEETS
from signbot.language import LANGUAGES, translator
from signbot.understanding import COMMANDS
from tests.cases import ROOT

PATHS = [path for top in ("bot", "tables") for kind in ("*.py", "*.html") for path in (ROOT / top).rglob(kind)]
SOURCE = "\n".join(path.read_text(encoding="utf-8") for path in PATHS)
PLURALS = {"ru": {"one", "few", "many"}, "uk": {"one", "few", "many"}, "bg": {"one", "other"}, "en": {"one", "other"}}


class Parts(visitor.Visitor):
    def __init__(self, message):
        self.variables, self.forms = set(), set()
        self.visit(message)

    def visit_VariableReference(self, node):
        self.variables.add(node.id.name)

    def visit_Variant(self, node):
        self.forms.add(getattr(node.key, "name", "0"))
        self.generic_visit(node)


def catalogue(language):
    body = parse((files("signbot") / "locales" / f"{language}.ftl").read_text(encoding="utf-8")).body
    assert [entry.content for entry in body if isinstance(entry, ast.Junk)] == []
    messages = [entry for entry in body if isinstance(entry, ast.Message)]
    assert [name for name, times in Counter(entry.id.name for entry in messages).items() if times > 1] == []
    return {entry.id.name: Parts(entry) for entry in messages}


@pytest.mark.parametrize("language", LANGUAGES)
def test_no_translation_is_missing(language):
    ours, english = catalogue(language), catalogue("en")
    assert {key: parts.variables for key, parts in ours.items()} == {key: p.variables for key, p in english.items()}
    counted = [key for key, parts in english.items() if "one" in parts.forms]
    assert [key for key in counted if ours[key].forms - {"0"} != PLURALS[language]] == []


def test_every_message_that_the_code_names_exists():
    named = set(re.findall(r'(?:\bt|\.plain|RefusalError)\(\s*["\']([a-z-]+[a-z])["\']', SOURCE))
    named |= set(re.findall(r'RefusedRequestError\([0-9]+, "([a-z-]+)"', SOURCE))
    named |= {f"file-{code}" for code in re.findall(r'FileError\("([a-z-]+)"', SOURCE)}
    # No reply carries these two: the bot offers only known editions, and words a table without rows in its own way.
    errors = set(ErrorCode) - {ErrorCode.UNKNOWN_EDITION, ErrorCode.NO_ROWS}
    errors |= set(re.findall(r'SignError\("([a-z-]+)"', SOURCE))
    families = {
        "error": errors,
        "note": NoteCode,
        "edition edition-short": EDITIONS,
        "type type-long": BookType,
        "collision remark": Kind,
        "marks": WorkMarks,
        "command": COMMANDS,
        "paper": SHEETS,
    }
    named |= {
        f"{prefix}-{name}" for prefixes, names in families.items() for prefix in prefixes.split() for name in names
    }
    assert len(named) > 250
    assert named - set(catalogue("en")) == set()


@pytest.mark.parametrize(
    ("language", "forms"),
    [
        ("ru", ["1 экземпляр.", "2 экземпляра.", "11 экземпляров.", "21 экземпляр."]),
        ("uk", ["1 примірник.", "2 примірники.", "11 примірників.", "21 примірник."]),
        ("bg", ["1 екземпляр.", "2 екземпляра.", "11 екземпляра.", "21 екземпляра."]),
        ("en", ["1 copy.", "2 copies.", "11 copies.", "21 copies."]),
    ],
)
def test_plural_forms(language, forms):
    assert [translator(language).plain("card-copies", count=count) for count in (1, 2, 11, 21)] == forms
