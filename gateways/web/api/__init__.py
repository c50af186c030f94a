"""The routes under /api, one topic a module."""

from gateways.web.api import away, books, day, events, makers, orders, sessions, trades

_TOPICS = day, books, orders, trades, makers, away, sessions, events
ROUTES = [route for topic in _TOPICS for route in topic.routes]
