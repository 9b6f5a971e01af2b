"""`glgate bench` on the drivers that wrap another. Run this under ci/with-renderers."""

import json

from support import ROOT, glgate


def test_every_family_runs_and_only_mesa_is_called_threaded(tmp_path):
    results = tmp_path / "bench.json"
    run = glgate("bench", "--renderers", ROOT / "ci" / "renderers.yaml",
                 "--renderer", "zink,virgl,angle", "-o", results,
                 "--benchmark_repetitions=1", "--benchmark_min_time=0.00001")
    assert run.returncode == 0, run.stdout + run.stderr
    names = [entry["name"].split("/") for entry in json.loads(results.read_text())["benchmarks"]]
    assert len({(renderer, family) for renderer, family, *_ in names}) == 3 * 8
    assert {name[0] for name in names if "direct" in name} == {"zink", "virgl", "angle"}
    assert {name[0] for name in names if "threaded" in name} == {"zink", "virgl"}
