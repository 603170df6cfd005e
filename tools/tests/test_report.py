"""Every bundled experiment at a tiny size, through to its plots and the report in a browser."""

import json
import os
import shutil
from pathlib import Path

import pytest
from conftest import ROOT, bench, scores
from selenium import webdriver
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.by import By
from selenium.webdriver.support.select import Select


@pytest.fixture
def browser(monkeypatch):
    monkeypatch.setenv("no_proxy", "localhost,127.0.0.1")
    options = webdriver.ChromeOptions()
    options.binary_location = shutil.which("chromium")
    for flag in (
        "headless disable-gpu disable-quic no-first-run disable-background-networking "
        "disable-component-update disable-sync window-size=1300,1000"
    ).split() + (["no-sandbox"] if os.geteuid() == 0 else []):
        options.add_argument("--" + flag)
    with webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options) as driver:
        yield driver


def test_every_experiment_reaches_the_report(browser):
    names = sorted(path.stem for path in (ROOT / "configs/experiments").glob("*.yaml"))
    # These have thousands of jobs, which differ in their scenes alone.
    parts = {"field": "dataset=lu", "field-kernels": "scene=01", "plus-ablation": "scene=01"}
    for name in names:
        only = ["--only", parts[name]] if name in parts else []
        done = bench("run", name, "--tiny", "--quiet", "--out", name, "--store", "store", *only)
        assert "warning" not in done.stderr and "SYNTHETIC" in done.stdout, name
    for extension in ("pdf", "svg", "png"):
        assert Path("convergence/figures/mae." + extension).stat().st_size > 1000
    bench("report", *names, "--no-redraw", "--html", "report", "--claims-out", "claims.md")
    # Only the claim about published images has nothing to stand on here.
    assert Path("claims.md").read_text().count("**not measured** |") == 1

    browser.get(Path("report/index.html").resolve().as_uri())
    assert browser.execute_script("return [...document.images].every(i => i.naturalWidth > 0)")

    def element(selector):
        return browser.find_element(By.CSS_SELECTOR, selector)

    table = element(f"#run{names.index('upsampling')} table")
    for descending in (False, True):
        table.find_elements(By.TAG_NAME, "th")[3].click()
        cells = table.find_elements(By.CSS_SELECTOR, "td:nth-child(4)")
        values = [float(cell.text) for cell in cells]
        assert len(values) > 10 and values == sorted(values, reverse=descending)

    Select(element("#case")).select_by_index(len(Select(element("#case")).options) - 1)
    Select(element("#left")).select_by_visible_text("guided")
    plain = element("#left-image").get_attribute("src")
    element("#errors").click()
    assert element("#left-image").get_attribute("src") != plain
    element("#zoom").click()
    zooms = [element(f"#{side}-image").get_attribute("style") for side in ("left", "right")]
    assert zooms[0] == zooms[1] and "scale(1)" not in zooms[0]
    webdriver.ActionChains(browser).drag_and_drop_by_offset(element("#divider"), 200, 0).perform()
    assert float(element("#wipe").get_attribute("value")) > 60
    assert browser.get_log("browser") == []


def test_every_tuning_config_is_valid():
    for config in (ROOT / "configs/tuning").glob("*.yaml"):
        assert "pending" in bench("run", config, "--tiny", "--dry-run").stdout


def test_names_stay_text(browser):
    label = "=1 `touch made` '\"</script><b id=made> 100%s \\x_{y} $z |"
    text = json.dumps(label)
    Path("c.yaml").write_text(
        f"title: {text}\nfactors: 2\nviewer: {{}}\n"
        f"datasets: [{{source: synthetic, size: [32, 32], scenes: [{text}]}}]\n"
        f"methods: [{{method: bicubic, label: {text}}}]\n"
        f"plots: [{{name: p, title: {text}, kind: bars, x: scene, y: mae}}]"
    )
    bench("run", "c.yaml", "--out", "out")
    bench("report", "out", "--html", "report")
    assert scores("out")[0]["method"] == "'" + label
    assert "100\\%s \\textbackslash{}x\\_\\{y\\}" in Path("out/table.tex").read_text()
    assert Path("out/figures/p.svg").read_text().count("`touch made`") >= 3
    browser.get(Path("report/index.html").resolve().as_uri())
    assert browser.find_elements(By.ID, "made") == []
    assert browser.find_element(By.CSS_SELECTOR, "td").text == label
    assert browser.find_element(By.CSS_SELECTOR, "#left option").text == label
    scripts = bench("submit", "c.yaml", "--out", "/a b/it's", "--dry-run").stdout
    assert "--out '/a b/it'\\''s'" in scripts
