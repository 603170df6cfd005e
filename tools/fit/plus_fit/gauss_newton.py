"""Quadratic models of each case's error, and the table that minimises their sum."""

from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from . import Array
from .cases import Case
from .numbers import Numbers

# Finite differences, in logs. They are wide, to see past single edges that flip.
STEP = 0.35
SHORTER_STEPS = {"depth_power": 0.12, "step_length": 0.12, "slope_gain": 0.12, "colour_power": 0.2,
                 "reach": 0.2, "plane_radius": 0.2, "pace": 0.2}


@dataclass(frozen=True)
class Loss:
    """The mean of |error|^power, to second order in the log constants."""

    power: int
    share: float
    value: float
    gradient: Array
    hessian: Array


@dataclass(frozen=True)
class Model:
    peers: tuple[Any, ...]  # Equal for cases whose errors compare.
    conditions: Array
    constants: Array
    losses: list[Loss]


def model_of(case: Case, numbers: Numbers, conditions: Array, errors: Callable[[Array], Array],
             random: np.random.Generator) -> Model:
    constants = numbers.constants(conditions)
    now = errors(constants)
    jacobian = np.empty((len(constants), now.size), np.float32)
    for index, name in enumerate(numbers.names):
        step = next((s for stem, s in SHORTER_STEPS.items() if name.startswith(stem)), STEP)
        step *= random.choice([-1, 1])
        if not numbers.low[index] <= constants[index] + step <= numbers.high[index]:
            step = -step
        moved = constants.copy()
        moved[index] += step
        jacobian[index] = (errors(moved) - now) / step
    mae = float(np.abs(now).mean())
    # The absolute error is reweighted least squares, whose curvature is an upper bound.
    weighted = jacobian / np.hypot(now, 0.25 * mae + 1e-9)
    recipe = case.recipe
    peers = (case.group, recipe.scene, case.fast, recipe.factor, recipe.kernel, recipe.noise,
             recipe.kept)
    return Model(peers, conditions, constants, [
        Loss(2, 1 - recipe.mae_share, float(now @ now) / now.size, 2 * jacobian @ now / now.size,
             2 * jacobian @ jacobian.T / now.size),
        Loss(1, recipe.mae_share, mae, weighted @ now / now.size,
             0.6 * weighted @ jacobian.T / now.size)])


def summed(numbers: Numbers, models: list[Model], weights: Array) -> tuple[Array, Array]:
    """The gradient and Hessian of the mean log error, in the table's entries."""
    usual = defaultdict(list)
    for model in models:
        for loss in model.losses:
            usual[model.peers, loss.power].append(loss.value)
    gradient, hessian = np.zeros(numbers.table.size), np.zeros([numbers.table.size] * 2)
    for model, weight in zip(models, weights):
        slope, curvature = np.zeros(len(numbers.names)), 1e-3 * np.eye(len(numbers.names))
        for loss in model.losses:
            # Mostly against its peers' error: a flat crop must not count as much as a hard one.
            size = 0.75 * np.mean(usual[model.peers, loss.power]) + 0.25 * loss.value + 1e-12
            slope += loss.share / (loss.power * size) * loss.gradient
            # Finite differences take flipping edges for curvature, which overstates it.
            curvature += 0.6 * loss.share / (loss.power * size) * loss.hessian
        constants = numbers.constants(model.conditions)
        slope += curvature @ (constants - model.constants)
        beyond: Array = numbers.table @ model.conditions - constants
        slope = np.where(slope * beyond < -1e-9, 0, slope) + 0.02 * beyond  # Held by a bound.
        gradient += weight * np.outer(slope, model.conditions).ravel()
        hessian += weight * np.kron(curvature, np.outer(model.conditions, model.conditions))
    return gradient, hessian


def improved(numbers: Numbers, models: list[Model], weights: Array, damping: float,
             sparsity: float, columns: list[str]) -> Numbers:
    """A damped step in those columns. A factor other than 1 costs up to `sparsity` of the error."""
    weights = weights / weights.sum()
    gradient, hessian = summed(numbers, models, weights)
    spread = weights @ np.square([model.conditions for model in models]) + 0.01
    hessian += damping * np.diag(np.tile(spread, len(numbers.names)))
    free = np.tile(np.isin(numbers.columns, columns), len(numbers.names))
    is_factor = (np.arange(free.size) % len(numbers.columns) > 0)[free]
    table, hessian = numbers.table.flatten(), hessian[np.ix_(free, free)]
    right = hessian @ table[free] - gradient[free]
    logs = np.linalg.solve(hessian, right)
    knee = 0.25  # The cost is |log factor| / (|log factor| + knee), by reweighted ridges.
    for _ in range(40):
        ridge = sparsity * knee / (np.abs(logs) + knee) ** 2 / (np.abs(logs) + 1e-5) + 4e-5
        logs = np.linalg.solve(hessian + np.diag(ridge * is_factor), right)
    table[free] = np.where(is_factor & (np.abs(logs) < 0.01), 0, logs)
    return replace(numbers, table=table.reshape(numbers.table.shape))
