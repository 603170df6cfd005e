"""Calls probe.cpp."""

import ctypes
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import replace
from pathlib import Path

import numpy as np
import yaml

from . import Array
from .cases import Case
from .numbers import Numbers

SAMPLINGS = ["auto", "area", "bicubic", "point", "first"]


class Request(ctypes.Structure):
    _fields_ = [("depth", ctypes.c_void_p), ("guide", ctypes.c_void_p)] + [
        (name, ctypes.c_int) for name in "rows columns factor channels sampling zero_is_hole "
        "eight_bits fast left top width height".split()]


class Probe:
    def __init__(self, path: Path) -> None:
        self.library = ctypes.CDLL(str(path.resolve()))
        self.library.fit_describe.restype = ctypes.c_char_p
        self.library.fit_open.restype = ctypes.c_void_p
        self.library.fit_run.argtypes = [ctypes.c_void_p] * 3
        self.library.fit_close.argtypes = [ctypes.c_void_p]
        self.library.fit_signs.argtypes = [ctypes.c_void_p] * 2
        description = yaml.safe_load(self.library.fit_describe())
        self.built = Numbers.described(description)
        self.sign_count = description["signs"]

    def _open(self, case: Case) -> tuple[int, Array]:
        depth = np.ascontiguousarray(case.depth, np.float32)
        guide = np.ascontiguousarray(np.atleast_3d(case.guide), np.uint8)
        request = Request(
            depth.ctypes.data, guide.ctypes.data, *depth.shape, case.factor, guide.shape[2],
            SAMPLINGS.index(case.sampling), case.zero_is_hole, case.eight_bits, case.fast,
            *case.crop)
        conditions = np.ones(len(self.built.columns), np.float32)
        handle = self.library.fit_open(ctypes.byref(request), conditions[1:].ctypes)
        if not handle:
            raise ValueError(f"rgif-plus refuses a case of the group '{case.group}'")
        return handle, conditions

    def signs(self, case: Case) -> Array:
        """What the detector of kernels sees in the case."""
        handle, _ = self._open(replace(case, sampling="auto", crop=(0, 0, 0, 0)))
        signs = np.empty(self.sign_count, np.float32)
        self.library.fit_signs(handle, signs.ctypes.data)
        self.library.fit_close(handle)
        return signs

    @contextmanager
    def opened(self, case: Case) -> Iterator[tuple[Array, Callable[[Array], Array]]]:
        """Gives 1 and the conditions; and a function from log constants to the weighted errors."""
        handle, conditions = self._open(case)
        scored = np.flatnonzero(case.weight)
        truth, weight = (np.float32(image.ravel()[scored]) for image in (case.truth, case.weight))
        result = np.empty(case.truth.size, np.float32)

        def errors(logs: Array) -> Array:
            constants = np.exp(logs).astype(np.float32)
            self.library.fit_run(handle, constants.ctypes.data, result.ctypes.data)
            values = result if scored.size == result.size else result[scored]
            return np.asarray((values - truth) * weight)

        try:
            yield conditions.astype(float), errors
        finally:
            self.library.fit_close(handle)
