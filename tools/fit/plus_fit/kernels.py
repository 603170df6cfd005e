"""The detector of kernels: a multinomial logistic regression on the signs that the probe reads."""

import numpy as np

from . import Array

KERNELS = ["area", "bicubic", "point", "first"]  # The odds are against the first.


def probabilities(odds: Array, signs: Array) -> Array:
    logits = np.column_stack([np.zeros(len(signs)), signs @ odds.T])
    weights = np.exp(logits - logits.max(axis=1, keepdims=True))
    return np.asarray(weights / weights.sum(axis=1, keepdims=True))


def fitted_odds(signs: Array, kernels: Array, ridge: float) -> Array:
    """By Newton's method. The ridge is on weights times their signs' size, so it has no unit."""
    others = len(KERNELS) - 1
    odds = np.zeros((others, signs.shape[1]))
    penalty = np.diag(np.tile(ridge * np.square(signs).mean(axis=0) + 1e-9, others))
    chosen = kernels[:, None] == np.arange(1, len(KERNELS))
    for _ in range(60):
        chances = probabilities(odds, signs)[:, 1:]
        gradient = ((chances - chosen).T @ signs).ravel() + penalty @ odds.ravel()
        spread = chances[:, :, None] * (np.eye(others) - chances[:, None, :])
        hessian = np.einsum("nab,ni,nj->aibj", spread, signs, signs).reshape(odds.size, -1)
        odds -= 0.5 * np.linalg.solve(hessian + penalty, gradient).reshape(odds.shape)
    return odds


def odds_source(odds: Array) -> str:
    rows = "".join("    {" + ", ".join(f"{value:.2f}F" for value in row) + "},\n" for row in odds)
    return (
        '// Written by `make fit FIT=kernels`.\n#include "plus/reading/fitted_kernels.hpp"\n\n'
        "namespace rgif::plus {\n\n"
        f"const std::array<Signs, kKernels.size() - 1> kKernelOdds{{{{\n{rows}}}}};\n\n"
        "}  // namespace rgif::plus\n")
