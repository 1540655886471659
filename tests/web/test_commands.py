"""`authorsign web`, and the page under `serve` and `health`."""

import asyncio
import signal
import subprocess
import sys

from tests.harness import COMMAND, environment, run, until
from tests.web.visitor import Visitor


async def test_web_needs_no_setting_and_each_start_opens_the_browser_at_its_address(tmp_path):
    browser = tmp_path / "browser.py"
    browser.write_text("import sys; print(sys.argv[1], file=open('opened', 'w'))")
    variables = environment() | {"BROWSER": f"{sys.executable} {browser} %s"}
    with subprocess.Popen([COMMAND, "web", "--port", "0"], cwd=tmp_path, env=variables, stdout=subprocess.PIPE) as web:
        try:
            address = (await asyncio.to_thread(web.stdout.readline)).decode().removeprefix("The page is at ")
            await until(lambda: (tmp_path / "opened").exists() and (tmp_path / "opened").read_text() == address)
            assert address.startswith("http://127.0.0.1:")
            visitor = Visitor(address.strip())
            async with visitor.session:
                assert (await visitor.say("Шолохов; Тихий Дон; 84")).last.startswith("84\nШ78\n")
            assert run("health", cwd=tmp_path).stdout.startswith("Healthy: the web page")
            again = run("web", "--no-browser", "--port", address.strip("/\n").rpartition(":")[2], cwd=tmp_path)
            assert (again.returncode, f"running already, it is at {address.strip()}" in again.stderr) == (1, True)
            (tmp_path / "opened").unlink()
            second = [COMMAND, "web", "--port", address.strip("/\n").rpartition(":")[2]]
            assert subprocess.run(second, cwd=tmp_path, env=variables, timeout=120).returncode == 0
            assert (tmp_path / "opened").read_text() == address
            elsewhere = variables | {"AUTHORSIGN_DB": "other.db"}
            assert subprocess.run(second, cwd=tmp_path, env=elsewhere, timeout=120).returncode == 1
        finally:
            web.send_signal(signal.SIGINT)
    assert (web.returncode, run("health", cwd=tmp_path).returncode) == (0, 1)


async def test_the_page_outlives_a_wrong_token_and_health_says_which_is_down(idle_bot, port, visit, caplog, tmp_path):
    settings = {"token": "4242:not-the-right-one", "web_port": port}
    await idle_bot.start(ready=False, **settings)
    await until(lambda: "does not accept AUTHORSIGN_TOKEN" in caplog.text and list(tmp_path.glob("*-heard-web")))
    assert (await visit().say("Гоголь")).last.startswith("Г58")
    health = await asyncio.to_thread(run, "health", cwd=tmp_path, **settings)
    assert health.returncode == 1
    assert [line[:19] for line in health.stdout.splitlines()] == ["Unhealthy: Telegram", "Healthy: the web pa"]
