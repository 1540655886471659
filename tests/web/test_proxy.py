"""The sample proxy, in nginx itself."""

import shutil
import ssl
import subprocess

import aiohttp
import pytest

from tests.cases import ROOT
from tests.certificates import self_signed
from tests.harness import until
from tests.ports import free_port
from tests.web.visitor import KEY, Visitor

NGINX = shutil.which("nginx") or shutil.which("nginx", path="/usr/sbin")


def write_settings(folder, bots_port, tls_port):
    site = (ROOT / "deploy" / "nginx.conf").read_text()
    for sample, ours in {
        "listen 80;": f"listen 127.0.0.1:{free_port()};",
        "listen 443": f"listen 127.0.0.1:{tls_port}",
        ":8084": f":{bots_port}",
        "/etc/letsencrypt/live/signs.example.org": str(folder),
    }.items():
        site = site.replace(sample, ours)
    temporary = "".join(f"{kind}_temp_path {kind};" for kind in ("client_body", "proxy", "fastcgi", "uwsgi", "scgi"))
    http = f"access_log access.log; {temporary} {site}"
    (folder / "nginx.conf").write_text(f"daemon off; master_process off; pid pid; events {{}} http {{ {http} }}")


@pytest.mark.skipif(not NGINX, reason="nginx is not installed. On Debian: apt-get install nginx-light")
async def test_the_page_works_behind_it_and_it_logs_no_link(idle_bot, port, tmp_path):
    tls_port, (certificate, _) = free_port(), self_signed(tmp_path)
    public = f"https://127.0.0.1:{tls_port}"
    await idle_bot.start(web_port=port, web_url=public)
    write_settings(tmp_path, port, tls_port)
    trusting = aiohttp.TCPConnector(ssl=ssl.create_default_context(cafile=certificate))
    visitor = Visitor(public, connector=trusting, Origin=public)
    with subprocess.Popen([NGINX, "-p", tmp_path, "-c", "nginx.conf", "-e", "error.log"]) as nginx:
        try:
            await until(lambda: (tmp_path / "pid").exists() or nginx.poll() is not None)
            assert "Secure" in (await visitor.say("Гоголь; Нос; 84")).headers["Set-Cookie"]
            link = (await visitor.press("key")).find(KEY)
            assert public + link in visitor.page.last
            assert "Файл больше 20 МБ" in (await visitor.post(file=("a.csv", bytes(21 << 20)))).notice
            await idle_bot.stop()
            assert (await visitor.open(link)).status == 502
        finally:
            nginx.terminate()
            await visitor.session.close()
    assert [log.name for log in tmp_path.glob("*.log") if link in log.read_text()] == []
