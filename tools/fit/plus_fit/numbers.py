"""The table of fitted numbers, and its C++ form."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from . import Array

UNBOUNDED = {"low": 1e-5, "high": 1e5}


@dataclass(frozen=True)
class Numbers:
    """Logs throughout: a row for each constant, with its base and a factor for each condition."""

    names: list[str]
    columns: list[str]
    low: Array
    high: Array
    table: Array

    @staticmethod
    def described(description: dict[str, Any]) -> "Numbers":
        columns = ["base", *description["conditions"]]
        rows = description["constants"]
        return Numbers(
            [row["name"] for row in rows], columns,
            np.log([row["low"] for row in rows]), np.log([row["high"] for row in rows]),
            np.log([[row["numbers"].get(column, 1) for column in columns] for row in rows]))

    def constants(self, conditions: Array) -> Array:
        return np.asarray(np.clip(self.table @ conditions, self.low, self.high))

    def source(self) -> str:
        rows = "".join(f"      {self._row(index)},\n" for index in range(len(self.names)))
        return (
            '// Written by `make fit`.\n#include "plus/fitted.hpp"\n\n'
            "namespace rgif::plus::numbers {\n\n"
            f"std::vector<Fitted> fitted(Constants& of) {{\n  return {{\n{rows}  }};\n}}\n\n"
            "}  // namespace rgif::plus::numbers\n")

    def _row(self, index: int) -> str:
        name = self.names[index]
        member = name.replace("_first", ".first").replace("_last", ".last")
        base, *factors = (f"{value:.3g}" for value in np.exp(self.table[index]))
        listed = ", ".join(f"{{k{column.title().replace('_', '')}, {factor}}}"
                           for column, factor in zip(self.columns[1:], factors) if factor != "1")
        ends = {"low": np.exp(self.low[index]), "high": np.exp(self.high[index])}
        bounds = ", ".join(f".{end} = {value:.3g}" for end, value in ends.items()
                           if not np.isclose(value, UNBOUNDED[end]))
        tail = f", {{{bounds}}}" if bounds else ""
        return f'{{"{name}", &of.{member}, {base}, {{{listed}}}{tail}}}'
