"""A real browser whose storage outlives it, at the end of a line that can be cut."""

from playwright.async_api import expect

from tests.web.chromium import CHROMIUM, PATIENCE, PHONE, QUIET

_HOLDINGS = """async () => ({
    caches: await caches.keys(),
    databases: (await indexedDB.databases()).map(one => one.name),
    workers: (await navigator.serviceWorker.getRegistrations()).length,
})"""
NOTHING = {"caches": [], "databases": [], "workers": 0}


class Device:
    def __init__(self, playwright, line, folder):
        self._playwright, self.line, self._folder = playwright, line, folder
        self.context = self.page = None
        self.faults = []

    async def open(self, path="/"):
        """Starts the browser anew."""
        await self.close()
        self.context = await self._playwright.chromium.launch_persistent_context(
            self._folder, executable_path=CHROMIUM, args=QUIET, timeout=PATIENCE, **PHONE
        )
        self.page = self.context.pages[0]
        self.page.set_default_timeout(PATIENCE)
        self.page.on("pageerror", lambda error: self.faults.append(error))
        self.page.on("console", lambda line: "Content Security Policy" in line.text and self.faults.append(line.text))
        await self.go(path)

    async def close(self):
        if self.context:
            await self.context.close()
        self.context = None

    async def go(self, path):
        await self.page.goto(self.line.address + path)

    async def cookie(self):
        return next(f"authorsign={one['value']}" for one in await self.context.cookies() if one["name"] == "authorsign")

    async def tap(self, label):
        await self.page.get_by_role("button", name=label, exact=True).click()

    async def keep(self):
        await self.go("/library")
        await self.page.get_by_role("link", name="Хранить на этом устройстве").click()
        await self.tap("Хранить на этом устройстве")
        await expect(self.page.locator("#age")).to_contain_text("Копия от")

    async def take(self, author, title, label, details=""):
        await self.tap("Записать")
        for name, value in {"author": author, "title": title, "class": label, "details": details}.items():
            await self.page.locator(f"#book [name={name}]").fill(value)
        await self.tap("Записать книгу")
        await expect(self.page.locator("#entries")).to_contain_text(title)

    async def signal_is_back(self):
        await self.line.connect()
        await self.page.evaluate("dispatchEvent(new Event('online'))")

    async def holdings(self):
        return await self.page.evaluate(_HOLDINGS)

    async def until_it_holds_nothing(self):
        for _ in range(PATIENCE // 200):
            if await self.holdings() == NOTHING:
                return
            await self.page.wait_for_timeout(200)
        raise AssertionError(await self.holdings())
