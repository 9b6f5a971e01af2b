"""Mesa's hardware drivers, of the Debian release that does not move."""

import subprocess
from pathlib import Path

import yaml

from support import ROOT, environment


def vendor_renderer_file(*options):
    return subprocess.run([ROOT / "ci/vendor-renderers", *map(str, options)], env=environment(), capture_output=True,
                          text=True, timeout=1200)


def vendor_renderers(*gpus):
    """The entries of a renderer file for these GPUs of ci/vendors/gpus.tsv, in the order given."""
    process = vendor_renderer_file("--gpus", ",".join(gpus))
    assert process.returncode == 0, process.stderr
    entries = {it["name"]: it for it in yaml.safe_load(Path(process.stdout.strip()).read_text())["renderers"]}
    return [entries[name] for name in gpus]
