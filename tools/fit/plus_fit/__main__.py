import argparse
import os
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import cache, partial
from pathlib import Path
from typing import Any

os.environ["OPENBLAS_NUM_THREADS"] = "1"  # Cases run side by side instead.

import cv2  # noqa: E402
import numpy as np  # noqa: E402
import yaml  # noqa: E402

from . import Array  # noqa: E402
from .cases import draw_case  # noqa: E402
from .causes import Cause, Pixels, causes_source, expected, fitted_causes  # noqa: E402
from .gauss_newton import Model, improved, model_of  # noqa: E402
from .kernels import KERNELS, fitted_odds, odds_source, probabilities  # noqa: E402
from .numbers import Numbers  # noqa: E402
from .probe import Probe  # noqa: E402

Job = tuple[dict[str, Any], bool, list[int]]  # A group, whether it is fast, and a seed.
probe_at = cache(Probe)
SOURCES = Path("lib/plus")


def jobs_of(config: dict[str, Any], turn: int) -> list[Job]:
    return [(group, bool(fast), [config["seed"], turn, index, fast, case])
            for index, group in enumerate(config["groups"])
            for fast, count in enumerate(group["cases"]) for case in range(count)]


def measure(arguments: argparse.Namespace, numbers: Numbers, job: Job) -> Model:
    group, fast, seed = job
    random = np.random.default_rng(seed)
    case = draw_case(group, fast, arguments.data, random)
    return model_of(case, numbers, *probe_at(arguments.probe).open(case), random)


def log_error(arguments: argparse.Namespace, numbers: Numbers, job: Job) -> float:
    group, fast, seed = job
    case = draw_case(group, fast, arguments.data, np.random.default_rng(seed))
    conditions, errors = probe_at(arguments.probe).open(case)
    sizes = np.abs(errors(numbers.constants(conditions))) + 1e-9
    mae, rmse = sizes.mean(), np.sqrt(np.square(sizes).mean())
    share = case.recipe.mae_share
    return float(share * np.log(mae) + (1 - share) * np.log(rmse))


def signs_of(arguments: argparse.Namespace, job: Job) -> tuple[Array, int]:
    group, fast, seed = job
    case = draw_case({**group, "mirrored": False}, fast, arguments.data,
                     np.random.default_rng(seed))
    return probe_at(arguments.probe).signs(case), KERNELS.index(case.recipe.kernel)


def pixels_of(arguments: argparse.Namespace, job: Job) -> Pixels:
    group, fast, seed = job
    random = np.random.default_rng(seed)
    case = draw_case({**group, "side": sys.maxsize}, fast, arguments.data, random)
    return Pixels(case.group, *probe_at(arguments.probe).errors_and_signs(case, random, 2000))


def write_whole(path: Path, text: str) -> None:
    unfinished = path.with_suffix(".unfinished")
    unfinished.write_text(text)
    unfinished.replace(path)


def fit_kernels(arguments: argparse.Namespace, config: dict[str, Any]) -> None:
    with ProcessPoolExecutor(arguments.jobs, initializer=partial(cv2.setNumThreads, 1)) as pool:
        cases = list(pool.map(partial(signs_of, arguments), jobs_of(config, 0)))
    signs, kernels = (np.array(column) for column in zip(*cases))
    odds = fitted_odds(signs, kernels, config["ridge"])
    write_whole(arguments.out or SOURCES / "reading/fitted_kernels.cpp", odds_source(odds))
    right = probabilities(odds, signs).argmax(axis=1) == kernels
    for index in np.unique(kernels):
        print(f"{KERNELS[index]}: {right[kernels == index].mean():.0%} are told right")


def fit_causes(arguments: argparse.Namespace, config: dict[str, Any]) -> None:
    with ProcessPoolExecutor(arguments.jobs, initializer=partial(cv2.setNumThreads, 1)) as pool:
        cases = list(pool.map(partial(pixels_of, arguments), jobs_of(config, 0)))
    is_depth = probe_at(arguments.probe).module.error_signs
    causes: list[Cause] = []
    for of_a_matcher, key in enumerate(("causes", "matchers_causes")):
        own = [case for case in cases if round(case.matcher) == of_a_matcher]
        found = fitted_causes(config[key], bool(of_a_matcher), is_depth, own)
        causes += found
        for group in dict.fromkeys(case.group for case in own):
            logs = [np.log(expected(found, case.signs).mean() / case.errors.mean())
                    for case in own if case.group == group]
            print(f"{group}: {np.exp(np.mean(logs)):.2f} times the error is expected "
                  f"({np.exp(min(logs)):.2f} to {np.exp(max(logs)):.2f})")
    write_whole(arguments.out or SOURCES / "uncertainty/fitted_causes.cpp", causes_source(causes))


def fit_numbers(arguments: argparse.Namespace, config: dict[str, Any]) -> None:
    numbers = probe_at(arguments.probe).built
    columns = config.get("only", numbers.columns)
    for name in set(columns) - set(numbers.columns):
        raise ValueError(f"'only' names '{name}'; use {', '.join(numbers.columns)}")
    rounds: list[list[Model]] = []
    with ProcessPoolExecutor(arguments.jobs, initializer=partial(cv2.setNumThreads, 1)) as pool:
        def report(label: str) -> None:
            logs = list(pool.map(partial(log_error, arguments, numbers), jobs_of(config, 0)))
            print(f"{label}: {np.count_nonzero(numbers.table)} numbers, geometric mean error "
                  f"{np.exp(np.mean(logs)):.4g} on fixed crops", flush=True)

        report("start")
        for turn in range(1, config["rounds"] + 1):
            rounds.append(list(pool.map(partial(measure, arguments, numbers),
                                        jobs_of(config, turn))))
            weights = np.concatenate([np.full(len(models), 0.5 ** (age / config["half_life"]))
                                      for age, models in enumerate(reversed(rounds))])
            numbers = improved(numbers, [model for models in reversed(rounds) for model in models],
                               weights, config["damping"], config["sparsity"], columns)
            write_whole(arguments.out or SOURCES / "fitted.cpp", numbers.source())
            report(f"round {turn}")


def main() -> int:
    parser = argparse.ArgumentParser(
        prog="plus_fit", description="Improves the numbers that the probe was built with.")
    parser.add_argument("config", type=Path)
    parser.add_argument("--data", type=Path, default=Path("datasets"))
    parser.add_argument("--probe", type=Path, default=Path("build/fit/fit-probe.so"))
    parser.add_argument("--out", type=Path, help=f"default: its file in {SOURCES}")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    arguments = parser.parse_args()
    try:
        config = yaml.safe_load(arguments.config.read_text())
        fits = {"causes": fit_causes, "ridge": fit_kernels}
        next((fits[key] for key in fits if key in config), fit_numbers)(arguments, config)
    except KeyError as key:
        print(f"error: {arguments.config} lacks the key {key}", file=sys.stderr)
    except (OSError, ValueError, yaml.YAMLError) as error:
        print(f"error: {error}", file=sys.stderr)
    else:
        return 0
    return 2


if __name__ == "__main__":
    sys.exit(main())
