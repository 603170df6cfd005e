from typing import Any

from numpy.typing import NDArray

version: str


class InputError(ValueError):
    ...


class TooLargeError(MemoryError):
    ...


def apply(
    task: str,
    method: str,
    settings: dict[str, str],
    image: NDArray[Any],
    guide: NDArray[Any] | None,
    confidence: NDArray[Any] | None,
    invalid: list[float] | None,
    extras: dict[str, float],
    /,
) -> NDArray[Any]: ...


def score(
    result: NDArray[Any], truth: NDArray[Any], invalid: list[float] | None, depth: bool | None, /
) -> dict[str, float]: ...


def methods() -> dict[str, dict[str, Any]]: ...


def set_threads(count: int, /) -> None: ...
