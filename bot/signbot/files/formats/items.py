"""What a catalogue's record says of its copies. Each is put as a list's row would have it, and read as one."""

import re

from signbot import stock
from signbot.accession import MOST_COPIES
from signbot.files.formats.records import Fields, Subfields, first, get, without_marks
from signbot.files.holdings import Holding, read_holding

# The fields that stand for a copy each, the most telling first. A role's subfields are tried in their order.
_KOHA = {"number": "ip", "price": "g", "came": "d", "source": "e", "written-off": "0"}
_IRBIS = {"number": "b", "price": "e", "came": "c", "source": "f"}
_RUSMARC = {952: _KOHA, 910: _IRBIS, 995: {"number": "f"}, 899: {"number": "xp", "price": "9"}, 852: {"number": "mp"}}
_MARC_21 = {
    952: _KOHA,
    876: {"number": "pa", "price": "c", "came": "d", "source": "e", "status": "j"},
    852: {"number": "p"},
}
# What holds for every copy that does not say otherwise.
_OF_RUSMARC = {"publisher": [(210, "c"), (214, "c")], "year": [(210, "d"), (214, "d")], "price": [(10, "d")]}
_OF_MARC_21 = {
    "publisher": [(260, "b"), (264, "b")],
    "year": [(260, "c"), (264, "c")],
    "price": [(541, "h"), (20, "c")],
    "came": [(541, "d")],
    "source": [(541, "a")],
}
_GROUPS, _WRITTEN_OFF, _NOT_HELD, _LOST = ("U", "C"), "6", ("2", "7", "E"), "4"
"""IRBIS's statuses."""
_LONGEST_NUMBER = 30


def holding_of(fields: Fields, call_number: str) -> Holding:
    """Of Koha's copies, only those under this call number."""
    layouts, common = (_MARC_21, _OF_MARC_21) if 245 in fields else (_RUSMARC, _OF_RUSMARC)
    shared = {role: _bare(first(fields, *places)) for role, places in common.items()}
    if 245 in fields and not shared["price"]:
        shared["price"] = f"{first(fields, (365, 'b'))} {first(fields, (365, 'c'))}".strip()
    items = {tag: [_texts(tag, one, layouts[tag]) for one in _items(fields, tag, call_number)] for tag in layouts}
    numbered = (some for some in items.values() if any("number" in texts for texts in some))
    whole = Holding(())
    for texts in next(numbered, None) or next(filter(None, items.values()), []):
        if "status" in texts:
            whole.unread += (("status", f"{texts['status']} {texts.get('number', '')}".strip()),)
        if texts.get("status") not in _NOT_HELD:
            _add(whole, shared | texts)
    if not whole.stock:
        _add(whole, shared | {"number": first(fields, (541, "e")) if 245 in fields else ""})
    if (count := stock.count(whole.stock)) > MOST_COPIES:
        whole.unread += (("copies", str(count)),)
        whole.stock = stock.recounted(whole.stock, MOST_COPIES)
    return whole


def _items(fields: Fields, tag: int, call_number: str) -> list[Subfields]:
    """An 852 with no number tells only where the book stands, and other programs have other uses for 910."""
    items = fields.get(tag, [])
    if tag == 952:
        return [item for item in items if get(item, "o") == call_number and (call_number or get(item, "p"))]
    if tag == 852:
        return [item for item in items if get(item, "p") or (get(item, "m") and 245 not in fields)]
    return [item for item in items if tag != 910 or len(get(item, "a")) == 1]


def _texts(tag: int, item: Subfields, layout: dict[str, str]) -> dict[str, str]:
    texts = {role: get(item, code) for role, codes in layout.items() for code in reversed(codes) if get(item, code)}
    status = get(item, "a").upper() if tag == 910 else ""
    if status in _GROUPS:
        # Its ^B is the number of a card for them all.
        texts |= {"number": "", "copies": get(item, "1")}
    elif status == _WRITTEN_OFF:
        texts["written-off"] = get(item, "v") or "910^A6"
    elif status in (*_NOT_HELD, _LOST):
        texts["status"] = status
    return texts


def _add(whole: Holding, texts: dict[str, str]) -> None:
    """One copy's «С93-1375» is no range."""
    number = texts.get("number", "")
    is_one = len(number) <= _LONGEST_NUMBER and re.fullmatch(r"[\w/.-]*[0-9][\w/.-]*", number)
    holding = read_holding(texts, known=[number] if is_one else [])
    whole.stock += holding.stock
    whole.unread += holding.unread
    whole.doubts += holding.doubts


def _bare(text: str) -> str:
    """Without the punctuation that MARC 21 keeps before the next subfield."""
    return without_marks(text).rstrip(" ,:;")
