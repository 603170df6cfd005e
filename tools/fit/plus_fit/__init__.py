"""Fits the numbers of rgif-plus to the tuning scenes; docs/rgif-plus.md gives the method."""

from typing import Any

import numpy.typing

Array = numpy.typing.NDArray[Any]
