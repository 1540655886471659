import argparse
import asyncio
import tempfile
from functools import partial
from pathlib import Path

from tests.benchmark import (
    classes,
    growth,
    lists,
    malloc,
    neighbour,
    page,
    photos,
    reading,
    serving,
    stocktake,
    talk,
    vk,
)

PARTS = {
    "echo": serving.against_echo,
    "million": serving.with_a_million,
    "small": neighbour.small_work,
    "neighbour": partial(neighbour.beside_a_large_library, 20_000),
    "largest": partial(neighbour.beside_a_large_library, 100_000),
    "memory": serving.memory,
    "malloc": malloc.with_and_without,
    "page": page.page,
    "screens": page.screens,
    "shelf": stocktake.real_books,
    "stocktake": stocktake.large_library,
    "vk": vk.crowd,
    "files": lists.files,
    "parser": lists.parser,
    "photos": photos.photos,
    "accuracy": reading.accuracy,
    "classes": classes.classes,
    "speed": reading.speed,
    "growth": growth.growth,
    "talk": talk.talk,
}

options = argparse.ArgumentParser(prog="python -m tests.benchmark")
options.add_argument("--only", action="append", choices=list(PARTS))
for name in options.parse_args().only or PARTS:
    with tempfile.TemporaryDirectory() as folder:
        asyncio.run(PARTS[name](Path(folder)))
