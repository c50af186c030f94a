"""FIX's tag=value syntax. No sockets, and no knowledge of what a message means."""

import re
import time
from collections.abc import Mapping
from datetime import datetime
from functools import lru_cache

SOH = "\x01"
Fields = dict[str, str]  # by tag
Pairs = list[tuple[str, str]]

SESSION_TYPES = frozenset("012345A")
HEADER_TAGS = (
    8,
    9,
    34,
    35,
    43,
    49,
    50,
    52,
    56,
    57,
    97,
    115,
    116,
    122,
    128,
    129,
    142,
    143,
    144,
    145,
    347,
    369,
)
TRAILER_BYTES = len("10=000" + SOH)

# A data field may hold any byte, so the field before it gives its length.
_DATA_LENGTH = re.compile(rb"\x01(?:90|93|95|212|348|350|354)=([0-9]{1,7})\x01[0-9]+=")
_STAMP = re.compile(r"[0-9]{8}-[0-9]{2}:[0-9]{2}:[0-9]{2}(?:\.(?:[0-9]{3}){1,3})?")


def frame(begin_string: bytes, content: bytes) -> bytes:
    """A whole message. `content` runs from tag 35 to the delimiter before the checksum."""
    message = b"8=%b\x019=%d\x01%b" % (begin_string, len(content), content)
    return b"%b10=%03d\x01" % (message, sum(message) & 255)


def join(fields: Mapping[int, object]) -> str:
    """Fields whose value is None are left out."""
    return "".join(f"{tag}={value}{SOH}" for tag, value in fields.items() if value is not None)


def split(message: bytes) -> Pairs:
    """Every field in order, valid or not. A delimiter inside a data field becomes a space."""
    text = without_binary(message).decode(errors="replace")
    return [field.partition("=")[::2] for field in text.removesuffix(SOH).split(SOH)]


def without_binary(message: bytes) -> bytes:
    position = 0
    while data := _DATA_LENGTH.search(message, position):
        start = position = data.end()
        end = start + int(data[1])
        if end < len(message) - TRAILER_BYTES and message[end] == 1:
            message = message[:start] + message[start:end].replace(b"\x01", b" ") + message[end:]
            position = end
    return message


def printable(text: str) -> str:
    """Text that is safe as a field's value."""
    return text if text.isprintable() else "".join(c if c.isprintable() else "?" for c in text)


def stamp(time_ns: int) -> str:
    seconds, milliseconds = divmod(time_ns // 1_000_000, 1000)
    return f"{_whole_seconds(seconds)}.{milliseconds:03d}"


@lru_cache(maxsize=4)
def _whole_seconds(seconds: int) -> str:
    return time.strftime("%Y%m%d-%H:%M:%S", time.gmtime(seconds))


def parse_stamp(text: str) -> float | None:
    """Whole seconds since the epoch, or None unless it is a UTC time stamp with 0, 3, 6 or 9 decimals."""
    return _seconds(text[:17]) if _STAMP.fullmatch(text) else None


@lru_cache(maxsize=16)
def _seconds(text: str) -> float | None:
    try:
        minute = datetime.fromisoformat(f"{text[:8]}T{text[9:11]}{text[12:14]}Z")
    except ValueError:
        return None
    return minute.timestamp() + int(text[15:]) if text[15:] <= "60" else None
