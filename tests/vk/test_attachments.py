import ssl

import pytest

from signbot.errors import MOST_BYTES
from tests.certificates import self_signed
from tests.loopback import Fault
from tests.vk.loopback import LoopbackVk
from tests.vk.user import VkUser

LIST = "Автор;Заглавие;Раздел\nГоголь;Нос;84".encode()
READ, NOT_HAD = "В файле 1 книга.", "Пришлите его ещё раз"


def leading_to(user, address):
    document = user.file(LIST)
    user.vk.redirects[document["doc"]["url"].rpartition("/")[2]] = address
    return [document]


async def test_every_file_of_a_message_is_read_and_a_title_may_lack_its_ending(user):
    await user.send(attachments=[user.file(LIST, "один.csv"), user.file(LIST, "два.csv", title="два")])
    assert [reply.document[0] for reply in user.replies if reply.document] == ["один-signed.csv", "два-signed.csv"]


@pytest.mark.parametrize(("size", "downloads"), [(MOST_BYTES + 1, 0), (10, 1)], ids=["declared", "understated"])
async def test_a_file_past_the_cap_is_refused(vk, user, size, downloads):
    reply = await user.send(attachments=[user.file(b"x" * (MOST_BYTES + 1), size=size)])
    assert (reply.text.startswith("Файл больше 20 МБ."), len(vk.called("download"))) == (True, downloads)


@pytest.mark.parametrize("action", ["drop", "garbage", "404"])
async def test_a_download_is_tried_again_and_then_she_is_told(vk, user, action):
    vk.faults.append(Fault("download", action))
    assert (await user.upload(LIST)).lines[0] == READ
    vk.faults.append(Fault("download", action, times=99))
    assert NOT_HAD in (await user.upload(LIST)).text


async def test_only_an_attachments_own_address_is_fetched(vk, user):
    address = vk.address_of(LIST)
    await user.send(address, attachments=[{"type": "link", "link": {"url": address}}])
    assert NOT_HAD in (await user.send(attachments=[user.file(LIST, url="file:///list.csv")])).text
    assert vk.called("download") == []
    assert (await user.send(attachments=leading_to(user, address))).lines[0] == READ


@pytest.mark.parametrize(("is_secure", "answer"), [(True, READ), (False, NOT_HAD)])
async def test_a_redirect_leads_to_another_host_only_over_tls(vk, idle_bot, tmp_path, monkeypatch, is_secure, answer):
    certificate, key = self_signed(tmp_path)
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    tls = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    tls.load_cert_chain(certificate, key)
    storage = LoopbackVk()
    await vk.stop()
    await vk.start(tls)
    await storage.start(tls if is_secure else None)
    user = VkUser(await idle_bot.start(token="", **vk.settings), vk)
    reply = await user.send(attachments=leading_to(user, storage.address_of(LIST)))
    await storage.stop()
    assert (answer in reply.text, len(storage.calls), storage.violations) == (True, int(is_secure), [])


@pytest.mark.parametrize("action", ["drop", "garbage", {"error": "unknown error"}], ids=str)
async def test_an_upload_is_tried_again(vk, user, action):
    vk.faults += [Fault("upload", action), Fault("docs.save", 10), Fault("docs.save", 105)]
    await user.say("Гоголь; Нос; 84", "/export csv")
    assert [("Г58" in message.document[1].decode()) for message in user.screen if message.document] == [True]


async def test_she_is_told_of_a_file_that_vk_refuses_and_gets_the_next(vk, user):
    vk.faults.append(Fault("upload", {"error": "wrong_file"}, times=3))
    notice = await user.say("Гоголь; Нос; 84", "/export")
    assert ("xlsx отправить не удалось" in notice.text, user.document[0][-4:]) == (True, ".csv")


async def test_a_file_that_is_too_large_for_vk_goes_as_an_archive(vk, user):
    vk.faults.append(Fault("upload", "413"))
    await user.say("\n".join(f"Гоголь; Том {number}; 84" for number in range(1, 16)), "/export csv")
    assert user.document[0].endswith(".zip")
