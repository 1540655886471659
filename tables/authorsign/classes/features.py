"""What the fitted models see of a title and of a name. `python -m fitting.classes` fits them."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import pairwise

from authorsign.filing import TOKEN, word_of
from authorsign.text import FUNCTION_WORDS, lemma, loose

_MOST_WORDS = 16
_STEMS = (4, 5, 6, 8)
_INNER = 5
_ENDINGS = "аеиоуюяъ"


def words_in(title: str) -> list[str]:
    return TOKEN.findall(title[:400])[:_MOST_WORDS]


def stem_of(word: str) -> str:
    """The same in most of a word's forms, and often in the three languages."""
    plain = loose(word).replace(" ", "")
    return (plain.rstrip(_ENDINGS) if len(plain) > 3 else plain)[: _STEMS[-1]] or plain


@lru_cache(maxsize=1024)
def word_feature(word: str) -> str:
    return f":{loose(lemma(word))}"


def subject_features(words: Sequence[str]) -> set[str]:
    """What the words say, whether they are a title or a question."""
    stems = [stem_of(word) for word in words if word.lower() not in FUNCTION_WORDS]
    features = {f"={stem}" for stem in stems} | set(map(word_feature, words))
    features.update(f"{first[:5]} {second[:5]}" for first, second in pairwise(stems))
    features.update(f"{stem[:length]}-" for stem in stems for length in _STEMS[:-1] if len(stem) >= length)
    for word in map(loose, words):
        features.update(f"-{word[start : start + _INNER]}-" for start in range(2, len(word) - _INNER))
    return features


def title_features(words: Sequence[str], language: str) -> set[str]:
    """With the style, by which fiction is told even in words that no example has."""
    kinds = [word_of(word, language).kind for word in words]
    features = {"a title", f"words {min(len(words), 7)}", f"opens {' '.join(kinds[:2])}"}
    features.update(f"has {kind}" for kind in kinds)
    features.update(f"length {min(len(word), 14) // 2}" for word in words)
    features.update(f"ends {word[-3:].lower()}" for word in words)
    return features | subject_features(words)


def writer_feature(surname: str, forenames: Sequence[str]) -> str:
    """By which the model of subjects knows the authors of its examples."""
    return f"by {loose(surname)} {loose(forenames[0])[:1] if forenames else ''}".strip()


def name_features(surname: str, forenames: Sequence[str], words: Sequence[str], language: str) -> set[str]:
    """What tells a writer's country: the spelling of the name, and a little the words of the title."""
    padded = f"^{surname.lower()}$"
    features = {f"in {language}", *(f"={stem_of(word)}" for word in words)}
    if not surname:
        return features
    features.update((f"in {language} {padded[-3:]}", f"in {language} {padded[-4:]}"))
    features.update(padded[start : start + size] for size in (2, 3, 4, 5) for start in range(len(padded) - size + 1))
    features.add(f"surname is {word_of(surname, language).kind}")
    for name in map(str.lower, forenames[:2]):
        features.update([f"initial {name[0]}"] if name.endswith(".") else [f"called {loose(name)}", f"as {name[-2:]}"])
    features.add(f"forenames {min(len(forenames), 2)} {any(name.endswith('.') for name in forenames)}")
    return features
