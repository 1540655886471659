import os
import shutil
import subprocess
import sys

import pytest

from authorsign import EDITIONS, Rule
from authorsign.lookup import BY_LANGUAGE, DEFAULT, edition_named, remedy_rule
from authorsign.lookup.edition_files import EditionError, read_editions
from authorsign.shelf import Kind
from tests.cases import ROOT

CITY = """
name = "The city library's tables"
inherits = "ru"
table = "city"
hyphen_after = "Ш"

[holders]
"Шолохов" = ["Михаил"]

[rules.city]
hyphen = 4
"""
CITY_TABLE = "letter\tnumber\tsyllable\treserved_for\nШ\t11\tШ\nШ\t42\tШолохов\tШолохов, М.\n"


@pytest.fixture
def data(tmp_path):
    return shutil.copytree(ROOT / "tables" / "authorsign", tmp_path / "authorsign") / "data"


def test_the_order_and_the_defaults():
    assert EDITIONS == ("ru", "ru-1948", "bg-1981", "uk", "uk-2023")
    assert (DEFAULT, BY_LANGUAGE) == ("ru", {"ru": "ru", "uk": "uk", "bg": "bg-1981"})
    assert [edition_named(name).fallback for name in EDITIONS] == [None, None, None, None, "uk"]


def test_every_remedy_has_a_rule_to_cite():
    kinds = {*Kind, "same-first-word-body"} - {Kind.SAME_SERIAL}  # a free number is no mark, and cites nothing
    cited = {name: {remedy_rule(edition_named(name), kind).edition for kind in kinds} for name in EDITIONS}
    borrowing = {"ru", "ru-1948"}
    assert list(cited.values()) == [borrowing, {"ru-1948"}, {"bg-1981"}, borrowing, {"ru-1948"}]
    assert edition_named("uk").rules["hyphen"] == Rule("uk-2023", 3)


def test_an_edition_is_added_from_data_alone(data, tmp_path):
    (data / "editions" / "city.toml").write_text(CITY, encoding="utf-8")
    (data / "tables" / "city.tsv").write_text(CITY_TABLE, encoding="utf-8")

    def python(program, *arguments):
        environment = os.environ | {"PYTHONPATH": str(tmp_path), "PYTHONUTF8": "1"}
        command = [sys.executable, "-c", program, *arguments]
        return subprocess.run(command, env=environment, capture_output=True, encoding="utf-8", check=True).stdout

    library = "from authorsign import *; r = resolve('Михаил Шолохов', 'city'); print(r.sign, r.notes[-1].rule)"
    assert python(library) == "Ш-42 Rule(edition='city', number=4)\n"
    command = "from signbot.cli import main; main()"
    assert python(command, "sign", "--edition", "city", "Максим Шолохов; Стихи; 84") == "84 Ш-420\n"
    *_, city = read_editions(data).values()
    assert (city.name, city.short_name) == ("The city library's tables", "city")


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("language = ru", "not TOML in UTF-8: .*line 1"),
        ('inherits = "ru"\nhyphens = "З"', "unknown key hyphens; the keys are .*hyphen_after"),
        ('inherits = "ru"\nmost_authors = "3"', "most_authors must be a positive number or false, not '3'"),
        ('table = "ru"\nlanguage = "be"', "language must be one of ru, uk, bg"),
        ('table = "ru"', "language is missing"),
        ('inherits = "russian"', "inherits names russian, and there is no such edition"),
        ('inherits = "city"', "inherits goes round in a circle"),
        ('inherits = "ru"\ntable = "city"', "table names city, and there is no data/tables/city.tsv"),
        ('inherits = "ru"\n[rules]\nrow = 1', r"rules must be tables such as \[rules.ID\]"),
        ('inherits = "ru"\n[rules.city]\nrows = 1', "rules has rows, which is not the code of a note"),
    ],
)
def test_a_bad_file_is_named_with_its_fault(data, text, fault):
    (data / "editions" / "city.toml").write_text(text, encoding="utf-8")
    with pytest.raises(EditionError, match=f"^data/editions/city.toml: {fault}"):
        read_editions(data)
