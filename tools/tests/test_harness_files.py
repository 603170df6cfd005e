"""rgif-bench loses nothing of the user's, and leaves nothing that it no longer produces."""

import shutil
import subprocess
import time
from pathlib import Path

import pytest
from conftest import BIN, bench, scores

HEAD = "datasets: [{source: synthetic, size: [32, 32], scenes: [1, 2]}]\nfactors: 2\n"
CONFIG = HEAD + """methods: [bicubic, jbu]
tables: [{name: errors, metric: mae}]
panels: [{name: panel, columns: [jbu]}]
"""
PLOT = "plots: [{name: plot, x: scene, y: mae}]\n"
CLAIMS = "claims: [{claim: c, experiment: c, metric: mae, subject: jbu, beats: bicubic}]"
SEARCH = HEAD + "tune: {evaluations: 2}\nmethods: [{method: guided, search: {radius: [1, 2]}}]"
REPORT = ("report", "out", "--claims", "rules.yaml", "--claims-out", "v.md", "--html", "web")


def run(*flags, config=CONFIG, **options):
    Path("c.yaml").write_text(config)
    return bench("run", "c.yaml", "--out", "out", *flags, **options)


def everything():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def assert_refused_until_allowed(name, command, flag="--overwrite"):
    before = everything()
    message = bench(*command, status=2).stderr
    assert name in message and message.endswith(flag + "\n")
    assert everything() == before
    bench(*command, flag)
    assert Path(name).read_bytes() != before[Path(name)]


def put_own_file(name):
    Path(name).parent.mkdir(parents=True, exist_ok=True)
    Path(name).write_text("method,seconds\nmine,1\n")


@pytest.mark.parametrize("name", [
    "scores.csv", "timings.csv", "rows.jsonl", "environment.json", "run.json", "run.config",
    "errors.md", "errors.csv", "figures/panel.png", "store/store.json"])
def test_a_run_replaces_no_file_of_the_users(name):
    Path("c.yaml").write_text(CONFIG)
    put_own_file("out/" + name)
    assert_refused_until_allowed("out/" + name, ["run", "c.yaml", "--out", "out"])
    run()


@pytest.mark.parametrize("name", [
    "web/index.html", "web/images/scale.png", "v.md", "v-comparisons.csv", "v-plots/1.svg",
    "out/errors.tex"])
def test_a_report_replaces_no_file_of_the_users(name):
    run()
    Path("rules.yaml").write_text(CLAIMS)
    put_own_file(name)
    assert_refused_until_allowed(name, REPORT)
    bench(*REPORT)


def test_a_search_keeps_the_users_comments_and_real_values():
    Path("s.yaml").write_text(SEARCH)
    tune = ["tune", "s.yaml", "--out", "tuned"]
    bench(*tune)
    bench(*tune)
    file = Path("tuned/guided.yaml")
    assert "guided.yaml" in bench(*tune, "--tiny", status=2).stderr
    file.write_text("# Checked by eye.\n" + file.read_text())
    assert_refused_until_allowed("tuned/guided.yaml", tune)


def test_no_output_is_an_input(scene):
    def refusal(*command):
        before = everything()
        message = bench(*command, "--overwrite", status=2).stderr
        assert everything() == before
        return message

    Path("guided.yaml").write_text(SEARCH)
    assert "--overwrite-input" in refusal("tune", "guided.yaml", "--out", ".")
    run()
    Path("rules.yaml").write_text(CLAIMS)
    Path("v.md").symlink_to("rules.yaml")
    assert "is an input too, as rules.yaml" in refusal(*REPORT)

    Path("set/pictures").mkdir(parents=True)
    for name in ("guide.png", "truth.png"):
        shutil.copy(name, "set/pictures")
    shutil.copy("truth.png", "set/pictures/theirs.png")
    for name in ("truth", "theirs"):
        Path("c.yaml").write_text(
            "datasets: [{folder: set, degrade: {noise: 0}}]\nfactors: 4\n"
            'methods: [{label: m, folder: set, pattern: "{scene}/theirs.png"}]\n'
            f"panels: [{{name: {name}, columns: [m]}}]")
        assert name + ".png is an input too" in refusal("run", "c.yaml", "--out", "set")


def test_what_is_no_longer_produced_is_removed_unless_it_was_edited():
    run(config=CONFIG + PLOT)
    Path("out/errors.tex").write_text("polished")
    broken = '{label: jbu, command: [sh, -c, "exit 3", "{output}"]}'
    run(config=CONFIG.replace("errors", "maes").replace("bicubic, jbu", broken) + PLOT, status=1)
    assert [path.name for path in Path("out").glob("errors.*")] == ["errors.tex"]
    assert list(Path("out/figures").glob("p*")) == []


def test_good_scores_outlast_the_store_failures_and_trials():
    Path("mine.sh").write_text('test ! -e broken && cp "$1" "$2"')
    config = HEAD.replace("factors: 2", "factors: 1") + (
        'methods: [{label: m, command: [sh, mine.sh, "{input}", "{output}"], output_format: png}]')
    run(config=config)
    good = scores("out")
    Path("broken").touch()
    for flags in (["--collect"], []):
        shutil.rmtree("out/store")
        assert "2 keep their rows" in run(*flags, config=config, status=1).stderr
        assert scores("out") == good
    for flags in ([], ["--overwrite"]):
        assert "real scores" in run("--tiny", *flags, config=config, status=2).stderr
    done = run(config=config.replace("[32, 32]", "[48, 32]"), status=1)
    assert "2 jobs are of other inputs" in done.stderr
    assert {row["mae"] for row in scores("out")} == {""}
    run()  # Another config altogether.
    run("--collect", config=config, status=1)
    assert scores("out") == good


@pytest.mark.parametrize("first", [[], ["--shard", "1/2"]])
def test_one_run_at_a_time_has_a_folder_and_its_shards_share_it(first):
    Path("mine.sh").write_text(
        'if test "$3" = 2; then touch began; while test -e hold; do sleep 0.02; done; fi\n'
        'cp "$1" "$2"')
    Path("a.yaml").write_text(HEAD.replace("factors: 2", "factors: 1") + (
        'methods: [{label: m, command: [sh, mine.sh, "{input}", "{output}", "{scene}"], '
        "output_format: png}]"))
    Path("hold").touch()
    with subprocess.Popen([BIN / "rgif-bench", "run", "a.yaml", "--out", "out", *first]) as holder:
        try:
            while not Path("began").exists():
                assert holder.poll() is None
                time.sleep(0.01)
            for flags in ([], ["--shard", "2/2"], ["--collect"]):
                assert "writing to out" in run(*flags, status=2).stderr
            assert "writing to out" in bench("report", "out", status=2).stderr
            bench("run", "a.yaml", "--out", "out", "--shard", "2/2", status=0 if first else 2)
        finally:
            Path("hold").unlink()
    assert holder.returncode == 0
    assert [(row["method"], row["status"]) for row in scores("out")] == [("m", "ok")] * 2
