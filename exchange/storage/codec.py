"""How stored values become bytes."""

import json
import zlib
from typing import Any, Generic, TypeVar

import msgspec

T = TypeVar("T")

_AS_JSON = b"\xc1"  # the one byte that starts no MessagePack value
_pack = msgspec.msgpack.Encoder().encode


class Undecodable(Exception):
    """Stored bytes fail their checksum, or are not what they should be."""


def encode(value: object) -> bytes:
    """MessagePack, or JSON for what that cannot hold: a client's absurd quantity or broken Unicode is
    refused by the engine, but the refusal must still be journaled."""
    try:
        return _pack(value)
    except (OverflowError, UnicodeEncodeError):
        return _AS_JSON + json.dumps(msgspec.to_builtins(value)).encode()


def encode_checked(value: object) -> bytes:
    """For a value that is stored outside the journal's checksummed frames."""
    data = encode(value)
    return zlib.crc32(data).to_bytes(4, "big") + data


class Decoder(Generic[T]):
    def __init__(self, kind: type[T]) -> None:
        self._kind = kind
        self._unpack = msgspec.msgpack.Decoder(kind).decode

    def decode(self, data: bytes | memoryview) -> T:
        try:
            if data[:1] == _AS_JSON:
                return msgspec.convert(json.loads(bytes(data[1:])), self._kind, str_keys=True)
            return self._unpack(data)
        except (msgspec.MsgspecError, ValueError) as error:
            raise Undecodable(str(error)) from None

    def decode_checked(self, data: object) -> T:
        if not isinstance(data, bytes) or zlib.crc32(data[4:]).to_bytes(4, "big") != data[:4]:
            raise Undecodable("a row fails its checksum")
        return self.decode(data[4:])


def any_of(base: type[object]) -> Any:
    """The union of the tagged structs that derive from `base`."""
    union: Any = base
    for kind in base.__subclasses__():
        union |= any_of(kind)
    return union
