"""The page's and the terminal's users, made to act as the messengers' do, and to see what they see."""

import io
import re
from contextlib import chdir, redirect_stdout
from pathlib import Path

from signbot.connectors.terminal import Terminal
from signbot.events import Sender
from tests.harness import User
from tests.loopback import Message
from tests.web.visitor import buttons_in


class PageUser(User):
    def __init__(self, visitor):
        self.visitor, self.screen = visitor, []

    async def _post(self, **fields):
        page, before = await self.visitor.post(**fields), self.screen
        self.toast = page.notice
        keyboard = [[key.get("value") for key in page.tree.xpath("//*[@id='keys']//button")]]
        self.screen = []
        for drawn, text in zip(page.tree.xpath("//*[@id='log']/*[@class='bot']"), page.replies, strict=True):
            buttons, data = buttons_in(drawn)
            self.screen.append(Message(drawn.get("id"), 0, text, "", buttons, data, keyboard=keyboard))
            for link in drawn.xpath(".//a[@class='file']"):
                async with self.visitor.session.get(link.get("href")) as file:
                    self.screen[-1].document = (file.content_disposition.filename, await file.read())
        return self._got([message for message in self.screen if message not in before])

    async def _say(self, text):
        return await self._post(text=text)

    async def _press(self, value, _on):
        return await self._post(press=value)

    async def edit(self, text):
        page = await self.visitor.post(pencil=self.visitor.page.tree.xpath("//button[@class='edit']/@value")[-1])
        return await self._post(text=text, edit=page.field("edit"))

    async def upload(self, content, name="list.csv"):
        return await self._post(file=(name, content.encode() if isinstance(content, str) else content))

    async def photograph(self, content):
        return await self.upload(content, "IMG_1.jpg")


class TerminalUser(User):
    """All that one line prints is one message. Nothing is changed in place, so she has no `screen`."""

    screen = None

    def __init__(self, db, user_id, folder):
        self._terminal, self._folder = Terminal(db, Sender("telegram", str(user_id), "ru"), ""), folder

    async def _take(self, line):
        with redirect_stdout(io.StringIO()) as printed, chdir(self._folder):
            await self._terminal.take(line)
        message, lines, self.toast = Message(0, 0, "", "", {}, {}), [], ""
        for line in printed.getvalue().splitlines():
            if line.startswith("[#"):
                message.buttons |= {label: number for number, label in re.findall(r"\[(#\d+) (.*?)\](?= \[#|$)", line)}
            elif line.startswith("‹"):
                message.keyboard = [*(message.keyboard or ()), re.findall("‹(.*?)›", line)]
            elif line.startswith("📎 "):
                path = self._folder / line[2:]
                message.document = (path.name, path.read_bytes())
            elif line.startswith("(") and not lines:
                self.toast = line[1:-1]
            else:
                lines.append(line)
        message.data = {one.label: one.data for one in self._terminal._buttons if one.label in message.buttons}
        message.text = "\n".join(lines).strip()
        return self._got([message] if message.text or message.document else [])

    _say = _take

    async def _press(self, number, _on):
        return await self._take(number)

    async def edit(self, text):
        return await self._take(f"#edit {text}")

    async def upload(self, content, name="list.csv"):
        Path(self._folder, name).write_bytes(content.encode() if isinstance(content, str) else content)
        return await self._take(f"@{name}")

    async def photograph(self, content):
        return await self.upload(content, "IMG_1.jpg")
