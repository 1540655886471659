"""Runs Tesseract, which comes from the system."""

import csv
import io
import os
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageOps

from signbot.errors import FileError
from signbot.files.photos.lines import Word

_ADVICE = {
    "linux": "run: sudo apt-get install tesseract-ocr tesseract-ocr-rus tesseract-ocr-ukr tesseract-ocr-bul",
    "darwin": "run: brew install tesseract tesseract-lang",
    "win32": (
        "install it from https://github.com/UB-Mannheim/tesseract/wiki into the folder that it offers, "
        "and tick Russian, Ukrainian and Bulgarian under «Additional language data»."
    ),
}
_WINDOWS_FOLDERS = {"PROGRAMFILES": "Tesseract-OCR", "LOCALAPPDATA": "Programs/Tesseract-OCR"}
"""Where its installer puts it, for all users or for one. It does not add the folder to the PATH."""
_DATA = {"ru": "rus", "uk": "ukr", "bg": "bul"}
"""The name of its data for each edition's language."""
_MOST_SECONDS = 60
_BORDER = 12


def _program() -> str | None:
    usual = [Path(os.environ[root], folder) for root, folder in _WINDOWS_FOLDERS.items() if root in os.environ]
    return shutil.which("tesseract", path=os.pathsep.join([*os.get_exec_path(), *map(str, usual)]))


def is_installed() -> bool:
    return _program() is not None


def installed_languages() -> list[str]:
    try:
        names = _run(["--list-langs"], b"").split()
    except FileError:
        return []
    return [language for language, name in _DATA.items() if name in names]


def what_is_missing() -> str:
    """For the operator. Empty if photos can be read in every language."""
    installed = installed_languages()
    missing = [name for language, name in _DATA.items() if language not in installed]
    if not missing:
        return ""
    advice = _ADVICE.get(sys.platform, "install Tesseract 5 with Russian, Ukrainian and Bulgarian.")
    return f"Photos cannot be read ({', '.join(missing)}): Tesseract or its data is missing. To mend that, {advice}"


def read_strips(strips: Sequence[Image.Image], language: str, as_cut: bool = False) -> list[list[Word]]:
    """Each is one line of print, which Tesseract trims to its own liking unless it is to be read `as_cut`.

    They go through a pipe, as the pages of one TIFF, so that nothing touches the disk.
    """
    lines: list[list[Word]] = [[] for _ in strips]
    if not strips:
        return lines
    pages = io.BytesIO()
    first, *others = strips if as_cut else [ImageOps.expand(strip, _BORDER, fill=255) for strip in strips]
    first.save(pages, "TIFF", save_all=True, append_images=others)
    settings = [
        "--psm",
        "13" if as_cut else "7",
        "--dpi",
        "300",
        "-c",
        "tessedit_do_invert=0",
        "-c",
        "tessedit_create_tsv=1",
    ]
    table = _run(["-", "-", "-l", _DATA[language], *settings], pages.getvalue())
    for row in csv.DictReader(table.splitlines(), delimiter="\t", quoting=csv.QUOTE_NONE):
        if text := (row["text"] or "").strip():
            lines[int(row["page_num"]) - 1].append(Word(text, float(row["conf"])))
    return lines


def _run(arguments: list[str], given: bytes) -> str:
    if not (program := _program()):
        raise FileError("photo-failed")
    # Its threads gain nothing on a line of print, and take the cores that others' replies need.
    environment = os.environ | {"OMP_THREAD_LIMIT": "1"}
    try:
        done = subprocess.run(
            [program, *arguments], input=given, capture_output=True, env=environment, timeout=_MOST_SECONDS, check=True
        )
    except (OSError, subprocess.SubprocessError):
        raise FileError("photo-failed") from None
    return done.stdout.decode(errors="replace")
