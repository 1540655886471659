"""Loads in a waiting child all that its first job would otherwise wait for. To import it imports every job."""

from authorsign import EDITIONS
from authorsign.lookup import DEFAULT, SigningRules, edition_named
from signbot.files import inventory  # noqa: F401
from signbot.files.audit import LibrarySettings
from signbot.files.labels import DEFAULT_SHEET
from signbot.files.report import Request, sign_file
from signbot.language import LANGUAGES, translator

_A_LIST = "Автор;Заглавие\nМихаил Шолохов;Тихий Дон\n".encode()


def warm_up() -> None:
    for language in LANGUAGES:
        translator(language)
    settings = LibrarySettings("ru", DEFAULT, {name: SigningRules(edition_named(name)) for name in EDITIONS})
    sign_file(lambda *_: None, Request(_A_LIST, settings, table="xlsx", labels=(DEFAULT_SHEET, 1)))
