"""The table of fitted numbers, and its C++ form."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from . import Array


def name_of(constant: str, column: str) -> str:
    return constant if column == "base" else f"{constant}.{column}"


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
        rows, values = description["constants"], description["numbers"]
        return Numbers(
            [row["name"] for row in rows], columns,
            np.log([row["low"] for row in rows]), np.log([row["high"] for row in rows]),
            np.log([[values.get(name_of(row["name"], column), 1) for column in columns]
                    for row in rows]))

    def constants(self, conditions: Array) -> Array:
        return np.asarray(np.clip(self.table @ conditions, self.low, self.high))

    def source(self) -> str:
        entries = [f'{{"{name_of(name, column)}", {value:.3g}}}'
                   for name, row in zip(self.names, np.exp(self.table))
                   for column, value in zip(self.columns, row)
                   if column == "base" or f"{value:.3g}" != "1"]
        return (
            '// Written by `make fit`.\n#include "plus/fitted.hpp"\n\n'
            "namespace rgif::plus::numbers {\n\nconst std::vector<Number>& fitted() {\n"
            f"  static const std::vector<Number> numbers{{{', '.join(entries)}}};\n"
            "  return numbers;\n}\n\n}  // namespace rgif::plus::numbers\n")
