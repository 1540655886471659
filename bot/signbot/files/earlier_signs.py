"""What becomes of the signs that a file has already: hers, ours from an earlier table, and hers typed over ours."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace

from authorsign.shelf import MOST_CHARACTERS, is_class, read_sign
from signbot.files.audit import Audited, LibrarySettings, sign_one
from signbot.files.contents.rows import Listed
from signbot.files.own_columns import OwnCells
from signbot.language import LANGUAGES, Translator, translator
from signbot.records import joined_notes
from signbot.richtext import short


@dataclass(slots=True)
class EarlierSigns:
    t: Translator
    on_spines: bool | None
    """What she has said of them all. Until she does, those of her own column are on the spines, and ours are not."""
    typed: set[int] = field(default_factory=set)
    """By `Listed.key`: the books whose signs she has typed over ours."""
    given: int = 0
    """How many books have a sign in a column of hers."""
    _before: dict[int, tuple[str, str]] = field(default_factory=dict)
    """The class and the sign of each book that is signed anew."""

    def sign(self, listed: Listed, cells: OwnCells | None, home: str, settings: LibrarySettings) -> Audited:
        """`cells` are those of our own columns in its row. `home` is the class of a book that has none even there."""
        self.given += bool(listed.recorded and not listed.details)
        if cells is None:
            return self._as_listed(_in_class(listed, home), settings)
        cells = cells.of_book(listed.part)
        class_index, sign = self._before[listed.key] = cells.class_and_sign
        listed = _in_class(listed, cells.guess if is_class(cells.guess) else class_index or home)
        listed.note = joined_notes(listed.note, cells.her_words)
        typed = _typed_in(cells, listed.recorded)
        if self.on_spines and not listed.recorded:
            listed.recorded = typed or cells.sign or sign
        elif typed and _bare(typed) != _bare(str(sign_one(replace(listed, recorded=""), settings, self.t).sign)):
            return self._as_typed(listed, typed, settings)
        return self._as_listed(listed, settings)

    def _as_listed(self, listed: Listed, settings: LibrarySettings) -> Audited:
        if self.on_spines is not False or listed.details or not listed.recorded:
            return sign_one(listed, settings, self.t)
        item = sign_one(replace(listed), settings, self.t)
        if item.verdict != "differs":
            return _unprinted(item)
        self._before[listed.key] = "", listed.recorded
        return sign_one(replace(listed, recorded=""), settings, self.t)

    def _as_typed(self, listed: Listed, typed: str, settings: LibrarySettings) -> Audited:
        item = sign_one(replace(listed, recorded=typed), settings, self.t)
        if not (sign := item.record.entry.sign if item.record else read_sign(typed)):
            return item
        if item.verdict == "differs":
            item.remark = self.t.plain("card-differs", sign=str(item.sign))
        item.sign = sign
        item.add_remark(self.t.plain("remark-typed", sign=str(sign)))
        self.typed.add(listed.key)
        del self._before[listed.key]
        is_on_its_spine = self.on_spines is not False and _bare(typed) == _bare(listed.recorded)
        return item if is_on_its_spine else _unprinted(item)

    def changes(self, items: Iterable[Audited]) -> Iterator[tuple[Audited, str]]:
        """Remarks on each call number that has changed, and yields the books with new signs, each with its old one."""
        for item in items:
            class_index, sign = self._before.get(item.listed.key, ("", ""))
            is_resigned = bool(sign) and _bare(sign) not in map(_bare, [str(item.sign), *item.label])
            if is_resigned or class_index not in ("", *item.label[:1]):
                item.add_remark(self.t.plain("remark-was", label=short(f"{class_index} {sign}".strip())))
            if is_resigned and item.sign:
                yield item, sign


def _bare(sign: str) -> str:
    return sign.replace(" ", "").replace("-", "")


def _in_class(listed: Listed, label: str) -> Listed:
    if label and listed.is_classless and len(label) <= MOST_CHARACTERS:
        listed.book = replace(listed.book, class_index=label)
        listed.readings = tuple(replace(one, book=replace(one.book, class_index=label)) for one in listed.readings)
    return listed


def _typed_in(cells: OwnCells, recorded: str) -> str:
    """We write a sign twice, so where the two differ she has typed one. Our remark remembers that for the next time."""
    sign, repeated = cells.sign, cells.class_and_sign[1]
    if not (sign and _bare(repeated).startswith(_bare(sign))):
        return sign
    if _bare(repeated) not in (_bare(sign), _bare(recorded)):
        return repeated
    if not cells.remark:
        return ""
    said = (translator(one).plain(key, sign=sign) for one in LANGUAGES for key in ("remark-typed", "remark-remedy"))
    return sign if any(words in cells.remark for words in said) else ""


def _unprinted(item: Audited) -> Audited:
    item.record = item.record and item.record._replace(printed=0)
    return item
