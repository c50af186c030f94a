"""An event in one line, with its rule."""

from exchange import events
from exchange.market import Market
from exchange.prices import format_price
from exchange.reasons import Figures, Reason
from exchange.scenarios.values import Lot
from exchange.times import eastern


def trace_line(market: Market, time_ns: int, event: events.Event, name: str) -> str:
    """`name` is the id or badge that the event is about."""
    instrument = getattr(event, "instrument", None)
    where = f" in {market.series[instrument].name}" if instrument else ""
    line = f"{eastern(time_ns):%H:%M:%S.%f}"[:-3] + f" {_happening(event, name)}{where}"
    if isinstance(event, events.QuotesTaken) and event.refusals:
        return line + _cause(*event.refusals[0][1:])
    if reason := getattr(event, "reason", None):
        return line + _cause(reason, getattr(event, "figures", ()))
    return line


def _cause(reason: Reason, figures: Figures) -> str:
    return f": {reason.describe(figures)} [{reason}; {reason.rule}]"


def _happening(event: events.Event, name: str) -> str:
    match event:
        case events.OrderAccepted(ticket=ticket) | events.OrderReplaced(ticket=ticket):
            verb = "accepted" if isinstance(event, events.OrderAccepted) else "replaced"
            return f"{name} {verb}, {ticket.side.word} {Lot(ticket.quantity, ticket.price)}"
        case events.OrderBooked():
            return f"{name} booked, showing {Lot(event.shown, event.shown_price)}"
        case events.OrderFilled() | events.QuoteFilled():
            return f"{name} filled {Lot(event.contracts, event.price)}, leaving {event.leaves}"
        case events.OrderCancelled() | events.QuoteCancelled():
            return f"{name} cancelled {event.contracts}"
        case events.OrderRouted():
            return f"{name} routed {Lot(event.contracts, event.price)} to {event.venue}"
        case events.RouteReturned():
            return f"{name} got {event.contracts} back from {event.venue}"
        case events.OrderRejected() | events.ChangeRejected() | events.Refused():
            return f"{name} refused".strip()
        case events.QuotesTaken():
            return f"{name} quote {'refused' if event.refusals else 'accepted'}"
        case events.QuotesPurged():
            return f"{name} purged in {event.symbol}"
        case events.Trade():
            lot = Lot(event.contracts, event.price)
            return f"trade {event.trade_id}, {event.buyer} buys {lot} from {event.seller}"
        case events.TopChanged(bid=bid, ask=ask):
            non_firm = f", {event.non_firm.word} side not firm" if event.non_firm else ""
            return f"BBO {Lot(bid[1], bid[0])} / {Lot(ask[1], ask[0])}{non_firm}"
        case events.Imbalance():
            side = f" to {event.side.word}" if event.side else ""
            sizes = f"{event.matched} matched and {event.imbalance} more{side}"
            return f"Imbalance Message {event.number}, {sizes} at {format_price(event.price)}"
        case events.StateChanged():
            return event.state
        case events.OpeningNoted():
            return "opening"
        case events.OrderEvent():
            return f"{name} {type(event).__name__}"
    plain = (
        f"{field} {value}"
        for field in event.__struct_fields__
        if isinstance(value := getattr(event, field), int | str) and field not in ("instrument", "reason")
    )
    return ", ".join((type(event).__name__, *plain))
