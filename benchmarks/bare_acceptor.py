"""The yardstick for FIX: a QuickFIX acceptor in Python that only acknowledges, with a file store.

python -m benchmarks.bare_acceptor DIRECTORY PORT prints the port when ready, and runs until its input closes.
"""

import os
import socket
import sys
from contextlib import suppress
from pathlib import Path

import quickfix


class Acknowledger(quickfix.Application):
    def fromApp(self, message, session):
        """Crosses the binding once each way, which is the fastest way to use it."""
        fields = dict(field.split("=", 1) for field in message.toString()[:-1].split("\x01"))
        report = (
            f"8=FIX.4.2|9=0|35=8|6=0|11={fields['11']}|14=0|17={fields['34']}|20=0|37={fields['34']}|"
            f"38={fields['38']}|39=0|54={fields['54']}|55={fields['55']}|150=0|151={fields['38']}|10=000|"
        )
        quickfix.Session.sendToTarget(quickfix.Message(report.replace("|", "\x01"), False), session)

    def _ignore(self, *_):
        pass

    onCreate = onLogon = onLogout = toAdmin = fromAdmin = toApp = _ignore


def keep_to_loopback(port: int) -> None:
    """QuickFIX listens on every address, so put a loopback listener under its descriptor."""
    loopback = socket.create_server(("127.0.0.1", port))
    loopback.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    for descriptor in range(3, 64):
        with suppress(OSError), socket.fromfd(descriptor, socket.AF_INET, socket.SOCK_STREAM) as found:
            if found.getsockname()[:1] == ("0.0.0.0",):
                os.dup2(loopback.fileno(), descriptor)
                return
    raise RuntimeError("QuickFIX's listener was not found")


def main(directory: Path, port: int) -> None:
    path = directory / "bare.cfg"
    path.write_text(
        f"[DEFAULT]\nConnectionType=acceptor\nSocketAcceptPort={port + 1}\nUseDataDictionary=N\n"
        f"SocketNodelay=Y\nStartTime=00:00:00\nEndTime=00:00:00\nFileStorePath={directory}\n"
        "[SESSION]\nBeginString=FIX.4.2\nSenderCompID=MCRY\nTargetCompID=FRM1\n"
    )
    settings = quickfix.SessionSettings(str(path))
    application, stores = Acknowledger(), quickfix.FileStoreFactory(settings)
    acceptor = quickfix.SocketAcceptor(application, stores, settings)
    acceptor.start()
    keep_to_loopback(port)
    print(port, flush=True)
    sys.stdin.read()
    os._exit(0)


if __name__ == "__main__":
    main(Path(sys.argv[1]), int(sys.argv[2]))
