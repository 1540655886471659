"""`/settings`."""

from dataclasses import replace

from signbot.actions.settings import VALUES, SettingsShown, offered
from signbot.dialog import buttons
from signbot.dialog.turn import Turn
from signbot.dialog.wording import ticked, with_keyboard, words
from signbot.events import Reply
from signbot.language import LANGUAGES, Translator, edition_name
from signbot.richtext import joined, short


def value_name(t: Translator, setting: str, value: str) -> str:
    if setting == "edition":
        return edition_name(t, value)
    if setting == "zero":
        return t.plain("zero-on" if value == "1" else "zero-off")
    return LANGUAGES.get(value) or t.plain(f"{setting}-{value}")


@words
async def _settings(shown: SettingsShown, turn: Turn) -> list[Reply]:
    t, setting, value = turn.t, shown.request.setting, shown.request.value
    if setting in shown.values and value is None:
        present = shown.values[setting]
        rows = [
            [buttons.SET(ticked(value_name(t, setting, one), one == present), setting, one)] for one in VALUES[setting]
        ]
        return [Reply(t(f"about-{setting}"), [*rows, [buttons.SETTINGS(t.plain("button-back"))]])]
    everything = replace(_all(turn, shown.values), toast=t.plain("toast-done") if setting else "")
    if setting == "language":
        spoken = replace(with_keyboard(t, t("language-set")), language=turn.session.member.language)
        return [everything, spoken] if shown.request.shows_all else [spoken]
    if not turn.is_private:
        return [Reply(toast=t.plain("toast-default", name=edition_name(t, shown.values["edition"])))]
    return [everything]


def _all(turn: Turn, values: dict[str, str]) -> Reply:
    t, shelving = turn.t, turn.session.library.shelving
    settings = offered(values)
    lines = [joined([t(f"setting-{name}"), value_name(t, name, values[name])], ": ") for name in settings]
    if gathering := [label for label, indexes in shelving.items() if indexes]:
        lines.append(t("setting-shelves", labels=short(", ".join(gathering), 200)))
    choices = [buttons.SETTING(t.plain(f"setting-{name}"), name) for name in settings]
    rows = [
        choices[:2],
        choices[2:],
        [buttons.ALIASES(t.plain("button-aliases"), 0), buttons.TABLE(t.plain("button-own-table"))],
        [buttons.ASK_SHELVES(t.plain("button-ask-shelves"))] if shelving else [],
        [buttons.NUMBERING(t.plain("offer-numbering")), buttons.LIBRARY(t.plain("command-library"))],
    ]
    return Reply(joined([t("settings"), *lines]), rows)
