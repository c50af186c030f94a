"""The routes under /api, one topic a module."""

from gateways.web.api import away, books, day, events, makers, sessions

ROUTES = [route for module in (day, books, makers, away, sessions, events) for route in module.routes]
