"""What each edition prescribes. The rest of the code reads these values and never names an edition."""

from collections.abc import Mapping
from dataclasses import replace

from authorsign.model import Edition, ErrorCode, Rule, SignError


def _rules(edition: str, numbers: Mapping[int, str]) -> dict[str, Rule]:
    return {code: Rule(edition, number) for number, codes in numbers.items() for code in codes.split()}


_RU = Edition(
    id="ru",
    language="ru",
    table="ru",
    hyphen_after="ЗОЧ",
    apostrophe="ъ",
    tableless={"Ы": ""},
    personal_signs=True,
    volume_as_sign=True,
    rules=_rules(
        "ru",
        {
            1: "row author",
            2: "hyphen",
            3: "short-i apostrophe-hard",
            4: "previous-row",
            5: "holder holder-assumed zero",
            6: "double-surname",
            7: "first-author many-authors",
            8: "alias",
            9: "pseudonym",
            10: "title title-name",
            12: "numeral",
            13: "classic volume-sign",
            14: "corporate",
            15: "copy",
            16: "biography",
        },
    ),
)
_RU_1948 = Edition(
    id="ru-1948",
    language="ru",
    table="ru-1948",
    hyphen_after="ЗО",
    apostrophe="ъ",
    most_authors=None,
    classics="123",
    edition_marks=True,
    prescribes_remedies=True,
    rules=_rules(
        "ru-1948",
        {
            1: "row author",
            2: "short-i apostrophe-hard",
            3: "hyphen",
            5: "previous-row",
            6: "double-surname",
            7: "first-author",
            8: "surname-guess",
            9: "old-spelling",
            10: "alias",
            13: "namesake",
            14: "other-word",
            15: "pseudonym",
            16: "biography",
            18: "volume",
            19: "title",
            22: "numeral",
            23: "same-first-word",
            24: "same-author",
            25: "edition-mark",
            27: "classic",
            28: "corporate",
            29: "same-first-word-body",
            30: "copy",
        },
    ),
)
_BG_1981 = Edition(
    id="bg-1981",
    language="bg",
    table="bg-1981",
    hyphen_after="ЗО",
    tableless={"Ъ": ""},
    respells_russian=True,
    latin_sign="+Л",
    personal_signs=True,
    prescribes_remedies=True,
    work_marks_from=11,
    shares_signs=True,
    rules=_rules(
        "bg-1981",
        {
            1: "row author previous-row other-word",
            2: "short-i bare-letter",
            4: "hyphen",
            7: "first-author many-authors",
            8: "corporate same-first-word-body",
            9: "holder holder-assumed zero",
            10: "namesake",
            11: "title same-first-word",
            12: "same-author",
            13: "volume",
            14: "copy",
            15: "classic",
            16: "biography",
            17: "russian-spelling",
            18: "latin-sign",
        },
    ),
)
_UK_SPELLING = _rules("uk-2023", {3: "hyphen", 7: "letter-eleven", 8: "apostrophe-ignored"})
_UK = replace(
    _RU,
    id="uk",
    language="uk",
    hyphen_after="ЗІЇОЧ",
    apostrophe="",
    own_letters="іїєґ",
    tableless=dict.fromkeys("ЪЫЬ", "11"),
    personal_signs=False,
    rules={**_RU.rules, **_UK_SPELLING},
)
_UK_2023 = replace(
    _UK,
    id="uk-2023",
    table=None,
    own_letters="",
    full_alphabet=True,
    biographer_initial=False,
    rules=_UK_SPELLING
    | _rules("uk-2023", {1: "row author", 2: "previous-row", 4: "title", 6: "numeral", 9: "biography title-name"}),
)

_BY_ID = {edition.id: edition for edition in (_RU, _RU_1948, _BG_1981, _UK, _UK_2023)}
EDITIONS = tuple(_BY_ID)
BY_LANGUAGE = {"ru": _RU.id, "uk": _UK.id, "bg": _BG_1981.id}
DEFAULT = _RU.id


def edition_named(name: str) -> Edition:
    if name not in _BY_ID:
        raise SignError(ErrorCode.UNKNOWN_EDITION, name)
    return _BY_ID[name]


def remedy_rule(edition: Edition, code: str) -> Rule:
    """An edition without a remedy of its own borrows that of 1948."""
    return edition.rules.get(code) or _RU_1948.rules[code]
