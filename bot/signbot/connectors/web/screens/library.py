"""The library's members, her devices and the settings. Nearly all of it is the chat's own buttons."""

from signbot import clock, understanding
from signbot.actions import copies, devices, people, settings
from signbot.connectors.web.gate import RefusedRequestError
from signbot.connectors.web.screens import fields
from signbot.connectors.web.screens.serving import Screen
from signbot.dialog import buttons
from signbot.dialog.people.colleagues import device_name, name_of
from signbot.dialog.people.devices import times_of
from signbot.dialog.settings.options import value_name
from signbot.requests import Alias, Numbering, People, Request, Step
from signbot.store.passes import Kind
from signbot.understanding import Context


class LibraryScreen(Screen):
    template = "library.html"

    async def context(self) -> dict[str, object]:
        session, t = self.session, self.t
        members, values = await people.members_of(session), settings.values_in_force(session)
        return {
            "her": session.member,
            "members": members,
            "is_founder_idle": any(map(people.is_idle, members.everyone[:1])),
            "idle_days": people.IDLE_DAYS,
            "devices": await devices.devices_of(session),
            "settings": {name: (values[name], settings.VALUES[name]) for name in settings.offered(values)},
            "numbering": await copies.numbering(session, Numbering()),
            "aliases": settings.alias_pairs(session),
            "session": session,
            "name_of": lambda colleague: name_of(t, colleague),
            "value_name": lambda setting, value: value_name(t, setting, value),
            "times_of": lambda account: times_of(t, account),
            "device_name": device_name,
            "token_of": devices.token_of,
            "when": clock.when,
            "buttons": buttons,
            "Kind": Kind,
        }

    async def request(self) -> Request:
        form = self.form
        if "name" in form.fields:
            request, fault = await fields.answered(self.session, People(Step.SET), form.get("name")), "field-name"
        elif "last" in form.fields:
            request, fault = await fields.answered(self.session, Numbering(), form.get("last")), "field-last-number"
        else:
            said = understanding.exact(
                f"{form.get('alias')} = {form.get('filed')}", Context(await self.session.rules())
            )
            request, fault = said if isinstance(said, Alias) and said.step is Step.ADD else None, "field-alias"
        if request is None:
            raise RefusedRequestError(422, fault)
        return request

    def address_after(self) -> str:
        return "/library"
