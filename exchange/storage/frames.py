"""The journal's checksummed frames, and how a write that was cut short is told from damage."""

import struct
import zlib
from collections.abc import Iterator
from typing import NamedTuple

_FIELDS = struct.Struct(">IQI")  # the payload's length, its last record's number, its CRC-32
_HEAD = struct.Struct(">IQII")  # the same, then their own CRC-32: a damaged length is never believed
SEAL = b"\xc1\xff\xfe\n"  # ends every frame, and so shows that its write was completed
HEAD_SIZE = _HEAD.size


class Frame(NamedTuple):
    last_number: int
    payload: memoryview
    end: int  # the offset after it


class BadFrame(Exception):
    def __init__(self, offset: int, *, torn: bool) -> None:
        super().__init__(f"{'an unfinished write' if torn else 'a checksum fails'} at byte {offset}")
        self.offset = offset
        self.torn = torn


def frame(last_number: int, payload: bytes) -> bytes:
    fields = _FIELDS.pack(len(payload), last_number, zlib.crc32(payload))
    return b"".join((fields, zlib.crc32(fields).to_bytes(4, "big"), payload, SEAL))


def is_overwritten(data: bytes) -> bool:
    """Whether it starts with bytes that no crash leaves: neither a frame, the start of one, nor zeros."""
    head = data[:HEAD_SIZE].rstrip(b"\0")
    return len(head) == HEAD_SIZE and zlib.crc32(head[: _FIELDS.size]).to_bytes(4) != head[_FIELDS.size :]


def read_frames(data: bytes, offset: int = 0) -> Iterator[Frame]:
    """The frames from `offset` on. Raises `BadFrame` on reaching bytes that are not one."""
    view = memoryview(data)
    while offset < len(data):
        start = offset + HEAD_SIZE
        if start > len(data):
            raise BadFrame(offset, torn=True)
        length, last_number, checksum, head_checksum = _HEAD.unpack_from(data, offset)
        if zlib.crc32(view[offset : offset + _FIELDS.size]) != head_checksum:
            raise BadFrame(offset, torn=data.find(SEAL, offset) < 0)
        payload, end = view[start : start + length], start + length + len(SEAL)
        if not data.startswith(SEAL, start + length) or zlib.crc32(payload) != checksum:
            # After a power cut a file can have its new length but zeros for its last blocks.
            raise BadFrame(offset, torn=end > len(data.rstrip(b"\0")))
        yield Frame(last_number, payload, end)
        offset = end
