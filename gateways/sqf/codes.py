"""SQF's one-letter codes."""

from enum import StrEnum


class Status(StrEnum):
    """The answer to a request, a block or one quote."""

    ACCEPTED = " "
    BAD_BADGE = "A"
    BAD_INSTRUMENT = "B"
    NOT_PERMITTED = "C"
    BAD_SIDE = "D"
    BAD_SIZE = "E"
    BAD_PRICE = "F"
    BAD_SPREAD = "G"
    BAD_ATTRIBUTE = "H"
    REENTRY_NEEDED = "I"
    OPENING_UNDER_WAY = "J"
    KILLED = "K"
    REPLENISHMENT_NEEDED = "L"
    COUNTER_EXCEEDED = "M"
    TOO_LATE = "N"
    NOT_TRADING = "P"
    BAD_AUCTION = "Q"
    MARKET_CLOSED = "R"
    POST_ONLY_REPRICE = "S"
    PENDING = "T"
    MALFORMED = "Y"
    SYSTEM_ERROR = "Z"

    @property
    def words(self) -> str:
        return self.name.lower().replace("_", " ")


ALL_UNDERLYINGS = "*"
ALL_SUBSCRIPTIONS = "UMFfRHhAIZEQqeOoL"
RESPONSE, SWEEP = "A", "M"  # msar_type

PURGE_REASONS = {
    "U": "the maker's own purge",
    "S": "removed by the exchange",
    "K": "the Speed Bump",
    "M": "the kill switch",
    "P": "a disconnect",
    "Q": "anti-internalization",
}
