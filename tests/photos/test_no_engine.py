"""Tesseract is optional."""

import io
import sys

import pytest
from PIL import Image

from signbot.files.photos import engine

COMMAND = "sudo apt-get install tesseract-ocr tesseract-ocr-rus tesseract-ocr-ukr tesseract-ocr-bul"


async def test_without_it_she_is_asked_to_type_and_the_log_has_the_command(process, monkeypatch, tmp_path):
    monkeypatch.setenv("PATH", str(tmp_path))
    user = (await process.start()).user()
    assert COMMAND in process.log.read_text()
    assert "фото" not in (await user.say("/start")).text
    photo = io.BytesIO()
    Image.new("L", (90, 120), 255).save(photo, "JPEG")
    assert (await user.photograph(photo.getvalue())).lines[:2] == [
        "Фото я здесь читать не умею: для этого не установлена программа.",
        "Напишите, например: Шолохов; Тихий Дон; 84",
    ]
    assert (await user.say("Шолохов; Тихий Дон; 84")).lines[1] == "Ш78"


@pytest.mark.parametrize(("system", "advice"), [("darwin", "brew install"), ("win32", "Additional language data")])
def test_each_system_has_its_own_advice(monkeypatch, system, advice):
    monkeypatch.setattr(engine, "installed_languages", list)
    monkeypatch.setattr(sys, "platform", system)
    assert (advice in engine.what_is_missing(), "apt-get" in engine.what_is_missing()) == (True, False)


@pytest.mark.parametrize(("root", "folder"), [("PROGRAMFILES", "."), ("LOCALAPPDATA", "Programs")])
def test_it_is_found_where_its_windows_installer_puts_it(monkeypatch, tmp_path, root, folder):
    program = tmp_path / folder / "Tesseract-OCR" / "tesseract"
    program.parent.mkdir(parents=True)
    program.write_text("#!/bin/sh\necho rus bul\n")
    program.chmod(0o755)
    monkeypatch.setenv("PATH", str(tmp_path))
    assert engine.installed_languages() == []
    monkeypatch.setenv(root, str(tmp_path))
    assert engine.installed_languages() == ["ru", "bg"]
