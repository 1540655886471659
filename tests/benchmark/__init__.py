"""Speed and memory, measured on Linux. Run `python -m tests.benchmark`; pytest does not collect it."""

import random
from pathlib import Path

from authorsign.lookup.table import printed_table

_ENDINGS = "ов ев ин ова ина ский ская енко ук ович анов илов аров ецкий".split()
_WORDS = """история жизнь основы тайна дорога сказки повесть война земля море город время записки теория школа дом
    звезда остров сад зима химия физика поэзия память край лес река песни мир путь""".split()
_QUALIFIERS = (
    "России детства природы века Сибири народа ветра солнца юности степи севера любви моря труда слова".split()
)


def books(count, seed):
    """Made-up authors and titles, spread over the whole table. One in ten has no author, one in ten a given name."""
    chance = random.Random(seed)
    starts = [row.syllable for row in printed_table("ru").rows if not row.reserved_for]
    for _ in range(count):
        surname = chance.choice(starts) + chance.choice("бвгдклмнрст") + chance.choice(_ENDINGS)
        initials = " ".join(f"{letter}." for letter in chance.choices("АБВГДЕИЛМНОПС", k=2))
        author = chance.choice(
            ["", f"{chance.choice(['Иван', 'Анна', 'Олег'])} {surname}", *[f"{surname} {initials}"] * 8]
        )
        opening = chance.choice(_WORDS).capitalize() if author or chance.random() < 0.3 else surname
        yield author, f"{opening} {chance.choice(_QUALIFIERS)} и {chance.choice(_WORDS)}"


def mebibytes(pid, field="VmRSS"):
    status = Path(f"/proc/{pid}/status").read_text()
    return int(status.partition(f"{field}:")[2].split()[0]) / 1024
