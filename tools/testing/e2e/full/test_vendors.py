"""ci/gate-vendors and ci/vendor-renderers. The gate on all GPUs is a step of .ci/run."""

import json
import platform
from pathlib import Path

import pytest
import yaml

from platform_support import renderer_file
from support import ROOT, check, glgate, run
from vendors import vendor_renderer_file, vendor_renderers

pytestmark = pytest.mark.skipif(platform.machine() != "x86_64", reason="they name GPUs of Debian's amd64 build")
STABLE_PREFIX = ROOT / "build/vendors/trixie-amd64/usr"


def test_without_the_mark_a_shim_fails_only_the_draw(write):
    [entry] = vendor_renderers("amd_navi21")
    result = check("spec", "--gtest_filter=*.proof/*", *renderer_file(write, {**entry, "draws": True}))
    assert result.code == 1
    assert {name.split(".")[1] for name in result.named("fail", "crash", "timeout")} == {"proof/draws"}


def test_a_waived_fault_is_a_failure_without_its_waiver(write):
    arguments = ("spec", *renderer_file(write, *vendor_renderers("nv_50")))
    failed = check(*arguments).named("fail")
    assert "nv_50/gl_core/spec.limit/GL_MAX_FRAGMENT_INPUT_COMPONENTS" in failed
    waived = check(*arguments, "--waivers", ROOT / "ci/vendors/waivers.yaml")
    assert (waived.code, waived.named("waived")) == (0, failed)


def test_every_benchmark_family_runs_on_each_native_driver(write, tmp_path):
    gpus = ("amd_navi21", "ati_cayman", "nv_124")
    process = glgate("bench", *renderer_file(write, *vendor_renderers(*gpus)), "-o", tmp_path / "bench.json",
                     "--benchmark_repetitions=1", "--benchmark_min_time=0.00001")
    assert process.returncode == 0, process.stdout + process.stderr
    rows = json.loads((tmp_path / "bench.json").read_text())["benchmarks"]
    assert len({tuple(row["name"].split("/")[:2]) for row in rows}) == len(gpus) * 8


def test_the_gate_takes_a_mesa_prefix_some_gpus_and_arguments_for_check():
    vendor_renderers("nv_124")
    process = run(ROOT / "ci/gate-vendors", "--mesa", STABLE_PREFIX, "--gpus=nv_12*,ati_cayman", "baseline")
    assert process.returncode == 0, process.stdout
    assert "NV124" in process.stdout and "CAYMAN" in process.stdout and "navi" not in process.stdout
    assert "matches nothing" not in process.stdout


def test_a_gpu_that_the_build_lacks_is_named():
    process = vendor_renderer_file("--native", "--gpus", "a*")
    assert "lacks" in process.stderr and "apple_m1" in process.stderr and "adreno_630" in process.stderr
    names = [it["name"] for it in yaml.safe_load(Path(process.stdout.strip()).read_text())["renderers"]]
    assert "amd_navi21" in names and "apple_m1" not in names


@pytest.mark.parametrize("options, code, message", [
    (["--gpus", "nv_124,voodoo"], 2, "no GPU matches 'voodoo'"),
    (["--gpus", ""], 2, "no GPU matches ''"),
    (["--mesa", "sid"], 2, "--mesa takes stable, backports or a folder"),
    (["--mesa"], 2, "expected one argument"),
    (["--mesa", ROOT / "docs"], 3, "-Dglvnd=enabled"),
    (["--native", "--gpus", "nv_124,v3d"], 3, "has no GPU that matches 'v3d'"),
])
def test_a_bad_choice_gates_nothing(options, code, message):
    process = run(ROOT / "ci/gate-vendors", *options)
    assert process.returncode == code and message in process.stdout, process.stdout
