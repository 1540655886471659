"""The views of one book: its card, «More…», its place, and the editions and types that could sign it."""

from dataclasses import replace

from authorsign import BookType
from authorsign.filing import read_title
from authorsign.shelf import comes_from
from signbot.accession import MOST_COPIES
from signbot.actions.showing import BookShown, Located, OtherSigns, resolved_as
from signbot.dialog import buttons, recent
from signbot.dialog.book import collision, doubts
from signbot.dialog.book.card import back, card, heading, status, volumes_button
from signbot.dialog.book.why import why
from signbot.dialog.copies.phrases import accession_details
from signbot.dialog.turn import Turn
from signbot.dialog.wording import class_name, mention, other_photos, ticked, undone, words
from signbot.events import Button, Reply, Word
from signbot.language import Translator, edition_name
from signbot.library.copies import in_note
from signbot.library.standing import Standing
from signbot.records import Record, State
from signbot.requests import View
from signbot.richtext import Line, joined, short


@words
async def _book(shown: BookShown, turn: Turn) -> list[Reply]:
    t, record = turn.t, shown.standing.record
    turn.shown = [record.id]
    if shown.view is View.WHY:
        return [why(turn, shown)]
    if shown.view is View.VOLUMES:
        button = volumes_button(t, record, shown.volumes)
        question: list[Line] = [mention(t, record, with_class=True), t("card-volumes")]
        return [Reply(joined(question if button else [t("how-volumes")]), [button])]
    reply = _menu(turn, shown) if shown.view is View.MENU else await card(turn, shown)
    if shown.effect:
        reply = replace(reply, toast=t.plain(f"toast-{shown.effect}", name=edition_name(t, record.edition)))
    reply = other_photos(t, undone(turn, reply), shown.other_photos)
    return [reply, Reply(document=shown.relabel)] if shown.relabel else [reply]


def _neighbours(turn: Turn, standing: Standing) -> list[Line]:
    neighbours = standing.neighbours if turn.is_private else {}
    return [turn.t(f"card-{side}", book=mention(turn.t, other, 36)) for side, other in neighbours.items()]


def _menu(turn: Turn, shown: BookShown) -> Reply:
    t, standing, record = turn.t, shown.standing, shown.standing.record
    collided, remedies = collision.in_full(turn, standing)
    counts = {"button-fewer": record.copies - 1, "button-more": record.copies + 1}
    to_class = t.plain("button-to-class", label=short(class_name(t, record.book.class_index), 16))
    rows = [
        *remedies,
        [buttons.WHY(t.plain("button-why"), record.id), buttons.REMOVE(t.plain("button-remove"), record.id)],
        [buttons.CORRECT(t.plain("button-correct"), record.id), buttons.MOVE(t.plain("button-move"), record.id)],
        [buttons.SIGN(t.plain("button-spine"), record.id), buttons.COPIES(t.plain("button-copies"), record.id)],
        [
            buttons.COUNT(t.plain(key), record.id, record.copies, count)
            for key, count in counts.items()
            if 0 < count <= MOST_COPIES
        ],
        _from_the_note(t, record),
        volumes_button(t, record),
        doubts.swap_button(t, record, shown.rules),
        [buttons.CARD(t.plain("button-card"), record.id), buttons.AROUND(to_class, record.id)],
    ]
    lines = [*heading(record), status(t, record, t("card-in-stock")), *_neighbours(turn, standing), *collided]
    return Reply(joined(lines), rows, toast=t.plain("card-copies", count=record.copies) if shown.change else "")


def _from_the_note(t: Translator, record: Record) -> list[Button]:
    found = in_note(record)
    label = t.plain("button-from-note", text=accession_details(t, found[0], 24)) if found else ""
    return [buttons.FROM_NOTES(label, record.id).said_as(Word.NONE)] if found else []


@words
async def _places(located: Located, turn: Turn) -> Reply:
    t, records = turn.t, [standing.record for standing in located.standings]
    await recent.show_in_passing(turn, [record.id for record in records])
    if len(records) > 1:
        rows = [[buttons.BOOK(mention(t, record, 30), record.id)] for record in records]
        return Reply(joined(mention(t, record, with_class=True) for record in records), rows)
    (record,), beside = records, _neighbours(turn, located.standings[0])
    to_class = t.plain("button-to-class", label=short(class_name(t, record.book.class_index), 16))
    row = [buttons.AROUND(to_class, record.id), buttons.BOOK(t.plain("button-rest"), record.id)]
    return Reply(joined([*heading(record), *(beside or [t("card-alone")])]), [row])


@words
async def _other_signs(signs: OtherSigns, turn: Turn) -> Reply:
    t, record, rows = turn.t, signs.record, []
    turn.shown = [record.id]
    for name, resolved in signs.resolved.items():
        arrow = f" → {resolved.result.sign}" if resolved else ""
        if signs.view is View.EDITIONS:
            rows.append(
                [buttons.EDITION(ticked(edition_name(t, name) + arrow, name == record.edition), record.id, name)]
            )
        else:
            label = ticked(t.plain(f"type-long-{name}") + arrow, name == (record.choices.book_type or record.entry.by))
            rows.append([buttons.TYPE(label, record.id, BookType(name))])
    if signs.view is View.TYPES:
        rows += [*_finer_choices(t, signs), *doubts.other_buttons(t, record, signs.rules)]
    question = t("choose-edition" if signs.view is View.EDITIONS else "choose-type")
    # The card of a look-up may have had no room for it.
    reasons = [buttons.WHY(t.plain("button-why"), record.id)] if record.state is State.LOOKED_UP else []
    return Reply(joined([*heading(record), question]), [*rows, [*back(t, record), *reasons]])


def _finer_choices(t: Translator, signs: OtherSigns) -> list[list[Button]]:
    record, resolved = signs.record, resolved_as(signs.record, signs.rules, signs.record.choices)
    if resolved is None or not comes_from(record.entry.sign, resolved.sign):
        return []
    codes = {note.code for note in resolved.result.notes}
    rows = []
    if resolved.result.book_type is BookType.BIOGRAPHY:
        rows.append([buttons.SUBJECT(t.plain("button-subject"), record.id)])
    if "zero" in codes:
        rows.append([buttons.NOZERO(t.plain("button-no-zero"), record.id)])
    if (printing := read_title(record.book.title).edition) and resolved.sign.letter:
        marked = "edition-mark" in codes
        label = t.plain("button-no-edition-mark" if marked else "button-edition-mark", number=str(printing))
        rows.append([buttons.MARK(label, record.id, int(not marked))])
    return rows
