"""How a library signs: an edition, with the library's own table and aliases."""

from authorsign import Table
from authorsign.lookup import SigningRules, covers, edition_named
from authorsign.text import fold
from signbot.records import Library
from signbot.store import tables
from signbot.store.database import Database

_ROWS_CACHED = 40_000

TableCache = dict[tuple[int, ...], Table]
"""Own tables by their ids, the least recently used first. A table that changes gets a new id."""


async def rules_of(db: Database, library: Library, edition: str, cache: TableCache) -> SigningRules:
    aliases = {fold(name): filed for name, filed in library.aliases.items()}
    table = await _own_table(db, library, edition, cache) if library.tables else None
    return SigningRules(edition_named(edition), table, library.personal_zero, aliases, library.authors)


async def table_for_ties(db: Database, library: Library, cache: TableCache) -> Table | None:
    return await _own_table(db, library, tables.TIES, cache) if tables.TIES in library.tables else None


async def _own_table(db: Database, library: Library, edition: str, cache: TableCache) -> Table:
    """A Latin table serves every edition, whichever it was loaded for."""
    own = library.tables.get(edition, 0)
    key = (own, *sorted(library.tables.values()))
    table = cache.pop(key, None)
    if table is None:
        table = Table(await tables.rows(db, own) if own else ())
        for other in reversed(key[1:]):
            if other not in (own, library.tables.get(tables.TIES)) and not covers(table, latin=True):
                latin = [row for row in await tables.rows(db, other) if row.letter.isascii()]
                table = Table([*table.rows, *latin])
    cache[key] = table
    while len(cache) > 1 and sum(len(cached.rows) + 100 for cached in cache.values()) > _ROWS_CACHED:
        del cache[next(iter(cache))]
    return table
