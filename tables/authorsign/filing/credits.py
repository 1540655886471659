"""What stands in a heading and is no author: an editor, a translator, an artist, or words for "nobody"."""

import re
from functools import lru_cache

from authorsign.text import WORD, is_a_slip, loose, phrases, traits, word_list

EDITOR = rf"\b{phrases('editors')}(?:\.|(?<=\.)|\b)"
# Without their dots, «Пер» and «Рис» are names.
CONTRIBUTOR = rf"\b{phrases('contributors')}(?:\.|(?<=[\w ]{{6}})(?<!\b\w{{3}})(?<!\b\w\w)\b)"
NO_AUTHOR = rf"\b{phrases('no-author-phrases')}\b"
_CREDIT = re.compile(CONTRIBUTOR, re.I)
_NO_AUTHOR = re.compile(rf"[\W\d_]*|\W?(?:{phrases('no-author')}\W{{0,2}}|{NO_AUTHOR}.*)", re.I)
_NOBODYS_WORDS = frozenset(map(loose, word_list("no-author-words")))
_LONG_WORD = 7


@lru_cache(maxsize=2048)
def names_nobody(text: str) -> bool:
    """A dash, «коллектив авторов» and the like in place of an author."""
    if _NO_AUTHOR.fullmatch(text):
        return True
    words = loose(text).split()
    return 1 < len(words) < 5 and not _NOBODYS_WORDS.isdisjoint(words) and all(map(_is_nobodys, words))


def _is_nobodys(word: str) -> bool:
    return word in _NOBODYS_WORDS or (len(word) >= _LONG_WORD and any(is_a_slip(word, one) for one in _NOBODYS_WORDS))


def without_contributors(text: str, language: str) -> tuple[str, bool]:
    """The rest of a heading, and whether its people may be contributors too, as after «ил. Иванов И., »."""
    if not _CREDIT.search(text):
        return text, False
    kept, is_after_a_credit = [], False
    for name in _names_in(text, language):
        credit = _CREDIT.search(name)
        if not credit:
            kept.append(name)
        elif WORD.search(name, credit.end()):
            # It comes before its name. After an author, it is of all the names that follow.
            kept.append(name[: credit.start()].rstrip("([ "))
            if WORD.search("".join(kept)):
                break
            is_after_a_credit = True
    return ",".join(filter(None, kept)).strip(), is_after_a_credit


def _names_in(text: str, language: str) -> list[str]:
    """Its parts between commas. Initials, a forename or a credit alone stay with the surname before them."""
    names: list[str] = []
    for part in re.split("[,;]", text):
        words = [word for word in WORD.findall(_CREDIT.sub("", part)) if len(word) > 2]
        follows_a_surname = bool(names) and len(names[-1].split()) == 1
        if names and (not words or (follows_a_surname and traits(words[0], language).forename)):
            names[-1] += f",{part}"
        else:
            names.append(part)
    return names
