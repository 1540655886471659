"""Tells labels that were copied from spines, «Лесков Л50», from books to store."""

from authorsign import SignError
from authorsign.lookup import Choices, SigningRules, resolve_readings
from authorsign.reading import is_page, read_message
from authorsign.shelf import SERIAL, Spine, as_printed, judge, may_hold_a_sign, spines_in
from authorsign.text import WORD

_SAMPLED = 8
_LONGEST_LABEL = 60
_CLASS_PREFIXES = "ДК"
_NEAR_MISSES = ("prefix", "swapped", "neighbour")


def are_labels(text: str, rules: SigningRules) -> bool:
    if not may_hold_a_sign(text) or ("\n" in text and is_page(text)):
        return False
    sample = spines_in(text)[:_SAMPLED]
    if any(spine.name or (not spine.sign and ";" in text) for spine in sample):
        # Among words, what looks like a sign with no name may be the class of a book, such as З211.
        sample = [spine for spine in sample if spine.name or not spine.sign]
    return 2 * sum(_is_label(spine, rules) for spine in sample) > len(sample)


def _is_label(spine: Spine, rules: SigningRules) -> bool:
    sign = spine.sign
    if not sign or len(spine.text) >= _LONGEST_LABEL or not (len(sign.digits) in (2, 3) or sign.letter == SERIAL):
        return False
    if not spine.name:
        return len(sign.small) < 3
    try:
        resolved = resolve_readings(read_message(spine.name, rules.edition), rules, Choices())
    except SignError:
        return False
    has_title = bool(resolved.result.book.title)
    if has_title and (spine.class_index or spine.text.count(";") > 1):
        return False
    letter = as_printed(sign, rules.edition, spine.name.isascii()).letter
    if not any(word[0].upper() == letter for word in WORD.findall(spine.name)):
        return not (has_title or spine.spaced or letter in _CLASS_PREFIXES)
    if (spine.spaced or (has_title and letter in _CLASS_PREFIXES)) and not spine.class_index:
        verdict = judge(sign, resolved, rules)
        return verdict.right or verdict.code in _NEAR_MISSES
    return True
