"""A real browser, by default at a phone's size."""

import shutil

import pytest
from axe_playwright_python.async_playwright import Axe
from playwright.async_api import expect

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
needs_chromium = pytest.mark.skipif(not CHROMIUM, reason="Chromium is not on PATH. On Debian: apt-get install chromium")
QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"]
PHONE = {"viewport": {"width": 360, "height": 640}, "is_mobile": True, "has_touch": True, "locale": "ru-RU"}
DESK = {"viewport": {"width": 1280, "height": 800}, "is_mobile": False, "has_touch": False}
LIST = "Автор;Заглавие;Раздел\nЧехов;Степь;84\nБунин;Суходол;84\n"
PATIENCE = 120_000
expect.set_options(timeout=PATIENCE)


class Phone:
    def __init__(self, page):
        self.page = page
        self.box = page.get_by_role("textbox")
        self.replies = page.get_by_role("log").locator(".bot")
        self.notice = page.get_by_role("alert")

    def button(self, verb, showing=""):
        """The last one. Unlike `tests.buttons` a locator waits until the page has it."""
        return self.page.locator(f'button[name="press"][value*=" {verb}:"]', has_text=showing).last

    async def tap(self, label):
        """For the page's own controls and the permanent keyboard, which have no verbs."""
        await self.page.get_by_role("button", name=label).last.click()

    async def upload(self, scripts):
        file = {"name": "список.csv", "mimeType": "text/csv", "buffer": LIST.encode()}
        await self.page.get_by_label("Приложить файл").set_input_files(file)
        if not scripts:
            await self.tap("Отправить")

    async def say(self, text, answer):
        await self.box.fill(text)
        await self.tap("Отправить")
        await expect(self.replies.last).to_contain_text(answer)
        await expect(self.box).to_have_value("")


async def check_with_axe(page):
    for theme in ("light", "dark"):
        await page.emulate_media(color_scheme=theme)
        found = await Axe().run(page)
        assert found.violations_count == 0, found.generate_report()
