import pytest
from hypothesis import settings

from optex.process import ExchangeProcess

settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(scope="module")
def shared_exchange(tmp_path_factory):
    """One exchange with no bots for a whole test file: give each test a series of its own."""
    with ExchangeProcess(tmp_path_factory.mktemp("exchange")) as exchange:
        yield exchange
