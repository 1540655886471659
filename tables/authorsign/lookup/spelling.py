"""Respells a filing word as an edition requires, and then in the letters of its table."""

import re

from authorsign.filing import Filing, Step
from authorsign.model import Edition, ErrorCode, NoteCode, SignError
from authorsign.text import COLLATED, CYRILLIC, LATIN, RUSSIAN, WORD, capitalised, in_dictionary, nearest, traits

_OLD_LETTERS = str.maketrans("ѣѢѳѲѵѴ", "еЕфФиИ")
_OLD_PREFIX = re.compile("^(бе|во|в|и|ни|ра|ро|чере)з(?=[кпстфхцчшщ])", re.I)
_HARD_APOSTROPHE = re.compile("(?<=[бвгджзклмнпрстфхцчшщ])(?<!^[дл])'(?=[еёюя])", re.I)
_RUSSIAN_LETTERS = str.maketrans("ыЫэЭ", "иИеЕ")
_DOUBLE_CONSONANT = re.compile(r"([бвгджзклмнпрстфхцчшщ])\1+", re.I)
_UKRAINIAN = frozenset("іїєґ")


def respell(filing: Filing, edition: Edition) -> tuple[str, list[Step]]:
    """The filing word in the edition's spelling, and the rules that changed it."""
    word, steps = filing.word, []
    if "'" in word:
        hard = _HARD_APOSTROPHE.sub(edition.apostrophe, word) if edition.apostrophe else word
        steps.append(Step(NoteCode.APOSTROPHE_HARD if hard != word else NoteCode.APOSTROPHE_IGNORED))
        word = hard.replace("'", "")
    if (modern := _modernise(word, filing, edition)) != word:
        steps.append(Step(NoteCode.OLD_SPELLING, word))
        word = modern
    if edition.respells_russian and (bulgarian := _as_bulgarian(word, filing)) != word:
        steps.append(Step(NoteCode.RUSSIAN_SPELLING, word))
        word = bulgarian
    return capitalised(word), steps


def respelt_words(edition: Edition) -> str:
    """A pattern, in the syntax that JavaScript shares, for every word in lower case that `respell` may change.

    It leaves out those with an apostrophe or an obsolete letter.
    """
    patterns = [".ъ$", *([_OLD_PREFIX.pattern] if edition.language == "ru" else [])]
    return "|".join([_DOUBLE_CONSONANT.pattern, "[ыэ]|ь(?!о)", *patterns] if edition.respells_russian else patterns)


def _modernise(word: str, filing: Filing, edition: Edition) -> str:
    modern = word.translate(_OLD_LETTERS)
    if len(modern) > 1 and modern[-1] in "ъЪ":
        modern = modern[:-1]
    if edition.language == "ru" and _OLD_PREFIX.match(modern):
        # «Разсказы» is old spelling, but Безсонов is a living surname.
        changed = _OLD_PREFIX.sub(r"\1С" if modern.isupper() else r"\1с", modern)
        if modern != word or (
            not filing.person and in_dictionary(changed.replace("і", "и")) and not in_dictionary(word)
        ):
            modern = changed
    return modern


def _as_bulgarian(word: str, filing: Filing) -> str:
    """bg-1981 17, a rule for Russian books. Bulgarian doubles no consonant in a name, but does in other words."""
    if not (filing.person or _is_russian(filing.whole)):
        return word
    plain = re.sub("ь(?!о)", "", word.translate(_RUSSIAN_LETTERS), flags=re.I) or word
    if re.fullmatch("[бвгджзклмнпрстфхцчшщ]+", plain, re.I):
        return plain  # an abbreviation
    return _DOUBLE_CONSONANT.sub(r"\1", plain)


def _is_russian(title: str) -> bool:
    if re.search("[ыэё]|ь(?!о)", title, re.I):
        return True
    # A Bulgarian adjective may pass for a Russian short form, which has no part of speech here and is rare in titles.
    words = [traits(word, "ru") for word in WORD.findall(title)[:8] if len(word) > 3]
    return all(word.known and (word.part_of_speech or not word.common) for word in words) and any(
        word.nominative for word in words[:1]
    )


def table_spelling(word: str, edition: Edition) -> tuple[str, list[Step]]:
    """The word in lower case as it is looked up, and the letters that had to be read as others."""
    lower = word.lower().replace(" ", "").replace("ё", "е")
    steps: list[Step] = []
    if not RUSSIAN.issuperset(lower):
        kept = COLLATED if edition.full_alphabet else RUSSIAN
        changed = {letter: nearest(letter) for letter in lower if letter not in kept and nearest(letter) != letter}
        lower = "".join(changed.get(letter, letter) for letter in lower)
        if CYRILLIC.search(lower) and LATIN.search(lower):
            raise SignError(ErrorCode.MIXED_SCRIPT, word[:40])
        if not lower or not COLLATED.issuperset(lower):
            raise SignError(ErrorCode.NO_TABLE, word[:40])
        if changed and not lower.isascii():
            code = (
                NoteCode.UKRAINIAN_LETTERS
                if edition.own_letters and _UKRAINIAN.issuperset(changed)
                else NoteCode.NEAREST_LETTER
            )
            steps.append(Step(code, ", ".join(f"{letter} → {other}" for letter, other in changed.items())))
    if "й" in lower and not edition.full_alphabet:
        if "й" in lower[:4]:
            steps.append(Step(NoteCode.SHORT_I))
        lower = lower.replace("й", "и")
    return lower, steps
