"""Each target's include path holds what it may use, so a wrong include does not compile."""

import subprocess

import pytest
from conftest import ROOT, compiler_of

PARTS = ["core", "plus", "depth", "io", "recording"]
PUBLIC = {"core": ["filter"], "plus": ["plus"], "depth": ["depth", "camera"],
          "io": ["image_io", "dumps"], "recording": ["recording", "rgif"]}
HARNESS = ["experiments/runner", "experiments/store", "experiments/report"]


def spellings(folder):
    """Of each header in the folder: every ending of its path that keeps a folder."""
    paths = [header.relative_to(ROOT).parts for header in (ROOT / folder).rglob("*.hpp")]
    assert paths, folder
    public = PUBLIC.get(folder.removeprefix("lib/"), [])
    return ["/".join(path[i:]) for path in paths for i in range(len(path) - 1)] + [
        f"rgif/{name}.hpp" for name in public]


def within_reach(target, headers):
    source = "".join(f'#if __has_include("{name}")\n"{name}"\n#endif\n' for name in headers)
    # Without the system's folders, where an rgif may be installed.
    return subprocess.run([*compiler_of(target), "-nostdinc", "-E", "-P", "-xc++", "-"], text=True,
                          input=source, capture_output=True, check=True).stdout.split()


@pytest.mark.parametrize("target, allowed, forbidden", [
    *[(f"rgif_{part}", f"lib/{part}", [f"lib/{above}" for above in PARTS[i + 1:]]
       + ["baselines/catalogue", *HARNESS]) for i, part in enumerate(PARTS)],
    ("rgif_catalogue", "lib/io", HARNESS),
    ("rgif-command", "experiments/metrics", HARNESS),
    ("_core", "experiments/metrics", HARNESS),
])
def test_a_target_reaches_only_what_is_below_it(target, allowed, forbidden):
    assert within_reach(target, spellings(allowed))
    assert not within_reach(target, [name for folder in forbidden for name in spellings(folder)])
