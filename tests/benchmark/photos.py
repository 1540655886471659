"""Rendered pages, spoiled as by a phone, sent to `authorsign serve`."""

import asyncio
import time
from collections import Counter
from contextlib import suppress
from pathlib import Path
from statistics import median

from authorsign.text import fold
from tests.benchmark import mebibytes
from tests.harness import Process
from tests.loopback import LoopbackApi
from tests.photos.pages import PAGES
from tests.photos.phone import photo_of

SEEDS = (0, 1)
USERS = {"ru": 1, "uk": 2, "bg": 3}


def descendants(pid):
    children = [
        child for task in Path(f"/proc/{pid}/task").iterdir() for child in (task / "children").read_text().split()
    ]
    return children + [one for child in children for one in descendants(child)]


async def with_its_peak(bot, work):
    """The memory of the job and of Tesseract together, each at its own peak."""
    task, peak = asyncio.create_task(work), 0
    while not task.done():
        with suppress(OSError, IndexError):
            peak = max(peak, sum(mebibytes(pid, "VmHWM") for pid in descendants(bot.task.pid)))
        await asyncio.sleep(0.05)
    return await task, peak


def outcomes(page, reply):
    """A question counts as no answer, even if it offers the right sign."""
    if not reply.has("confirm"):
        return ["no answer"]
    call_number = reply.html.partition("</")[0].rpartition(">")[2].split("\n")
    if page.sign not in call_number:
        return ["wrong"]
    has_its_class = call_number[: call_number.index(page.sign)] == [page.class_index][: len(page.class_index)]
    return ["right", *["class"] * has_its_class, *["title"] * (fold(page.title) in fold(reply.text))]


async def photos(folder):
    api, counts, seconds, peaks = LoopbackApi(), Counter(), [], []
    await api.start()
    bot = await Process(api, folder).start()
    try:
        for page, seed in ((page, seed) for page in PAGES for seed in SEEDS):
            photo, user = photo_of(page, seed), bot.user(USERS[page.language], page.language)
            start = time.monotonic()
            reply, peak = await with_its_peak(bot, user.photograph(photo))
            seconds.append(time.monotonic() - start)
            peaks.append(peak)
            counts.update(found := outcomes(page, reply))
            if found != ["right", "class", "title"]:
                print(f"  {page.name}, seed {seed}: {found[0]}: {reply.text!r}")
        own_peak = mebibytes(bot.task.pid, "VmHWM")
    finally:
        await bot.stop()
        await api.stop()
    total = len(seconds)
    print(f"{total} photos of {len(PAGES)} rendered pages:")
    for outcome in ("right", "no answer", "wrong"):
        print(f"  {outcome}: {counts[outcome]} ({100 * counts[outcome] / total:.1f}%)")
    print(f"  of the right ones, {counts['class']} have the class right too, and {counts['title']} the title")
    print(f"  a photo: median {median(seconds):.1f} s, the slowest {max(seconds):.1f} s")
    print(f"  its processes: median {median(peaks):.0f} MiB, at most {max(peaks):.0f}; the bot's own {own_peak:.0f}")
