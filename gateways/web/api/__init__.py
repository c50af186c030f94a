"""The routes under /api, one topic a module."""

from gateways.web.api import away, books, day, events, explain, makers, orders, sessions, trades

ROUTES = [
    route
    for module in (day, books, orders, trades, makers, away, sessions, explain, events)
    for route in module.routes
]
