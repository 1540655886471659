"""Spells out the numeral that opens a title. Only its first word is needed."""

import re
from functools import lru_cache

from authorsign.text.cleaning import CYRILLIC, LETTER, capitalised
from authorsign.text.morphology import FUNCTION_WORDS, noun_form
from authorsign.text.words import word_list, word_table

_ARABIC = re.compile(rf"([0-9]{{1,3}}(?: 000)+(?![0-9])|[0-9]+)(?:-?({LETTER}+))?")
_ROMAN_WORD = re.compile(rf"([IVXLCDMХІУ]+)(?:-({LETTER}{{1,3}}))?(?!{LETTER}|-{LETTER}|')", re.I)
_ROMAN = re.compile("M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_ORDINAL_SUFFIX = re.compile("[ыоиіь]?й|[аь]?я|[оыиь]?е|є|о?го|о?му|[ыои]м|[ыи]х|у?ю|[вртмшг]?[аиое]|[тшгм]ий")
_NEXT_WORDS = re.compile(rf"[ .]*({LETTER}+)")

_BULGARIAN_ARTICLES = ("те", "ма", "мата")
_MONTHS = word_list("months")
_NUMERALS = {(row["language"], int(row["number"])): row for row in word_table("numerals")}
_GENDERS = word_table("numeral-genders")


def roman_value(text: str) -> int | None:
    """The value of a Roman numeral, which people also type with Cyrillic Х and І, and with У for V."""
    text = text.upper()
    if "У" in text and not re.search("[IІ]", text):
        return None
    text = text.translate(str.maketrans("ХІУ", "XIV"))
    if not text or not _ROMAN.fullmatch(text):
        return None
    values = [_ROMAN_VALUES[letter] for letter in text]
    return sum(-value if value < after else value for value, after in zip(values, [*values[1:], 0], strict=True))


def numeral_readings(title: str, language: str) -> tuple[str, list[str]]:
    """The numeral that opens a title and the words that it may be read as, likeliest first; or ("", [])."""
    if match := _ARABIC.match(title):
        digits = match[1].replace(" ", "")
        number = int(digits if digits[0] != "0" and len(digits) <= 12 else digits[0])
    elif (match := _ROMAN_WORD.match(title)) and _is_roman(match[1], title[match.end(1) :]):
        number = roman_value(match[1]) or 0
    else:
        return "", []
    suffix = (match[2] or "").lower()
    following = _NEXT_WORDS.match(title, match.end())
    noun = following[1].lower() if following else ""
    gender, singular = noun_form(noun, language) if noun and noun not in FUNCTION_WORDS else ("masc", False)
    if language == "bg" and suffix in _BULGARIAN_ARTICLES:
        # «2-те» is «двете»: a cardinal, with the article on its last word.
        word = _first_word(number, language, False, "femn" if suffix == "те" else "masc")
        return match[0], [capitalised(word + suffix * _leading_part(number)[1])]
    if len(suffix) > 3 and CYRILLIC.match(suffix):
        return match[0], [capitalised(_compound(number, suffix, language))]
    if _ORDINAL_SUFFIX.fullmatch(suffix) and not (language != "bg" and suffix in ("ти", "ми")):
        ordinal = True
        gender = "femn" if suffix[-1] in "аяю" else "neut" if suffix[-1] in "еоє" and "г" not in suffix else "masc"
    elif noun in _MONTHS:
        ordinal, gender = True, "masc" if language == "bg" else "neut"
    else:
        # «X съезд» and «5 класс» count in order; «XXV лет», «21 урок» and «1000 и одна ночь» count how many.
        ordinal = singular and not suffix and (number % 10 != 1 or number == 11 or not match[1][0].isdigit())
    kinds = (ordinal, not ordinal) if ordinal or number < 100 else (False,)
    words = [_first_word(number, language, kind, gender) for kind in kinds]
    if number == 2:
        words += [_first_word(number, language, False, other) for other in ("masc", "femn")]
    return match[0], [capitalised(word) for word in dict.fromkeys(words)]


def _is_roman(letters: str, rest: str) -> bool:
    letters = letters.upper()
    if roman_value(letters) is None or letters == "І" or (letters == "Х" and not rest):
        return False
    # «C», «CD» and «DC» are words, and so is the «I» of an English title.
    return bool(CYRILLIC.search(rest) or CYRILLIC.search(letters)) and (
        len(letters) > 2 or not set(letters) & set("CDM")
    )


@lru_cache(maxsize=1024)
def _first_word(number: int, language: str, ordinal: bool, gender: str) -> str:
    lead, exact = _leading_part(number)
    if lead != number and 1000 <= number < 1_000_000:
        gender = "femn"  # две тысячи
    elif not exact:
        gender = "masc"
    kind = "ordinal" if ordinal and exact else "cardinal"
    word = _NUMERALS[language, lead][kind]
    for forms in _GENDERS:
        fits = word.endswith(forms["masc"]) if kind == "ordinal" else word == forms["masc"]
        if fits and (forms["language"], forms["kind"]) == (language, kind):
            return word.removesuffix(forms["masc"]) + forms[gender]
    return word


def _leading_part(number: int) -> tuple[int, bool]:
    """The number that the first word names, and whether that is the whole of it."""
    lead, scale = number, 1
    while lead >= 1000:
        lead, scale = lead // 1000, scale * 1000
    lead = scale if lead == 1 else lead // 100 * 100 if lead >= 100 else lead // 10 * 10 if lead >= 20 else lead
    return lead, lead == number


def _compound(number: int, rest: str, language: str) -> str:
    """«50-летие» is «пятидесятилетие»: Russian and Ukrainian join the genitive."""
    lead, exact = _leading_part(number)
    word = _NUMERALS[language, lead]["compound"] or _first_word(number, language, False, "masc")
    return word + rest if exact else word
