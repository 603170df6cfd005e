from collections.abc import Callable
from typing import Any

# dtype.str, shape, and a buffer of the bytes in C order
Packed = tuple[str, list[int], Any]
# notes, warnings
Remarks = tuple[list[str], list[str]]

version: str
max_pixels: int


class InputError(ValueError):
    ...


class TooLargeError(MemoryError):
    ...


class Stream:
    def __init__(
        self, task: str, method: str, settings: dict[str, str], options: dict[str, Any], /
    ) -> None: ...

    def apply(
        self, image: Packed, guide: Packed | None, confidence: Packed | None,
        holes: Packed | None, wanted: dict[str, Any], /,
    ) -> dict[str, Any]: ...

    def restart(self) -> None: ...


def process_files(
    task: str, method: str, settings: dict[str, str], options: dict[str, Any],
    files: dict[str, Any], on_remarks: Callable[[Remarks], None],
    on_frame: Callable[[dict[str, Any]], None], /,
) -> dict[str, Any]: ...


def read(
    path: bytes, depth: bool, channel: str, rotate: bool, raw: str, /
) -> tuple[Packed, Packed | None, Remarks]: ...


def score(
    result: Packed, truth: Packed, invalid: list[float] | None, depth: bool | None, border: int, /
) -> tuple[dict[str, float], Remarks]: ...


def methods() -> dict[str, dict[str, Any]]: ...


def set_threads(count: int, /) -> None: ...


def round_trip(array: Packed, /) -> Packed: ...
