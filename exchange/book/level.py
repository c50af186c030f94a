"""The orders booked at one price."""

from bisect import bisect_left, insort

from exchange.book.interest import MARKET, Order
from exchange.terms import Capacity

_PROFESSIONAL = Capacity.PROFESSIONAL


class Display:
    """Displayed size, and how much of it is of each kind that the Top feed reports."""

    __slots__ = ("customer", "market", "professional", "size")

    def __init__(self) -> None:
        self.size = self.customer = self.professional = self.market = 0


class Level:
    """Both queues are kept in allocation order, so that a trade looks only at those it can reach."""

    __slots__ = ("customers", "display", "makers", "pool", "pool_size", "repriced")

    def __init__(self) -> None:
        self.customers: list[tuple[int, int, Order]] = []  # 0, stamp
        self.pool: list[tuple[int, int, Order]] = []  # minus displayed size, stamp
        self.pool_size = 0
        self.makers = 0  # orders that anti-internalization covers
        self.display = Display()
        self.repriced: Display | None = None  # displayed one tick away

    def orders(self) -> list[Order]:
        return [order for _, _, order in self.customers + self.pool]

    def add(self, order: Order) -> None:
        if order.customer:
            insort(self.customers, (0, order.stamp, order))
        else:
            insort(self.pool, (-order.shown, order.stamp, order))
        self._count(order, 1)

    def remove(self, order: Order) -> None:
        if order.customer:
            del self.customers[bisect_left(self.customers, (0, order.stamp))]
        else:
            del self.pool[bisect_left(self.pool, (-order.shown, order.stamp))]
        self._count(order, -1)

    def _count(self, order: Order, sign: int) -> None:
        shown = sign * order.shown
        if order.shown_rank == order.rank:
            display = self.display
        else:
            display = self.repriced = self.repriced or Display()
        display.size += shown
        if order.customer:
            display.customer += shown
        else:
            self.pool_size += shown
            if order.identity:
                self.makers += sign
            elif order.ticket.capacity is _PROFESSIONAL:
                display.professional += shown
        if order.limit == MARKET:
            display.market += shown
