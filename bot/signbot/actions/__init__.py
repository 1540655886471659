"""Carries out a member's request and returns its outcome, which has no wording in it."""

from collections.abc import Awaitable, Callable
from typing import Any

from signbot import requests
from signbot.actions import (
    adding,
    checking,
    copies,
    counts,
    devices,
    editing,
    files,
    guesses,
    joining,
    people,
    photos,
    printing,
    saving,
    schedule,
    settings,
    settling,
    shelves,
    showing,
    sightings,
    stocktake,
    tables,
)
from signbot.actions.session import Session
from signbot.errors import RefusalError
from signbot.requests import Request


async def _as_it_is(_: Session, request: Request) -> Request:
    return request


_FOR_ANY_CHAT: dict[type[Request], Callable[[Session, Any], Awaitable[object]]] = {
    requests.AddBooks: adding.add_books,
    requests.LookUp: adding.look_up,
    requests.ShowBook: showing.show_book,
    requests.EditBook: editing.edit_book,
    requests.Remove: editing.remove,
    requests.WriteOff: copies.write_off,
    requests.Undo: editing.undo,
    requests.Settle: settling.settle,
    requests.Twins: settling.settle_twins,
    requests.AnswerPhoto: photos.answer,
    photos.ReadPhoto: photos.receive,
    requests.CheckLabels: checking.check,
    requests.Order: checking.order,
    requests.AskClass: schedule.ask_class,
    requests.TakeGuesses: guesses.take,
    requests.Settings: settings.change,
    requests.Alias: settings.alias,
    requests.Help: _as_it_is,
    requests.Courtesy: shelves.courtesy,
}
# What these show or change is her own business, which a group must not see.
_FOR_A_PRIVATE_CHAT: dict[type[Request], Callable[[Session, Any], Awaitable[object]]] = {
    requests.SaveBook: saving.save_book,
    requests.Find: copies.find,
    requests.FindCopy: copies.find_copy,
    requests.Numbering: copies.numbering,
    requests.TakeFromNotes: copies.take_from_notes,
    requests.Count: counts.count,
    requests.Inventory: counts.inventory,
    requests.Stocktake: stocktake.stocktake,
    requests.NoteSightings: sightings.note,
    requests.AmendSighting: sightings.amend,
    requests.Locate: showing.locate,
    requests.SetSection: shelves.set_section,
    requests.MoveClass: shelves.move_class,
    requests.Shelve: settling.shelve,
    requests.Print: printing.print_labels,
    requests.Export: files.export_books,
    files.ReadFile: files.receive,
    requests.ImportFile: files.import_file,
    requests.OwnTable: tables.own_table,
    requests.People: people.people,
    requests.Forget: people.forget,
    requests.Founder: people.founder,
    requests.Devices: devices.devices,
    requests.BeginAnew: devices.begin_anew,
    requests.OpenPage: devices.open_page,
    requests.KeepOnDevice: devices.keep_on_device,
    requests.Join: joining.join,
}


async def perform(session: Session, request: Request) -> object:
    """Raises `RefusalError`, `SignError` or `FileError`, having changed nothing."""
    if type(request) in _FOR_A_PRIVATE_CHAT and not session.sender.private:
        raise RefusalError("private-only")
    action = _FOR_ANY_CHAT.get(type(request)) or _FOR_A_PRIVATE_CHAT[type(request)]
    return await action(session, request)
