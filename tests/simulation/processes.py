"""Running optex's other commands beside an exchange."""

import os
import subprocess
import sys
from contextlib import contextmanager

OPTEX = sys.executable, "-P", "-m", "optex"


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
