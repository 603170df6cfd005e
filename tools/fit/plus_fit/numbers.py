"""The table of fitted numbers, and its C++ form."""

from dataclasses import dataclass

import numpy as np

from . import Array

BLOCK_STARTS = ["base", "abrupt", "bicubic"]  # The table is too wide for one block of columns.


@dataclass(frozen=True)
class Numbers:
    """Logs throughout: a row for each constant, with its base and a factor for each condition."""

    names: list[str]
    columns: list[str]
    low: Array
    high: Array
    table: Array

    def constants(self, conditions: Array) -> Array:
        return np.asarray(np.clip(self.table @ conditions, self.low, self.high))

    def source(self) -> str:
        cells = np.char.mod("%.3g", np.exp(self.table))
        cells[:, 1:][cells[:, 1:] == "1"] = "-"
        rows = np.column_stack([["constant", *self.names], np.vstack([self.columns, cells])])
        widths = np.char.str_len(rows).max(axis=0)
        starts = [1 + self.columns.index(column) for column in BLOCK_STARTS]
        text = ""
        for block in map(slice, starts, [*starts[1:], None]):
            text += "\n"
            for row in rows[(rows[:, block] != "-").any(axis=1)]:
                aligned = np.char.rjust(row[block], widths[block] + 1)
                text += row[0].ljust(widths[0]) + "".join(aligned) + "\n"
        return ('// Written by `make fit`.\n#include "plus/fitted.hpp"\n\n'
                f'const char* const rgif::plus::kFittedText = R"({text})";\n')
