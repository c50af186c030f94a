"""The three dialects. All take the same input; they differ in what may be sent."""

from enum import StrEnum


class Dialect(StrEnum):
    MRX = "mrx"
    FIX42 = "fix42"
    FIX44 = "fix44"

    @property
    def begin_string(self) -> str:
        return "FIX.4.4" if self is Dialect.FIX44 else "FIX.4.2"
