"""No include runs up a layer."""

import re

from conftest import ROOT

# Of lib/src, from the bottom up.
LAYERS = ["core", "kernels", "solvers", "prepare", "pipeline", "model", "applications", "plus",
          "io", "geometry", "temporal", "depth", "recording"]


def includes(folder):
    for path in (ROOT / folder).rglob("*.?pp"):
        if "tests" not in path.relative_to(ROOT).parts:
            yield from ((path, name) for name in re.findall(r'#include "(.+)"', path.read_text()))


def layer_of(header):
    """A public header belongs to the folder of the source with its name, if there is one."""
    folder, name = header.split("/", 1)
    if folder != "rgif":
        return LAYERS.index(folder)
    sources = (ROOT / "lib/src").glob(f"*/{name.removesuffix('.hpp')}.cpp")
    return min((LAYERS.index(source.parent.name) for source in sources), default=0)


def test_the_library_includes_only_downwards():
    assert sorted(path.name for path in (ROOT / "lib/src").iterdir()) == sorted(LAYERS)
    upwards = [(path.name, header) for layer, folder in enumerate(LAYERS)
               for path, header in includes(f"lib/src/{folder}") if layer_of(header) > layer]
    assert not upwards


def test_the_users_tools_do_not_include_the_harness():
    harness = {path.name for path in (ROOT / "experiments").iterdir()}
    for folder in ("baselines", "tools/rgif", "tools/jobs", "tools/python"):
        assert not [name for _, name in includes(folder) if name.split("/")[0] in harness]
