"""The compiled model, with its warnings and a way to other processes."""

import functools
import pathlib
import warnings
import zlib
from collections.abc import Callable
from typing import TypeVar

from . import _core
from .errors import ModelWarning

SHIPPED_FOLDER = pathlib.Path(__file__).parent / "share"
_core.set_shipped_folder(str(SHIPPED_FOLDER))

Result = TypeVar("Result")


def _with_warnings(work: Callable[[], Result]) -> Result:
    try:
        return work()
    finally:
        for line in _core.take_messages():
            warnings.warn(line.removeprefix("warning: "), ModelWarning, stacklevel=4)


class Engine:
    def __init__(self, name: str, alpha: str | None, state: bytes | None = None) -> None:
        self.name, self.alpha = name, alpha
        self._model = _with_warnings(lambda: _core.Model(name, alpha, state))

    def call(self, work: Callable[[_core.Model], Result]) -> Result:
        return _with_warnings(lambda: work(self._model))

    @functools.cached_property
    def _state(self) -> bytes:
        return zlib.compress(self.call(_core.Model.state), 1)

    def __reduce__(self) -> tuple[object, ...]:
        return _restored, (self.name, self.alpha, self._state)


@functools.lru_cache(maxsize=4)
def _restored(name: str, alpha: str | None, state: bytes) -> Engine:
    """A worker gets the same model with each of its tasks."""
    return Engine(name, alpha, zlib.decompress(state))
