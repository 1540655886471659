"""Tesseract is optional."""

import io

from PIL import Image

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
