"""How the package tells its user that something is amiss."""

import reprlib
import warnings
from collections.abc import Iterable
from difflib import get_close_matches
from inspect import currentframe
from traceback import walk_stack
from typing import Any


class InputError(ValueError):
    """Input that cannot be used. The message names the cause and the remedy."""


class InputWarning(UserWarning):
    """Input that was usable but needed a choice, which the message names."""


def warn(text: str) -> None:
    """Tell of a choice made for the user, as a warning that points to their own call."""
    modules = [frame.f_globals.get("__name__", "") for frame, _ in walk_stack(currentframe())]
    outermost = max(n for n, name in enumerate(modules) if name.startswith("projector."))
    warnings.warn(text, InputWarning, stacklevel=outermost + 2)


def check_type(name: str, value: object, kind: Any, wanted: str) -> None:
    """Refuse a Python argument that is not of this `kind`, which is `wanted` in words."""
    if not isinstance(value, kind):
        raise InputError(f"{name} is {reprlib.repr(value)}. Give {wanted}.")


def unknown(what: str, name: str, known: Iterable[str], where: str = "") -> InputError:
    """The error for a name that is not among those known, offering the nearest or else all."""
    names = list(known)
    nearest = get_close_matches(name.lower(), names, n=1)
    remedy = f"Did you mean {nearest[0]!r}?" if nearest else f"Choose from: {', '.join(names)}."
    return InputError(f"{where + ': ' if where else ''}unknown {what} {name!r}. {remedy}")
