"""The `optex_exchange` fixture. Every pytest run loads this module, so it imports nothing until used."""

from collections.abc import Iterator
from typing import TYPE_CHECKING

import pytest

if TYPE_CHECKING:
    from optex.testing import Exchange

_DEFAULTS = {"config": None, "bots": False, "paused": True, "open": True}


def pytest_configure(config: pytest.Config) -> None:
    defaults = ", ".join(f"{name}={value}" for name, value in _DEFAULTS.items())
    config.addinivalue_line("markers", f"optex({defaults}): how the optex_exchange fixture starts")


@pytest.fixture
def optex_exchange(
    request: pytest.FixtureRequest, tmp_path_factory: pytest.TempPathFactory
) -> Iterator["Exchange"]:
    """An exchange of the test's own on free ports: every series open, books empty, the clock paused."""
    from optex.testing import Exchange

    given = {}
    for marker in reversed(list(request.node.iter_markers("optex"))):  # so that the nearest one wins
        if marker.args or marker.kwargs.keys() - _DEFAULTS.keys():
            pytest.fail(f"the optex marker takes only the keywords {', '.join(_DEFAULTS)}", pytrace=False)
        given.update(marker.kwargs)
    options = _DEFAULTS | given
    with Exchange(
        tmp_path_factory.mktemp("optex"),
        config=request.config.rootpath / str(options["config"]) if options["config"] else None,
        bots=bool(options["bots"]),
        paused=bool(options["paused"]),
    ) as exchange:
        if options["open"]:
            exchange.api.post("market/open", force=True)
        yield exchange
    print(exchange.log)  # pytest shows it only if the test failed
