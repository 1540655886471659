"""Ports for the tests' servers."""

import itertools
import os
import socket
from contextlib import suppress

_FIRST, _A_WORKER, _WORKERS = 12_000, 200, 100
_worker = int(os.environ.get("PYTEST_XDIST_WORKER", f"gw{os.getpid()}")[2:]) % _WORKERS
_mine = itertools.cycle(range(_FIRST + _worker * _A_WORKER, _FIRST + (_worker + 1) * _A_WORKER))


def free_port():
    """One that stays free: the system gives out only higher ones, and each worker has its own."""
    for port in itertools.islice(_mine, _A_WORKER):
        with socket.socket() as probe, suppress(OSError):
            probe.setsockopt(socket.SOL_SOCKET, socket.SO_REUSEADDR, 1)
            probe.bind(("127.0.0.1", port))
            return port
    raise AssertionError("no port is free")
