"""A browser with no script, as plain HTTP: it reads the page, and sends only the forms that are on it."""

import re
from dataclasses import dataclass

import aiohttp
from lxml import html

from tests.buttons import label_doing, labels_doing

CODE = r"\d{4}-\d{4}-\d{4}"
KEY = r"/signin/\w+"


def buttons_in(element):
    """By label: what each button sends, which is its message's id and its data; and that data alone."""
    values = {one.text_content(): one.get("value") for one in element.xpath(".//button[@name='press']")}
    return values, {label: value.partition(" ")[2] for label, value in values.items()}


def value_doing(action, tree):
    """Of the button under the last message that has one. None if the page has no such button."""
    for form in reversed(tree.xpath("//form")):
        values, data = buttons_in(form)
        if labels_doing(action, data):
            return values[label_doing(action, data)]
    return None


@dataclass
class Page:
    status: int
    headers: object
    source: str
    address: str

    def __post_init__(self):
        self.tree = html.fromstring(self.source or "<p/>")

    def _texts(self, path):
        return ["\n".join(line.text_content() for line in one.xpath(".//p")) for one in self.tree.xpath(path)]

    @property
    def replies(self):
        return self._texts("//*[@id='log']/*[@class='bot']")

    @property
    def said(self):
        return self._texts("//*[@id='log']/*[@class='own']")

    @property
    def last(self):
        return self.replies[-1]

    @property
    def notice(self):
        return self.tree.get_element_by_id("notice").text_content()

    @property
    def box(self):
        return self.tree.xpath("//textarea")[0].text.removeprefix("\n")

    @property
    def files(self):
        return self.tree.xpath("//a[@class='file']/@href")

    @property
    def answer(self):
        """What a screen says of the form that was sent."""
        return "\n".join(self._texts("//*[@id='answer']"))

    @property
    def titles(self):
        return self.tree.xpath("//td[@class='work']/a/text()")

    @property
    def errors(self):
        return {one.get("id").removesuffix("-error"): one.text for one in self.tree.xpath("//*[@class='error']")}

    def text_of(self, element_id):
        return " ".join(self.tree.get_element_by_id(element_id).text_content().split())

    def field(self, name):
        return self.tree.xpath(f"//input[@name='{name}']/@value")[0]

    def button(self, action):
        """As the field that it sends."""
        value = value_doing(action, self.tree)
        assert value, f"no button does {action!r} among {buttons_in(self.tree)[1]}"
        return {"press": value}

    def labelled(self, label):
        """The last that has these words, as the field that it sends."""
        button = [one for one in self.tree.xpath("//button[@name]") if label in one.text_content()][-1]
        return {button.get("name"): button.get("value")}

    def find(self, pattern):
        return re.findall(pattern, self.last)[0]


class Visitor:
    def __init__(self, address, language="ru", connector=None, **headers):
        self.address, self.page = address, None
        headers = {"Accept-Language": language, "Accept": "text/html", **headers}
        jar = aiohttp.CookieJar(unsafe=True)
        self.session = aiohttp.ClientSession(address, connector=connector, headers=headers, cookie_jar=jar)

    @property
    def cookie(self):
        return next(cookie.value for cookie in self.session.cookie_jar if cookie.key == "authorsign")

    async def request(self, method, path="/", **options):
        async with self.session.request(method, path, **options) as response:
            source = (await response.read()).decode(errors="replace")
            return Page(response.status, response.headers, source, response.url.path_qs)

    async def open(self, path="/"):
        self.page = await self.request("GET", path)
        return self.page

    async def post(self, token=None, **fields):
        """Sends a form, and reloads for as long as the page asks for that."""
        form = aiohttp.FormData({"token": token or (self.page or await self.open()).field("token")}, quote_fields=False)
        for name, value in fields.items():
            if isinstance(value, tuple):
                form.add_field(name, value[1], filename=value[0])
            else:
                form.add_field(name, value)
        self.page = await self.request("POST", data=form)
        while self.page.status == 200 and 'http-equiv="refresh"' in self.page.source:
            await self.request("GET", "/news?since=0")
            await self.open()
        return self.page

    async def say(self, *texts):
        for text in texts:
            await self.post(text=text)
        return self.page

    async def press(self, *actions):
        for action in actions:
            await self.post(**self.page.button(action))
        return self.page

    async def follow(self, link, button="Войти"):
        await self.open(link)
        return await self.submit(button)

    async def submit(self, label, fields=(), ticks=None, page=None):
        """Presses the first button with these words, having typed into the fields of its form."""
        tree = (page or self.page).tree
        button = next(one for one in tree.xpath("//button") if label in one.text_content())
        form = tree.get_element_by_id(button.get("form")) if button.get("form") else next(button.iterancestors("form"))
        typed = dict(fields) | ({} if ticks is None else {"book": None})
        values = [(name, value) for name, value in form.form_values() if name not in typed]
        values += [*dict(fields).items(), *(("book", str(book)) for book in ticks or ())]
        values += [(button.get("name"), button.get("value", ""))] if button.get("name") else []
        self.page = await self.request("POST", button.get("formaction") or form.get("action") or "/enter", data=values)
        while 'http-equiv="refresh"' in self.page.source:
            await self.request("GET", "/news?since=0")
            await self.open(self.page.address)
        return self.page

    async def invitation(self):
        await self.say("/library")
        return (await self.press("invite colleague")).find(CODE)
