"""A question of how many: which copies are to be counted, and which of her conditions cannot be heeded."""

import re

from signbot import clock
from signbot.accession import LONGEST_WORDS
from signbot.remarks import WORDS, period_in
from signbot.requests import Count, Counted
from signbot.understanding.copies import talk_in
from signbot.understanding.tagger import BOOK, Label, Tagging
from signbot.understanding.values import classes_in, name_in

_CAME = re.compile(WORDS["came"], re.I)
_GONE = re.compile(f"{WORDS['write off']}|{WORDS['reason']}", re.I)
_REASON = re.compile(WORDS["reason"], re.I)
_PURPOSE = re.compile(WORDS["report"], re.I)
"""What she needs the count for is no condition."""
_CONDITIONS = (Label.NOTE, Label.PRICE, Label.YEAR, Label.PUBLISHER, Label.AGE, Label.INVENTORY, Label.SIGN)


def count_asked_in(tagging: Tagging) -> Count:
    talk = talk_in(tagging)
    filler = " ".join(tagging.texts(Label.FILLER))
    period, came, gone = period_in(talk, clock.today()), _CAME.search(filler), _GONE.search(filler)
    start, end = period.place
    spans = [span for span in tagging.having(*_CONDITIONS) if not start <= span.tokens[0].start < end]
    conditions = (_CAME.sub("", tagging.text(span).replace(talk[start:end], "")).strip(" ?!") for span in spans)
    unheeded = [text for text in conditions if text and not _PURPOSE.search(text)]
    unheeded += [talk[start:end]] if period.is_unread else []
    labels = classes_in(tagging)
    unheeded += labels[1:]
    if gone and (came or _REASON.fullmatch(gone[0])):
        unheeded.append(gone[0])  # a second count, or one reason of many
    if gone and not came:
        what = Counted.WRITTEN_OFF
    else:
        what = Counted.ARRIVED if came or period.since or period.until else Counted.ON_HAND
    query = " ".join(name_in(tagging, span) for span in tagging.having(*BOOK)).strip("?!")
    words = ", ".join(text.strip("?!") for text in unheeded)[:LONGEST_WORDS]
    return Count(what, labels[0] if labels else None, query, period.since, period.until, words)
