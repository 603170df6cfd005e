"""The expected error, as a sum of power laws in its signs: a gamma regression."""

from dataclasses import dataclass

import numpy as np

from . import Array

# Of a case's mean error. Smaller errors need not be told apart; a matcher's mean is of gross ones.
NEGLIGIBLE = {False: 0.03, True: 0.3}
RIDGE = 3e-3  # On the powers.


@dataclass(frozen=True)
class Pixels:
    group: str
    errors: Array
    signs: Array  # Logs, with a row for each pixel.
    matcher: float


@dataclass(frozen=True)
class Cause:
    name: str
    of_a_matcher: bool
    factor: float
    powers: Array


def expected(causes: list[Cause], signs: Array) -> Array:
    return np.asarray(sum(cause.factor * np.exp(signs @ cause.powers) for cause in causes))


def fitted_causes(signs_of: dict[str, list[str]], of_a_matcher: bool, is_depth: dict[str, bool],
                  cases: list[Pixels]) -> list[Cause]:
    """By Fisher scoring. The powers of a cause's depths are a softmax, and so sum to 1."""
    for name in {name for names in signs_of.values() for name in names} - is_depth.keys():
        raise ValueError(f"there is no sign '{name}'; use {', '.join(is_depth)}")
    if not cases:
        raise ValueError(f"no case has the causes {', '.join(signs_of)}")
    depth = np.array(list(is_depth.values()))
    used = np.array([[name in names for name in is_depth] for names in signs_of.values()])
    floor = NEGLIGIBLE[of_a_matcher]
    # Each case counts alike, whatever its unit.
    errors = np.concatenate([case.errors / case.errors.mean() for case in cases]) + floor
    signs = np.concatenate([case.signs - depth * np.log(case.errors.mean()) for case in cases])

    def powers_of(free: Array) -> Array:
        shares = np.exp(free[:, :-1]) * (used & depth)
        return np.asarray(shares / shares.sum(1, keepdims=True) + free[:, :-1] * (used & ~depth))

    free = np.zeros((len(used), len(depth) + 1))  # The last column is the log of the factor.
    free[:, -1] = -np.log(np.exp(signs @ powers_of(free).T).mean(axis=0) * len(used))
    fitted = np.column_stack([used, np.ones(len(used), bool)])
    ridge = RIDGE * np.column_stack([np.tile(np.where(depth, 0.1, 1), (len(used), 1)),
                                     np.zeros(len(used))])[fitted]
    for _ in range(60):
        powers = powers_of(free)
        terms = np.exp(signs @ powers.T + free[:, -1])
        total = terms.sum(axis=1) + floor
        slopes = []
        for own, term, wanted in zip(powers, terms.T, used):
            by_power = np.where(depth, own * (signs - (signs @ (own * depth))[:, None]), signs)
            slopes += [by_power[:, wanted] * (term / total)[:, None], (term / total)[:, None]]
        jacobian = np.hstack(slopes)
        gradient = jacobian.T @ (1 - errors / total) / len(total) + ridge * free[fitted]
        step = np.linalg.solve(jacobian.T @ jacobian / len(total) + np.diag(ridge + 1e-4), gradient)
        free[fitted] -= step / max(2, 2 * np.abs(step).max())
    return [Cause(name, of_a_matcher, float(np.exp(log)), own)
            for name, log, own in zip(signs_of, free[:, -1], powers_of(free))]


def causes_source(causes: list[Cause]) -> str:
    def row(cause: Cause) -> str:
        powers = ", ".join(f"{power:.4f}F" if power else "0" for power in cause.powers)
        return (f'    {{"{cause.name}", {str(cause.of_a_matcher).lower()}, {cause.factor:.3e}F,\n'
                f"     {{{powers}}}}},\n")

    return (
        '// Written by `make fit FIT=uncertainty`.\n'
        '#include "plus/uncertainty/fitted_causes.hpp"\n\n'
        "namespace rgif::plus {\n\n// clang-format off\n"
        f"const std::array<ErrorCause, {len(causes)}> kErrorCauses{{{{\n"
        f"{''.join(map(row, causes))}}}}};\n// clang-format on\n\n"
        "}  // namespace rgif::plus\n")
