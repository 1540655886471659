"""A file's rows as they were read: she chooses the columns' roles, ticks the books, and stores them."""

from functools import cached_property
from typing import Any, NamedTuple

from signbot.actions.files import UPLOAD, kept_preview, ticks_in
from signbot.connectors.web.forms import as_id
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.screens import fields
from signbot.connectors.web.screens.serving import Screen, address
from signbot.dialog import buttons
from signbot.files import preview
from signbot.files.contents.columns import ROLES
from signbot.files.contents.decisions import Decision
from signbot.files.preview import Concern, Row, SheetShown
from signbot.files.sheet import column_letter
from signbot.files.summary import count_lines
from signbot.requests import ImportFile, Request, Step
from signbot.store import handles

_CHOICES = ("", "author title", *ROLES, "class sign")
"""The roles that one column may have."""


class Shown(NamedTuple):
    said: dict[str, Any]
    sheets: list[SheetShown]
    sheet: SheetShown
    page: int
    rows: list[Row]


class UploadScreen(Screen):
    template = "upload.html"

    @cached_property
    def _reported(self) -> int:
        """The file that the answer is about, if that is its report, which this screen shows in its own way."""
        data = (data for one in self.answers for row in one.content.get("buttons", ()) for _, data in row)
        return next((as_id(one.partition(":")[2]) for one in data if one.startswith(f"{buttons.PREVIEW.name}:")), 0)

    @property
    def _file(self) -> int:
        return self._reported or as_id(self.form.get("upload"))

    async def _shown(self, about: dict[str, Any]) -> Shown | None:
        if not (kept := await kept_preview(self.session, about)):
            return None
        said, content = kept
        sheets = preview.sheets_in(content)
        asked = (one for one in sheets if str(one.place) == self.form.get("sheet"))
        sheet = next(asked, None) or min(sheets, key=lambda one: (not one.roles, not one.doubt))
        page = min(max(as_id(self.form.get("page")) - 1, 0), sheet.pages - 1)
        return Shown(said, sheets, sheet, page, preview.rows_in(content, sheet.place, page))

    @cached_property
    def _ticks(self) -> dict[int, bool]:
        """Those that she has changed on this page."""
        was, now = (set(map(as_id, texts)) for texts in (self.form.get("was").split(), self.form.fields.get("row", ())))
        return {key: key in now for key in sorted(was ^ now)}

    def _columns(self, sheet: SheetShown) -> dict[str, int]:
        """The roles that she has changed. One that she has given to a column leaves the column that had it."""
        dropped: dict[str, int] = {}
        given: dict[str, int] = {}
        for column, _ in sheet.columns:
            was, now = _roles_of(sheet, column), self.form.get(f"role-{column}")
            if f"role-{column}" in self.form.fields and now != was and now in _CHOICES:
                dropped |= dict.fromkeys(was.split(), -1)
                given |= dict.fromkeys(now.split(), column)
        return dropped | given

    def _choices(self, sheet: SheetShown, column: int) -> dict[str, str]:
        """A role that she cannot choose is named in place of "none"."""
        t = self.t
        names = {
            roles: ", ".join(t.plain(f"column-{role}") for role in roles.split()).capitalize()
            for roles in (*_CHOICES, _roles_of(sheet, column))
        }
        fixed = (f"column-{role}" for role, its in sheet.roles.items() if its == column and role not in ROLES)
        return names | {"": next((t.plain(key) for key in fixed if t.knows(key)), "—")}

    async def context(self) -> dict[str, object]:
        about = await handles.data(self.session.db, self.session.member.id, UPLOAD, self._file) or {}
        context: dict[str, object] = {
            "file": self._file if about else 0,
            "name": about.get("name"),
            "is_missing": bool(self._file and not about and not self.answers),
            "is_reported": bool(self._reported),
            "has_changed": any(self.t.plain("take-changed") in str(one.content.get("spans")) for one in self.answers),
            "shown": (shown := await self._shown(about)),
            "buttons": buttons,
        }
        if not shown:
            return context
        saved, sheet = ticks_in(about), shown.sheet
        was = {row.key for row in shown.rows if saved.get(row.key, bool(row.books))}
        return context | {
            "counts": count_lines(self.t, shown.said["counts"] | {"new": 0, "doubt": 0}),
            "decisions": {Decision(name): example for name, example in shown.said["decisions"].items()},
            "columns": [
                (column, column_letter(column), text, self._choices(sheet, column), _roles_of(sheet, column))
                for column, text in sheet.columns
            ],
            "was": was,
            "ticked": was ^ self._ticks.keys(),
            "Concern": Concern,
        }

    async def request(self) -> Request:
        form = self.form
        if not self._file:
            raise RefusedRequestError(422, "upload-none")
        shown = await self._shown(await self.session.kept(UPLOAD, self._file))
        columns = self._columns(shown.sheet) if shown else {}
        step, home = Step.SHOW, None
        if form.get("do") == "store":
            step, home = Step.ACCEPT, await self._home()
        elif form.get("to") and not columns:
            step = Step.ADD
        return ImportFile(
            self._file,
            step,
            sheet=str(shown.sheet.place) if shown else "",
            shown=form.get("shown") if home is None else None,
            class_index=home,
            decision=form.get("decision") if form.get("decision") in tuple(Decision) else "",
            on_spines=form.get("spines") == "1" if form.get("spines") else None,
            ticks=tuple(self._ticks.items()),
            columns=tuple(columns.items()),
        )

    async def _home(self) -> str | None:
        text = self.form.get("class").strip()
        home = await fields.class_in(self.session, text)
        if text and home is None:
            raise RefusedRequestError(422, "doubt-class", detail=text[:40])
        return home

    def address_after(self) -> str:
        """A file that has been read anew has its rows in a new order, so she begins at the first page."""
        sheet, _, page = self.form.get("to").partition(" ")
        path = f"/upload/{self._file}" if self._file else "/upload"
        kept = {"sheet": sheet or self.form.get("sheet"), "page": page, "class": self.form.get("class")[:100]}
        return address(path, **{name: value for name, value in kept.items() if value})


def _roles_of(sheet: SheetShown, column: int) -> str:
    return " ".join(role for role in ROLES if sheet.roles.get(role) == column)
