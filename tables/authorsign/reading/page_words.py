"""The words by which a line of a page shows that it is a credit, a genre or the publisher's own."""

import re

from authorsign.filing import CONTRIBUTOR, EDITOR
from authorsign.text import phrases

CAPITAL, SMALL = "[А-ЯЁІЇЄҐ]", "[а-яёіїєґ]"
YEAR = r"\b(?:1[89]|20)[0-9]{2}\b"
STOP = re.compile(r"(?<=\w{3})\. ")
AUTHORS = re.compile(r"автор[ыи]?\b(?!-)[ :;.—–]*", re.I)
CREDIT = re.compile(rf"\b{phrases('page-credits')}|{EDITOR}|{CONTRIBUTOR}", re.I)
EDITED = re.compile(
    r"\b(?:сост[.а]|упоряд|уклад|съст[.а]|п[оі]д (?:общ\w+\.? )?ред|за (?:заг\. )?ред|и др\.|та ін\.)", re.I
)
KIND = re.compile(rf"\b{phrases('page-kinds')}\b(?!,? (?-i:{CAPITAL})\w)", re.I)
TRADE = re.compile(rf"\b{phrases('page-trade')}|\b(?:ООО|[ОЗ]АО|Е?ООД|ТОВ)\b|\bц[еі]на [0-9]", re.I)
