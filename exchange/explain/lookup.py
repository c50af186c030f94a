"""Finds the stories that go by a name."""

import re
from collections.abc import Callable

from exchange import events as ev
from exchange.errors import UserError
from exchange.explain.openings import opening_stories
from exchange.explain.orders import order_story, refusal_story
from exchange.explain.purges import purge_stories
from exchange.explain.story import Kind, Story
from exchange.explain.trades import trade_story
from exchange.market import Market
from exchange.reasons import Reason
from exchange.settings.fields import brief
from exchange.settings.series_names import find_series, parse_series_name
from exchange.storage.history import History
from exchange.storage.rows import Mention, Topic
from exchange.views import Waiting

__all__ = ["Kind", "NothingRecorded", "explain"]

_NUMBERED = re.compile(r"(?:(order|trade) +)?([0-9]{1,18})", re.IGNORECASE)


class NothingRecorded(UserError):
    pass


def explain(
    history: History,
    market: Market,
    name: str,
    *,
    kind: Kind | None = None,
    session: str | None = None,
    limit: int = 5,
    waiting: Callable[[int], Waiting | None] | None = None,
) -> list[Story]:
    """The latest `limit` stories of each thing that has the name, oldest first. `session` narrows a
    ClOrdID to one FIX session, firm or badge. `waiting` asks a running engine what holds up a series."""
    kinds = [kind] if kind else [Kind.ORDER, *_other_kinds(market, name)]
    numbered = _NUMBERED.fullmatch(name.strip())
    number = int(numbered[2]) if numbered else 0
    stories: list[Story] = []
    if Kind.ORDER in kinds:
        stories += _by_client_id(history, market, name, session, limit)
    if Kind.ORDER_ID in kinds and (order := history.order(number)):
        stories.append(order_story(history, market, order))
    if Kind.TRADE in kinds and (trade := history.trade(number)):
        stories.append(trade_story(history, market, trade))
    if Kind.PURGE in kinds:
        stories += purge_stories(history, market, name if name in market.badges else name.upper(), limit)
    if Kind.OPENING in kinds:
        try:
            series = find_series(market, name)
        except UserError as error:
            if not stories:
                raise NothingRecorded(str(error)) from None
        else:
            stories += opening_stories(
                history, series, waiting(series.instrument) if waiting else None, limit
            )
    if not stories:
        raise NothingRecorded(_nothing(market, name, kinds[-1], session))
    return stories


def _other_kinds(market: Market, name: str) -> list[Kind]:
    """What the name could be besides a ClOrdID, which can look like anything."""
    if name in market.badges or name.upper() in market.badges:
        return [Kind.PURGE]
    if numbered := _NUMBERED.fullmatch(name.strip()):
        return {"order": [Kind.ORDER_ID], "trade": [Kind.TRADE], "": []}[(numbered[1] or "").lower()]
    try:
        parse_series_name(name)
    except ValueError:
        return []
    return [Kind.OPENING]


def _by_client_id(history: History, market: Market, name: str, sender: str | None, limit: int) -> list[Story]:
    stories: list[Story] = []
    told: set[tuple[int, int]] = set()
    for mention in history.mentions(Topic.CLIENT_ID, name):
        key = (mention.order_id, 0 if mention.order_id else mention.episode)
        if key not in told and len(stories) < limit:
            told.add(key)
            stories += _stories_at(history, market, name, sender, mention, told)
    return stories[::-1]


def _stories_at(
    history: History,
    market: Market,
    name: str,
    sender: str | None,
    mention: Mention,
    told: set[tuple[int, int]],
) -> list[Story]:
    if row := history.order(mention.order_id):
        ticket = row.ticket
        is_senders = sender in (None, ticket.session, ticket.firm, ticket.badge)
        return [order_story(history, market, row)] if is_senders else []
    stories = []
    for episode in history.episodes([mention.episode]):
        for event in episode.events:
            if isinstance(event, ev.OrderRejected) and event.ticket.client_id == name:
                if sender in (None, event.ticket.session, event.ticket.firm, event.ticket.badge):
                    stories.append(refusal_story(market, episode.time_ns, event))
            elif isinstance(event, ev.ChangeRejected) and event.request_id == name:
                order = None if event.reason is Reason.ORDER_UNKNOWN else history.order(event.order_id)
                if sender not in (None, event.session, order and order.ticket.firm):
                    continue
                if order is None:
                    stories.append(refusal_story(market, episode.time_ns, event))
                elif (
                    order.order_id,
                    0,
                ) not in told:  # the order's story shows what the request came up against
                    told.add((order.order_id, 0))
                    stories.append(order_story(history, market, order))
    return stories


def _nothing(market: Market, name: str, kind: Kind, session: str | None) -> str:
    if kind is Kind.PURGE:
        if name in market.badges or name.upper() in market.badges:
            return f"no purge of {name}'s quotes is recorded"
        return f"{brief(name)} is not a badge"
    if kind is not Kind.ORDER:
        return f"no {kind.removesuffix('-id')} is recorded as {brief(name)}"
    return (
        f"no order is recorded as {brief(name)}{f' from {brief(session)}' if session else ''}. "
        "Give a ClOrdID as it was sent, a badge, a series such as 'XYZ C100', 'order 17' or 'trade 9'. "
        "A message that a gateway itself refused is only in its session's traffic"
    )
