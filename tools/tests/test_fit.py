"""`make fit`, on generated scenes."""

import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import numpy as np
from conftest import BIN, ROOT

sys.path.insert(0, str(ROOT / "tools/fit"))
from plus_fit.cases import draw_case  # noqa: E402
from plus_fit.causes import Cause, Pixels, expected, fitted_causes  # noqa: E402
from plus_fit.gauss_newton import improved, model_of  # noqa: E402
from plus_fit.kernels import fitted_odds, probabilities  # noqa: E402
from plus_fit.numbers import Numbers  # noqa: E402
from plus_fit.probe import Probe  # noqa: E402

PROBE = BIN.parent / "fit/fit-probe.so"
DRAWINGS = {"name": "drawings", "factor": 8, "kernel": "area", "side": 64}


def test_the_source_is_written_back_as_it_was_read():
    assert Probe(PROBE).built.source() == (ROOT / "lib/plus/fitted.cpp").read_text()


def test_the_probe_gives_the_error_of_the_product():
    import rgif

    case = draw_case({**DRAWINGS, "side": 999}, False, Path(), np.random.default_rng(1))
    probe = Probe(PROBE)
    conditions, errors = probe.open(case)
    measured = errors(probe.built.constants(conditions))
    wanted = rgif.depth(np.float32(case.depth), np.ascontiguousarray(case.guide)) - case.truth
    assert np.abs(measured - wanted.ravel()).mean() < 0.02 * np.abs(wanted).mean()


def test_steps_find_a_known_table_and_drop_a_useless_factor():
    random = np.random.default_rng(1)
    best = np.array([[0.5, -0.8, 0], [-0.3, 0, 0.6]])
    numbers = Numbers(["a", "b"], ["base", "x", "y"], np.full(2, -9), np.full(2, 9),
                      np.full((2, 3), 0.2))
    case = draw_case(DRAWINGS, False, Path(), random)

    def model(conditions):
        return model_of(case, numbers, conditions,
                        lambda logs: np.append(logs - best @ conditions, 1), random)

    for _ in range(20):
        models = [model(np.append(1, random.normal(size=2))) for _ in range(20)]
        numbers = improved(numbers, models, np.ones(20), 0.5, 1e-3, numbers.columns)
    assert np.abs(numbers.table - best).max() < 0.03
    assert np.array_equal(numbers.table == 0, best == 0)
    moved = improved(replace(numbers, table=best + 0.5), models, np.ones(20), 0.5, 1e-3, ["x"])
    assert ((moved.table != best + 0.5) == [False, True, False]).all()


def test_the_command_writes_a_source_and_names_a_wrong_key():
    def fit(key):
        Path("fit.yaml").write_text(
            "{seed: 1, rounds: 1, half_life: 1, damping: 0.01, sparsity: 0.0001, groups: "
            f"[{{name: few, cases: [1, 1], factor: 8, {key}: 48}}]}}")
        return subprocess.run(
            [sys.executable, "-B", "-m", "plus_fit", "fit.yaml", "--probe", PROBE, "--jobs", "1",
             "--out", "fitted.cpp"], env={"PYTHONPATH": ROOT / "tools/fit"}, text=True,
            capture_output=True)

    wrong = fit("sied")
    assert wrong.returncode == 2 and "'sied'" in wrong.stderr and not Path("fitted.cpp").exists()
    assert "round 1" in fit("side").stdout
    assert "\nreach " in Path("fitted.cpp").read_text()


def test_the_regression_finds_the_odds_that_drew_the_kernels():
    random = np.random.default_rng(1)
    odds, signs = random.normal(size=(3, 2)), random.normal(size=(8000, 2))
    kernels = (probabilities(odds, signs).cumsum(axis=1) < random.random((8000, 1))).sum(axis=1)
    assert np.abs(fitted_odds(signs, kernels, 0.01) - odds).max() < 0.15


def test_the_regression_finds_the_causes_that_drew_the_errors():
    random = np.random.default_rng(1)
    causes = [Cause("a", False, 2, np.array([0.7, 0.3, 0, 0])),
              Cause("b", False, 0.5, np.array([0, 0, 1, 0.8]))]
    signs = random.normal(size=(20000, 4))
    errors = random.exponential(expected(causes, signs))
    found = fitted_causes({"a": ["p", "q"], "b": ["r", "s"]}, False,
                          {"p": True, "q": True, "r": True, "s": False},
                          [Pixels("all", errors, signs, 0)])
    for cause, true in zip(found, causes):
        assert np.abs(cause.powers - true.powers).max() < 0.06
        assert abs(cause.factor / true.factor - 1) < 0.1


def test_the_command_fits_the_detector_of_kernels():
    Path("fit.yaml").write_text("{seed: 1, ridge: 0.01, groups: [{name: few, cases: [0, 16], "
                                "factor: 8, kernel: [area, point]}]}")
    done = subprocess.run(
        [sys.executable, "-B", "-m", "plus_fit", "fit.yaml", "--probe", PROBE, "--jobs", "1",
         "--out", "odds.cpp"], env={"PYTHONPATH": ROOT / "tools/fit"}, text=True,
        capture_output=True)
    assert "point: 100%" in done.stdout and "kKernelOdds" in Path("odds.cpp").read_text()
