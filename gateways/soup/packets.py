"""SoupBinTCP 3.00 packets, and the 4.10 login. No sockets here."""

import struct
from typing import NamedTuple, Self

LOGIN, ACCEPTED, REJECTED, SEQUENCED, UNSEQUENCED = b"LAJSU"
SERVER_HEARTBEAT, CLIENT_HEARTBEAT, END_OF_SESSION, LOGOUT, DEBUG = b"HRZO+"
FROM_CLIENT = bytes((LOGIN, UNSEQUENCED, CLIENT_HEARTBEAT, LOGOUT, DEBUG))
FROM_SERVER = bytes((ACCEPTED, REJECTED, SEQUENCED, UNSEQUENCED, SERVER_HEARTBEAT, END_OF_SESSION, DEBUG))

BAD_CREDENTIALS, BAD_SESSION = b"A", b"S"
HEARTBEAT_SECONDS = 1.0
SILENCE_SECONDS = 15.0

HEADER = struct.Struct(">HB")
_LOGIN_BYTES, _LOGIN_BYTES_410 = 46, 51


class ProtocolError(Exception):
    """The other side broke the protocol. The message never quotes a payload, which may hold a password."""


def packet(kind: int, payload: bytes = b"") -> bytes:
    return HEADER.pack(len(payload) + 1, kind) + payload


def split(packets: bytes) -> list[bytes]:
    """Each of a run of whole packets."""
    parts, start = [], 0
    while start < len(packets):
        end = start + 2 + (packets[start] << 8 | packets[start + 1])
        parts.append(packets[start:end])
        start = end
    return parts


class Framer:
    """Takes bytes as they come, and gives whole packets, headers included."""

    def __init__(self, kinds: bytes) -> None:
        self._kinds = kinds
        self._buffer = b""
        self._start = 0

    def feed(self, data: bytes) -> None:
        self._buffer, self._start = self._buffer[self._start :] + data, 0

    def next_packet(self) -> bytes | None:
        """A bad header is refused at once, without waiting for the length that it claims."""
        buffer, start = self._buffer, self._start
        if len(buffer) - start < 2:
            return None
        end = start + 2 + (buffer[start] << 8 | buffer[start + 1])
        if end == start + 2:
            raise ProtocolError("a packet has length 0; the length counts the type byte")
        if len(buffer) > start + 2 and buffer[start + 2] not in self._kinds:
            kinds = ", ".join(self._kinds.decode())
            raise ProtocolError(f"packet type {chr(buffer[start + 2])!r} is not SoupBinTCP's ({kinds})")
        if end > len(buffer):
            return None
        self._start = end
        return buffer[start:end]


class LoginRequest(NamedTuple):
    user: str
    password: str
    session: str = ""  # empty: the current one
    sequence: int = 1  # the next one wanted; 0: only what is new
    timeout_ms: int = 0  # 4.10 only; 0: the default

    @classmethod
    def decode(cls, payload: bytes) -> Self:
        if len(payload) not in (_LOGIN_BYTES, _LOGIN_BYTES_410):
            raise ProtocolError(f"a login has length {len(payload) + 1}; it must be 47, or 52 in 4.10")
        user, password, session = _text(payload[:6]), _text(payload[6:16]), _text(payload[16:26])
        sequence, timeout = _number(payload[26:46], "sequence"), _number(payload[46:], "heartbeat timeout")
        return cls(user, password, session, sequence, timeout)

    def encode(self) -> bytes:
        fields = f"{self.user:<6}{self.password:<10}{self.session:>10}{self.sequence:>20}{self.timeout_ms:>5}"
        if len(fields) != _LOGIN_BYTES_410 or not fields.isascii():
            raise ValueError("a user has at most 6 ASCII characters, and a password and a session 10")
        return packet(LOGIN, fields.encode())


class LoginAccepted(NamedTuple):
    session: str
    sequence: int  # of the next sequenced packet

    @classmethod
    def decode(cls, payload: bytes) -> Self:
        return cls(_text(payload[:10]), _number(payload[10:], "sequence"))

    def encode(self) -> bytes:
        return packet(ACCEPTED, f"{self.session:>10}{self.sequence:>20}".encode())


def _text(field: bytes) -> str:
    return field.strip(b" \0").decode("latin-1")


def _number(field: bytes, name: str) -> int:
    digits = field.strip(b" \0") or b"0"
    if not digits.isdigit():
        raise ProtocolError(f"the login's {name} is not ASCII digits")
    return int(digits)
