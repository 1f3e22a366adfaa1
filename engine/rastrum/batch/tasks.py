"""A function with its item as bytes, and its answer as bytes, for the way between our own processes."""

import pickle
import traceback
from collections.abc import Callable
from typing import Any

from rastrum.errors import RastrumError


def pack_task(function: Callable[[Any], Any], item: Any) -> bytes:
    return pickle.dumps((function, item))


def carry_out(task: bytes) -> bytes:
    """Return the function's result or its exception."""
    try:
        function, item = pickle.loads(task)
        return pickle.dumps(function(item))
    except Exception as error:
        if not isinstance(error, RastrumError):
            traceback.print_exc()
        try:
            return pickle.dumps(error)
        except Exception:
            return pickle.dumps(RuntimeError(repr(error)))


def unpack_answer(answer: bytes) -> Any:
    try:
        return pickle.loads(answer)
    except Exception as error:
        return error
