"""What the Russian and Ukrainian dictionaries, and the endings of surnames, say about a word."""

import re
from dataclasses import dataclass, replace
from functools import cache, lru_cache
from typing import Any

from authorsign.text.alphabet import loose
from authorsign.text.cleaning import CYRILLIC, capitalised
from authorsign.text.words import word_list

_NAME_TAGS = frozenset({"Name", "Surn", "Patr"})
_PATRONYMIC = re.compile(r"\w{2,}(?:[оеє]вич|[оеіїє]вна|ичн?а)$|\w+[ьм]ич$|(?:оглы|кызы|улы)$")
_SURNAME_ENDING = re.compile(
    r"\w{2,}(?:[оеёє]ва?|[сцз]ь?к(?:ий|ая|ой|и|а|ие)|[еє]нко|[чщ]ук|[нл]юк|швили|дзе|вич|ишин)$"
)
_WEAK_SURNAME_ENDING = re.compile(r"\w{2,}(?:[иіы]на?|[ії]в|ых|ець)$")
# There is no Bulgarian dictionary: articles and suffixes mark a word as an ordinary one.
_BULGARIAN_ENDING = re.compile(r"\w{2,}(?:ата|ята|ите|ият|ето|ото|ът|ние|ния|ане|ене|ство|ция|гия|ост|[^аеиоу]н[ио])$")
_SURNAME_CASES = (
    (r"(?<=[сцз]к)(?:ого|ому|ом|им)$", "ий"),
    (r"(?<=[сцз]ьк)(?:ого|ому|им)$", "ий"),
    (r"(?<=[сцз]к)(?:ой|ую)$", "ая"),
    (r"(?<=[оеиі][вн])(?:ой|ої)$", "а"),
    (r"(?<=[оеиі][вн])(?:а|у|е|ым|им)$", ""),
    (r"(?<=[еє]нк)(?:а|у|ом|ові)$", "о"),
)
_PARTS_OF_SPEECH = {"ADJF": "adjective", "PRTF": "adjective", "NOUN": "noun", "VERB": "verb", "INFN": "verb"}
_FORMS = ("plur", "masc", "femn", "neut")
FUNCTION_WORDS = word_list("function-words")


@dataclass(frozen=True, slots=True)
class Traits:
    """What a word, read as a nominative, can be."""

    known: bool = False
    given: bool = False
    weak_given: bool = False
    """A given name that is more often an ordinary word (Роман, Вера)."""
    surname: bool = False
    patronymic: bool = False
    place: bool = False
    common: bool = False
    nominative: bool = False
    organisation: bool = False
    ending: int = 0
    """How much its ending looks like a surname's: 0, 1 or 2."""
    forename: bool = False
    """A given name by the dictionary or by the list of forenames."""
    declined_name: bool = False
    """A name in another case than the nominative."""
    part_of_speech: str = ""
    """Of its likeliest reading as an ordinary word."""
    form: str = ""
    """The gender or the plural of that reading, if it may be a nominative."""

    @property
    def surname_like(self) -> bool:
        return self.surname or (self.ending > 0 and not self.given and not self.place)

    @property
    def name_like(self) -> bool:
        """Nothing speaks against its being part of a name."""
        return self.forename or self.surname or self.patronymic or not (self.known or self.common) or self.ending == 2


@cache
def _analyzer(language: str) -> Any:
    from pymorphy3 import MorphAnalyzer, units

    # Guesses about unknown words are left out: they take foreign surnames for given names.
    analyzer = MorphAnalyzer(lang=language, units=[units.DictionaryAnalyzer()])
    # Ranking takes half of the time of a look-up, so it is done only where the order matters.
    analyzer.ranker, analyzer.prob_estimator = analyzer.prob_estimator, None
    return analyzer


def _parses(word: str, language: str, ranked: bool = True) -> list[Any]:
    """Those of a name are always ranked, likeliest first."""
    if not CYRILLIC.match(word) or len(word) > 40:
        return []
    for analyzer in map(_analyzer, ("uk", "ru") if language == "uk" or re.search("[іїєґ]", word) else ("ru",)):
        if parses := analyzer.parse(word):
            ranked = len(parses) > 1 and (ranked or any("Name" in parse.tag.grammemes for parse in parses))
            if ranked and analyzer.ranker:
                parses = analyzer.ranker.apply_to_parses(word, word, parses)
                return [analyzer._result_type(*parse) for parse in parses]
            return list(parses)
    return []


@cache
def _forenames() -> frozenset[str]:
    return frozenset(map(loose, word_list("forenames")))


def is_listed_forename(word: str) -> bool:
    return loose(word) in _forenames()


def traits(word: str, language: str) -> Traits:
    return _traits(word.lower(), language)


@lru_cache(maxsize=8192)
def _traits(word: str, language: str) -> Traits:
    if "-" in word:
        first, second = (traits(part, language) for part in word.split("-")[:2])
        return replace(first, surname=True) if second.surname_like and not first.forename else first
    parses = _parses(word, language, ranked=False)
    tagged = [(parse.tag.grammemes, parse.score) for parse in parses]
    nominatives = [(tags, score) for tags, score in tagged if "nomn" in tags and "Abbr" not in tags]
    given = sum(score for tags, score in nominatives if "Name" in tags and "plur" not in tags)
    ordinary = [(tags, score) for tags, score in tagged if not tags & _NAME_TAGS and "Geox" not in tags]
    surname = any("Surn" in tags for tags, _ in nominatives)
    ending = 2 if _SURNAME_ENDING.match(word) else 1 if _WEAK_SURNAME_ENDING.match(word) else 0
    oblique_name = not nominatives and any(tags & {"Surn"} for tags, _ in tagged)
    if oblique_name or (not surname and any("nomn" in tags for tags, _ in ordinary)):
        ending = 0 if not word.endswith(("ов", "ев")) or nominatives else ending
    is_given = any("Name" in tags and "plur" not in tags for tags, _ in nominatives)
    likeliest = next((tags for tags, _ in ordinary if "nomn" in tags), ordinary[0][0] if ordinary else ())
    return Traits(
        known=bool(parses) and (bool(nominatives) or bool(ordinary) or oblique_name),
        given=is_given,
        weak_given=given < sum(score for tags, score in ordinary if "nomn" in tags),
        surname=surname,
        patronymic=any("Patr" in tags for tags, _ in nominatives) or (not parses and bool(_PATRONYMIC.match(word))),
        place=any("Geox" in tags for tags, _ in nominatives),
        common=bool(ordinary) or word in FUNCTION_WORDS or (language == "bg" and bool(_BULGARIAN_ENDING.match(word))),
        nominative=bool(nominatives),
        organisation=any({"Orgn", "Abbr"} <= tags for tags, _ in tagged) and not (surname or given or ending),
        ending=ending,
        forename=is_given or is_listed_forename(word),
        declined_name=any(tags & _NAME_TAGS and "nomn" not in tags and "Fixd" not in tags for tags, _ in tagged),
        part_of_speech=next((name for tag, name in _PARTS_OF_SPEECH.items() if tag in likeliest), ""),
        form=next((form for form in _FORMS if form in likeliest), "") if "nomn" in likeliest else "",
    )


def is_proper_noun(word: str) -> bool:
    """Whether the dictionary knows it only as the name of a person or a place."""
    parses = _parses(word.lower(), "ru", ranked=False)
    return bool(parses) and all(parse.tag.grammemes & {*_NAME_TAGS, "Geox"} for parse in parses)


def in_dictionary(word: str) -> bool:
    return bool(_parses(word.lower(), "ru", ranked=False))


def lemma(word: str) -> str:
    """The dictionary form of a Russian or Ukrainian word; any other as it is."""
    parses = _parses(word.lower(), "ru")
    return str(parses[0].normal_form) if parses else word.lower()


def name_forms(word: str, language: str, tag: str, feminine: bool | None = None) -> list[str]:
    """The nominatives of a word read as a given name ("Name") or a surname ("Surn") in any case, likeliest first."""
    word = word.lower()
    parses = [p for p in _parses(word, language) if tag in p.tag.grammemes and "plur" not in p.tag.grammemes]
    # Without a given name to tell, «Есенина» in a title is more often his genitive than her nominative.
    parses.sort(key=lambda parse: ("femn" in parse.tag.grammemes) != bool(feminine))
    forms = [form.word for parse in parses if (form := parse.inflect({"nomn"}))]
    return [capitalised(form) for form in dict.fromkeys(forms)]


def is_feminine_name(word: str, language: str) -> bool:
    names = [parse.tag.grammemes for parse in _parses(word.lower(), language) if "Name" in parse.tag.grammemes]
    return bool(names) and "femn" in names[0]


def surname_by_ending(word: str, language: str, feminine: bool | None) -> str | None:
    """The nominative of a surname that the dictionary lacks, if its ending is a surname's."""
    if language != "bg":
        for ending, nominative in _SURNAME_CASES:
            if not (feminine and word.lower().endswith("а")) and re.search(ending, word.lower()):
                return capitalised(re.sub(ending, nominative, word.lower()))
    return capitalised(word.lower()) if traits(word, language).ending else None


@lru_cache(maxsize=1024)
def noun_form(word: str, language: str) -> tuple[str, bool]:
    """The gender of a word, and whether it is a nominative singular, as after an ordinal."""
    word = word.lower()
    parses = _parses(word, language) if language != "bg" else []
    for parse in parses:
        tags = parse.tag.grammemes
        if gender := next((name for name in ("masc", "femn", "neut") if name in tags), None):
            return gender, "nomn" in tags and "plur" not in tags
        if tags & {"NOUN"} and (lemma := parse.normal_form) != word:
            return noun_form(lemma, language)[0], False
    if parses:
        return "masc", False
    gender = "femn" if word.endswith(("и", "ина", "ица")) else "neut" if word.endswith(("о", "е")) else "masc"
    return gender, language == "bg" and not word.endswith(("и", "а", "я", "е"))
