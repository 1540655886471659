"""What a row that is known to be a heading says of the books under it: their class, or their grade."""

import re

from authorsign.shelf import is_sign, shelf_mark
from signbot.files.contents.class_cells import grade_in, has_shape

_LABEL = re.compile(r"^(?:(?:раздел|розділ|дял|отдел|відділ|[иі]ндекс|шифр|сигнатура|сигн|ббк|удк)\b[ :.№]*)*", re.I)
_INDEX_FIRST = re.compile(r"(?P<index>\S*[0-9)]\S*?)[.:]? (?:[-–—] )?[«\"(]?[^\W\d_].*")
_INDEX_LAST = re.compile(r".+?(?: \(| [-–—] |[.,:] | (?=ББК|УДК))(?:ББК|УДК)?[ :]*(?P<index>[0-9]\S*)")


def bare(text: str) -> str:
    return text.strip("#*=_~-–— :.[]")


def heading_grade(text: str) -> str:
    return grade_in(bare(text), named=True)


def lone_call_number(text: str) -> tuple[str, str] | None:
    """The class and the sign of a line that has nothing else. Either may be missing."""
    rest = _LABEL.sub("", bare(text), count=1)
    if not rest or len(rest) > 70:
        return None
    if is_sign(rest):
        return "", rest
    class_index, sign = shelf_mark(rest)
    return (class_index, sign) if has_shape(class_index) and len(sign) < 16 else None


def heading_class(text: str) -> str:
    """The index in «84 Художественная литература» and the like, or what could be one."""
    rest = _LABEL.sub("", bare(text)[:200], count=1)
    found = _INDEX_FIRST.fullmatch(rest) or _INDEX_LAST.fullmatch(rest)
    index = found["index"] if found else ""
    index = index[:-1] if index.count(")") > index.count("(") else index
    return index if has_shape(index) else ""
