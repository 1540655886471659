"""The imitation does refuse what it is trusted to refuse."""

import json

import aiohttp
import pytest

from tests.vk import schema
from tests.vk.loopback import KEY

needs_schema = pytest.mark.skipif(not schema.FOLDER.is_dir(), reason="VK's schema is not part of the project")


def keyboard(*widths, **action):
    button = {"action": {"type": "callback", "label": "Да", "payload": "{}", **action}}
    return {"keyboard": json.dumps({"one_time": False, "inline": True, "buttons": [[button] * n for n in widths]})}


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        (keyboard(5, 5), None),
        (keyboard(6), 911),
        (keyboard(*[1] * 7), 911),
        (keyboard(5, 5, 1), 911),
        (keyboard(1, label="я" * 41), 911),
        (keyboard(1, payload=json.dumps({"press": "x" * 250})), 911),
        ({"message": "я" * 4097}, 914),
        ({"message": "@all"}, 100),
        ({"message": "[id1|Павел]"}, 100),
        ({"random_id": 2**31}, 100),
        ({"v": "5.131"}, 8),
        pytest.param({"parse_mode": "HTML"}, 100, marks=needs_schema),
        pytest.param({"disable_mentions": "yes"}, 100, marks=needs_schema),
        pytest.param(keyboard(1, type="switch"), 100, marks=needs_schema),
    ],
)
async def test_a_call_past_a_limit_is_refused_and_written_down(vk, fields, code):
    vk.write(1, "Шолохов")
    form = {"v": "5.199", "peer_ids": 1, "random_id": 1, "message": "Ш78", **fields}
    async with aiohttp.ClientSession(headers={"Authorization": f"Bearer {KEY}"}) as session:
        answer = await (await session.post(f"{vk.url}/method/messages.send", data=form)).json()
    violations, vk.violations = vk.violations, []
    assert (answer.get("error", {}).get("error_code"), bool(violations)) == (code, bool(code))
