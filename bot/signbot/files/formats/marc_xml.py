"""MARCXML, and the like of it that RUSMARC programs write. No entity is expanded and nothing is fetched."""

import io
import re
from collections import defaultdict
from collections.abc import Iterator

from signbot.errors import FileError
from signbot.files.formats.records import INDICATORS, Fields

_FIELD = re.compile(r"<(?:\w+:)?(?:data|control)?field\s[^<>]*\b(?:tag|id)=")


def is_marc_xml(text: str) -> bool:
    return text[:1000].lstrip().startswith("<") and bool(_FIELD.search(text, 0, 100_000))


def read_marc_xml(text: str) -> Iterator[Fields | None]:
    from lxml import etree

    if "<!ENTITY" in text:
        raise FileError("xml-entities")
    # The declaration may name an encoding that the text is no longer in.
    content = io.BytesIO(re.sub(r"\A\s*<\?xml[^>]*>", "", text).encode())
    try:
        for _, record in etree.iterparse(content, tag="{*}record", resolve_entities=False, no_network=True):
            fields: Fields = defaultdict(list)
            for field in record.iterchildren("{*}controlfield", "{*}datafield", "{*}field"):
                tag = field.get("tag") or field.get("id") or ""
                parts = field.iter("{*}subfield")
                subfields = [
                    ((one.get("code") or one.get("id", "")).lower(), (one.text or "").strip()) for one in parts
                ]
                if re.fullmatch("[0-9]{1,4}", tag):
                    indicators = "".join(field.get(f"ind{n}") or field.get(f"i{n}") or " " for n in (1, 2))
                    subfields = subfields or [("a", (field.text or "").strip())]
                    fields[int(tag)].append([*subfields, (INDICATORS, indicators)])
            # A harvester wraps each record in one of its own, which has no fields.
            if fields:
                yield fields
            record.clear()
    except etree.XMLSyntaxError:
        raise FileError("damaged") from None
