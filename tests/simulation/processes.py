"""Running optex's other commands beside an exchange, and waiting for what they do."""

import os
import subprocess
import sys
import time
from contextlib import contextmanager

OPTEX = sys.executable, "-P", "-m", "optex"


def eventually(look, timeout=30):
    """The first true thing that `look` returns."""
    deadline = time.monotonic() + timeout
    while not (seen := look()):
        assert time.monotonic() < deadline, f"still {seen!r} after {timeout} s"
        time.sleep(0.02)
    return seen


@contextmanager
def running(command, log, environment=(), directory=None):
    with log.open("ab") as output:
        process = subprocess.Popen(
            list(map(str, command)),
            stdin=subprocess.DEVNULL,
            stdout=output,
            stderr=output,
            cwd=directory,
            env={**os.environ, **dict(environment)},
        )
    try:
        yield process
    finally:
        process.terminate()
        try:
            process.wait(20)
        finally:
            process.kill()
            print(log.read_text())
