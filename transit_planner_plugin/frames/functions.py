"""An algorithm as a Python function, with a signature and help from its declarations."""

from __future__ import annotations

import difflib
import inspect
import textwrap
from collections.abc import Callable, Iterable
from typing import Any

from ..declare.algorithm import Algorithm
from ..declare.parameters import Parameter
from .running import Result, run

Tool = Callable[..., Result]


def function_for(kind: type[Algorithm]) -> Tool:
    declared = kind().parameters()
    outputs = inspect.Parameter("outputs", inspect.Parameter.KEYWORD_ONLY, default=())
    signature = inspect.Signature([*map(_argument, declared), outputs], return_annotation=Result)

    def tool(*, outputs: Iterable[str] = (), **arguments: Any) -> Result:
        for name in arguments.keys() - signature.parameters.keys():
            close = difflib.get_close_matches(name.lower(), signature.parameters, 1)
            hint = f" Did you mean {close[0]!r}?" if close else ""
            raise TypeError(f"{kind.ID}() has no argument {name!r}.{hint}")
        signature.bind(**arguments)
        asked = [outputs] if isinstance(outputs, str) else outputs
        return run(kind(), {name.upper(): value for name, value in arguments.items()}, {n.upper() for n in asked})

    tool.__name__ = tool.__qualname__ = kind.ID
    tool.__module__, tool.__doc__ = __package__, _help(kind, declared)
    tool.__signature__ = signature  # type: ignore[attr-defined]
    return tool


def _argument(declared: Parameter) -> inspect.Parameter:
    default = inspect.Parameter.empty if declared.default is None and not declared.optional else declared.default
    return inspect.Parameter(declared.name.lower(), inspect.Parameter.KEYWORD_ONLY, default=default)


def _help(kind: type[Algorithm], declared: Iterable[Parameter]) -> str:
    def item(name: str, text: str) -> str:
        return textwrap.fill(f"{name.lower()}: {text}", 110, initial_indent="    ", subsequent_indent="        ")

    lines = [kind.HELP[0], "", "Arguments:"]
    for one in declared:
        options = "; ".join(f"{n} = {option}" for n, option in enumerate(one.options))
        lines.append(item(one.name, f"{one.label}. {one.help} {options}"))
    lines += [item("outputs", "The names of results that are made only on request."), "", "Results:"]
    lines += [item(o.name, o.help + ("" if o.by_default else " On request.")) for o in kind.OUTPUTS]
    lines += [item(file.name, f"{file.help} As bytes.") for file in kind.FILES]
    lines += [item(figure.name, figure.title) for figure in kind.FIGURES]
    return "\n".join(lines)
