"""The sources keep to the order of layers that docs/architecture.md gives."""

import re

from support import ROOT

SECTION = (ROOT / "docs/architecture.md").read_text().split("\n## Layers\n")[1].split("\n## ")[0]
LAYERS = re.findall(r"^\| `([\w/]+)` \|", SECTION, re.MULTILINE)


def layer_of(header, includer):
    """The layer of an included header. One in no layer's folder is generated or local, so it is the includer's."""
    if header.startswith("<glgate/"):
        return "harness/gtest" if header.startswith("<glgate/detail/") else "harness/library"
    folder = header[1:].split("/")[0]
    if f"harness/{folder}" in LAYERS:
        return f"harness/{folder}"
    if (ROOT / "tools" / folder).is_dir():
        return "tools"
    return folder if folder in LAYERS else includer


def test_every_folder_of_the_harness_is_a_layer():
    folders = {f"harness/{path.name}" for path in (ROOT / "harness").iterdir() if path.is_dir()}
    assert folders == {layer for layer in LAYERS if layer.startswith("harness/")}


def test_no_layer_includes_a_later_one():
    includes = [
        (layer, layer_of(header, layer), f"{path.relative_to(ROOT)} includes {header[1:]}")
        for layer in LAYERS for path in (ROOT / layer).rglob("*")
        if path.suffix in (".cpp", ".h") and not path.stem.endswith("_test")
        for header in re.findall(r'^#include ("[^"]+|<glgate/[^>]+)', path.read_text(), re.MULTILINE)]
    assert {layer for layer, _, _ in includes} == set(LAYERS)
    assert [place for layer, used, place in includes if LAYERS.index(used) > LAYERS.index(layer)] == []
