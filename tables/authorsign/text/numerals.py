"""Spells out the numeral that opens a title. Only its first word is needed."""

import re
from functools import lru_cache

from authorsign.text.cleaning import CYRILLIC, LETTER, capitalised
from authorsign.text.morphology import FUNCTION_WORDS, noun_form

_ARABIC = re.compile(rf"([0-9]{{1,3}}(?: 000)+(?![0-9])|[0-9]+)(?:-?({LETTER}+))?")
_ROMAN_WORD = re.compile(rf"([IVXLCDMХІУ]+)(?:-({LETTER}{{1,3}}))?(?!{LETTER}|-{LETTER}|')", re.I)
_ROMAN = re.compile("M{0,3}(?:CM|CD|D?C{0,3})(?:XC|XL|L?X{0,3})(?:IX|IV|V?I{0,3})")
_ROMAN_VALUES = {"I": 1, "V": 5, "X": 10, "L": 50, "C": 100, "D": 500, "M": 1000}
_ORDINAL_SUFFIX = re.compile("[ыоиіь]?й|[аь]?я|[оыиь]?е|є|о?го|о?му|[ыои]м|[ыи]х|у?ю|[вртмшг]?[аиое]|[тшгм]ий")
_MONTH = re.compile(
    "(?:январ|феврал|апрел|ма|июн|июл|сентябр|октябр|ноябр|декабр)я|марта|августа|лютого|листопада|"
    "(?:січ|берез|квіт|трав|черв|лип|серп|верес|жовт|груд)ня|(?:яну|февру)ари|март|април|май|ю[нл]и|август|"
    "(?:септе|окто|ное|деке)мври"
)
_NEXT_WORDS = re.compile(rf"[ .]*({LETTER}+)")

# num2words has no Bulgarian. Each line: the number, its cardinal and its masculine ordinal.
_BULGARIAN = {
    int(number): (cardinal, ordinal)
    for number, cardinal, ordinal in map(
        str.split,
        """0 нула нулев, 1 един първи, 2 два втори, 3 три трети, 4 четири четвърти, 5 пет пети, 6 шест шести,
        7 седем седми, 8 осем осми, 9 девет девети, 10 десет десети, 11 единадесет единадесети,
        12 дванадесет дванадесети, 13 тринадесет тринадесети, 14 четиринадесет четиринадесети,
        15 петнадесет петнадесети, 16 шестнадесет шестнадесети, 17 седемнадесет седемнадесети,
        18 осемнадесет осемнадесети, 19 деветнадесет деветнадесети, 20 двадесет двадесети, 30 тридесет тридесети,
        40 четиридесет четиридесети, 50 петдесет петдесети, 60 шестдесет шестдесети, 70 седемдесет седемдесети,
        80 осемдесет осемдесети, 90 деветдесет деветдесети, 100 сто стотен, 200 двеста двестотен,
        300 триста тристотен, 400 четиристотин четиристотен, 500 петстотин петстотен, 600 шестстотин шестстотен,
        700 седемстотин седемстотен, 800 осемстотин осемстотен, 900 деветстотин деветстотен, 1000 хиляда хиляден,
        1000000 милион милионен, 1000000000 милиард милиарден""".split(","),
    )
}
_ZERO = {"ru": ("ноль", "нулевой"), "uk": ("нуль", "нульовий")}
_GENDERED = {
    "ru": {"один": ("одна", "одно"), "два": ("две", "два")},
    "uk": {"один": ("одна", "одне"), "два": ("дві", "два")},
    "bg": {"един": ("една", "едно"), "два": ("две", "две")},
}
_ORDINAL_ENDINGS = {
    "ru": (("ий", "ья", "ье"), ("ый", "ая", "ое"), ("ой", "ая", "ое")),
    "uk": (("ій", "я", "є"), ("ий", "а", "е")),
    "bg": (("ен", "на", "но"), ("и", "а", "о")),
}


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
    if len(suffix) > 3 and CYRILLIC.match(suffix):
        return match[0], [capitalised(_compound(number, suffix, language))]
    if _ORDINAL_SUFFIX.fullmatch(suffix) and not (language != "bg" and suffix in ("ти", "ми")):
        ordinal = True
        gender = "femn" if suffix[-1] in "аяю" else "neut" if suffix[-1] in "еоє" and "г" not in suffix else "masc"
    elif _MONTH.fullmatch(noun):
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
    ordinal = ordinal and exact
    if language == "bg":
        word = _BULGARIAN[lead][ordinal]
    elif not lead:
        word = _ZERO[language][ordinal]
    else:
        from num2words import num2words

        # Its last word: num2words says «одна тысяча», which would file under the wrong letter.
        word = num2words(lead, lang=language, to="ordinal" if ordinal else "cardinal").split()[-1]
    if gender == "masc":
        return word
    form = int(gender == "neut")
    for ending, *others in _ORDINAL_ENDINGS[language] if ordinal else ():
        if word.endswith(ending):
            return word.removesuffix(ending) + others[form]
    return _GENDERED[language].get(word, (word, word))[form]


def _leading_part(number: int) -> tuple[int, bool]:
    """The number that the first word names, and whether that is the whole of it."""
    lead, scale = number, 1
    while lead >= 1000:
        lead, scale = lead // 1000, scale * 1000
    lead = scale if lead == 1 else lead // 100 * 100 if lead >= 100 else lead // 10 * 10 if lead >= 20 else lead
    return lead, lead == number


def _compound(number: int, rest: str, language: str) -> str:
    """«50-летие» is «пятидесятилетие»: Russian and Ukrainian join the genitive."""
    word = _first_word(number, language, False, "masc")
    lead, exact = _leading_part(number)
    if language == "bg" or lead in (0, 90, 100) or lead >= 1000:
        return word + rest * exact
    if lead == 1:
        return "одно" + rest
    if language == "uk":
        stem = {2: "дво", 3: "три", 4: "чотири", 7: "семи", 8: "восьми", 40: "сорока"}.get(lead)
        word = stem or word.replace("шість", "шесть").removesuffix("ь") + "и"
    else:
        from num2words import num2words

        word = num2words(lead, lang=language, case="g")
    return word + rest * exact
