"""The start-up modules' `dataclass` behaves as the standard one does."""

import dataclasses
import gc
from typing import ClassVar

import pytest

from transit_planner_plugin.core import collector, frozen


@pytest.mark.parametrize("dataclass", [dataclasses.dataclass, frozen.dataclass])
def test_a_frozen_class(dataclass):
    @dataclass(frozen=True)
    class Stop:
        RANK: ClassVar[int] = 1
        name: str
        calls: tuple = dataclasses.field(default_factory=tuple)
        wait: int = 2

        def __post_init__(self):
            if self.wait < 0:
                raise ValueError

    stop = Stop(wait=3, name="a")
    assert list(vars(stop).items()) == [("name", "a"), ("calls", ()), ("wait", 3)]
    assert repr(stop).endswith("Stop(name='a', calls=(), wait=3)")
    assert {stop, Stop("a", (), 3), Stop("a")} == {stop, dataclasses.replace(stop, wait=2)} != {stop}
    assert stop != ("a", (), 3)
    for ordered, named in (((), {}), (("a", (), 1, 1), {}), (("a",), {"name": "b"}), (("a",), {"RANK": 2})):
        with pytest.raises(TypeError):
            Stop(*ordered, **named)
    with pytest.raises(ValueError):
        dataclasses.replace(stop, wait=-1)
    with pytest.raises(dataclasses.FrozenInstanceError):
        stop.wait = 4


def test_the_collector_is_on_again_after_an_error_and_not_before():
    with pytest.raises(KeyError), collector.paused():
        with collector.paused():
            pass
        assert not gc.isenabled()
        raise KeyError
    assert gc.isenabled()
