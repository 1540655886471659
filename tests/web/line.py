"""A phone's connection to the page, as a real socket that can be cut."""

import asyncio
from contextlib import suppress

from tests.ports import free_port


class Line:
    def __init__(self, port):
        self._target, self.port = port, free_port()
        self.address = f"http://127.0.0.1:{self.port}"
        self._server, self._writers = None, set()
        self.breaks = []
        """Each is some bytes of a request, and whether the line fails "before" it arrives or "after" it is answered."""
        self.requests, self.received = [], 0

    @property
    def is_up(self):
        return self._server is not None

    async def connect(self):
        self._server = await asyncio.start_server(self._serve, "127.0.0.1", self.port)

    def cut(self):
        if self._server:
            self._server.close()
        self._server = None
        for writer in self._writers:
            writer.transport.abort()

    async def _serve(self, from_phone, to_phone):
        from_page, to_page = await asyncio.open_connection("127.0.0.1", self._target)
        self._writers |= {to_phone, to_page}
        loses_the_answer = False

        async def up():
            nonlocal loses_the_answer
            while data := await from_phone.read(65536):
                self.requests += [data.split()[1].decode()] if data.startswith((b"GET ", b"POST ")) else []
                if self.breaks and self.breaks[0][0] in data:
                    loses_the_answer = self.breaks.pop(0)[1] == "after"
                    if not loses_the_answer:
                        return self.cut()
                to_page.write(data)
            return None

        async def down():
            while data := await from_page.read(65536):
                if loses_the_answer:
                    return self.cut()
                self.received += len(data)
                to_phone.write(data)
            return None

        async def pump(direction):
            with suppress(ConnectionError):
                await direction()
            to_phone.close()
            to_page.close()

        await asyncio.gather(pump(up), pump(down))
        self._writers -= {to_phone, to_page}
