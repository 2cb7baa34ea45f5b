"""Refusing a setting that would be ignored because the layer that it belongs to was not chosen."""

from __future__ import annotations

from collections.abc import Sequence

from ..errors import PlannerError
from ..text import tr
from .parameters import Parameter
from .values import Values


def check_companions(declared: Sequence[Parameter], values: Values, **layers: str) -> None:
    """Each field needs its own layer. `layers` names the layer that each other parameter needs, once it is changed."""
    labels = {parameter.name: parameter.label for parameter in declared}
    for parameter in declared:
        layer = parameter.parent or layers.get(parameter.name)
        changed = values.given(parameter.name) and values.plain[parameter.name] != parameter.default
        if layer and changed and not values.given(layer):
            raise PlannerError(
                tr(
                    "“{setting}” has no effect without “{layer}”. Choose that layer, or undo the setting.",
                    setting=parameter.label,
                    layer=labels[layer],
                )
            )
