"""Calls probe.cpp."""

from collections.abc import Callable
from dataclasses import replace
from importlib.machinery import ExtensionFileLoader, ModuleSpec
from pathlib import Path
from typing import Any

import numpy as np

from . import Array
from .cases import Case
from .numbers import Numbers


class Probe:
    def __init__(self, path: Path) -> None:
        file = str(path.resolve(strict=True))
        loader = ExtensionFileLoader("fit_probe", file)
        self.module = loader.create_module(ModuleSpec("fit_probe", loader, origin=file))
        columns = self.module.columns
        names, low, high, rows = zip(*self.module.rows)
        table = [[row.get(column, 1) for column in range(len(columns))] for row in rows]
        self.built = Numbers(list(names), columns, np.log(low), np.log(high), np.log(table))

    def _crop(self, case: Case) -> Any:
        try:
            return self.module.Crop(case)
        except (RuntimeError, ValueError) as error:
            raise ValueError(f"rgif-plus refuses a case of the group '{case.group}': {error}")

    def signs(self, case: Case) -> Array:
        """What the detector of kernels sees in the case."""
        crop = self._crop(replace(case, recipe=replace(case.recipe, told=False), crop=(0, 0, 0, 0)))
        return np.array(crop.signs, np.float32)

    def errors_and_signs(self, case: Case, random: np.random.Generator,
                         count: int) -> tuple[Array, Array, float]:
        """At scored pixels of a whole case: the error, and the log of each sign of it. Last comes
        how clearly the case is a matcher's."""
        result, logs, matcher = self.module.result_and_error_signs(case)
        at = np.unravel_index(random.choice(np.flatnonzero(case.weight), count), result.shape)
        signs = np.column_stack([np.broadcast_to(log, result.shape)[at] for log in logs])
        return np.abs(result - case.truth)[at], signs, matcher

    def open(self, case: Case) -> tuple[Array, Callable[[Array], Array]]:
        """Gives 1 and the conditions; and a function from log constants to the weighted errors."""
        crop = self._crop(case)
        scored = np.flatnonzero(case.weight)
        truth, weight = (np.float32(image.ravel()[scored]) for image in (case.truth, case.weight))

        def errors(logs: Array) -> Array:
            result = crop.run(np.exp(logs))
            values = result if scored.size == result.size else result[scored]
            return np.asarray((values - truth) * weight)

        return np.array([crop.conditions[column] for column in self.built.columns]), errors
