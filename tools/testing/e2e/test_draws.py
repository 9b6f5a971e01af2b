"""proof/draws, and renderers with `draws: false`."""

import json
import sys

import pytest

from platform_support import renderer_file
from support import FIXTURES, FORMAT_PROOFS, ROOT, SOFTPIPE, captured, check, fault, glgate

CORE_PROOFS = ("spec", f"--gtest_filter=*/gl_core/*.proof/*-{FORMAT_PROOFS}", "--proof-memory", 8)
MARK = "draws nothing, so no pixel was checked"


@pytest.fixture
def no_draws(write):
    return renderer_file(write, {"name": "shim", "draws": False})


def by_proof(result):
    return {name.split("/")[-1]: test for name, test in result.tests.items()}


@pytest.mark.parametrize("injected", ["drops_draws", "stale_results:1", "frozen_results:1", "echoes_uploads"])
def test_a_gpu_that_draws_nothing_fails_once(injected):
    result = check(*CORE_PROOFS, env={**SOFTPIPE, **fault(injected)})
    proofs = by_proof(result)
    assert result.code == 1
    assert next(iter(proofs)) == "draws"
    draws = proofs.pop("draws")
    assert draws["verdict"] == "fail" and "`draws: false`" in draws["detail"]
    assert proofs.pop("glsl_versions")["verdict"] == "pass"
    assert {(it["verdict"], it["detail"]) for it in proofs.values()} == {
        ("unknown", "not run, because proof/draws fails")}


@pytest.mark.parametrize("options", [[], ["--allow-unknown"]])
def test_waiving_or_filtering_out_the_draw_gives_no_pass(write, options):
    waivers = write("w.yaml", "waivers: [{test: proof/draws, reason: no GPU}]")
    env = {**SOFTPIPE, **fault("drops_draws")}
    assert check(*CORE_PROOFS, "--waivers", waivers, *options, env=env).code == 3
    assert check("spec", "--gtest_filter=*/gl_core/*.proof/*:*.version/*-*.proof/draws", *options, env=env).code == 3


@pytest.mark.parametrize("really_draws", [True, False])
def test_with_draws_false_every_proof_is_skipped_and_proofs_alone_decide_nothing(no_draws, really_draws):
    result = check(*CORE_PROOFS, *no_draws, env={**SOFTPIPE, **({} if really_draws else fault("drops_draws"))})
    assert result.code == 3
    assert len(result.tests) > 20
    for name, test in by_proof(result).items():
        assert test["verdict"] == "skip" and "`draws: false`" in test["detail"], name
        assert "found" not in test and "proved" not in test["detail"], name


@pytest.mark.parametrize("proof, injected, verdict, detail", [
    ("GL_MAX_TEXTURE_SIZE", "limit:GL_MAX_TEXTURE_SIZE:16385", "fail", "GL_INVALID_VALUE"),
    ("GL_MAX_TEXTURE_SIZE", "limit:GL_MAX_TEXTURE_SIZE:64", "fail", "must be refused"),
    ("GL_MAX_VARYING_COMPONENTS", "limit:GL_MAX_VARYING_COMPONENTS:256", "fail", "does not"),
    ("glsl_versions", "rejects_glsl:330", "fail", "does not compile"),
    ("GL_MAX_VERTEX_ATTRIBS", "crash:glLinkProgram", "unknown", "proof/draws fails"),
    ("draws", "crash:glLinkProgram", "crash", "SIGSEGV"),
])
def test_with_draws_false_all_but_pixels_still_counts(no_draws, proof, injected, verdict, detail):
    result = check("spec", f"--gtest_filter=*/gl_core/*.proof/{proof}", *no_draws,
                   env=fault("drops_draws\n" + injected))
    [test] = result.tests.values()
    assert test["verdict"] == verdict and detail in test["detail"], result.output
    assert result.code == (3 if verdict == "unknown" else 1)


def test_snapshots_results_and_reports_carry_the_mark(no_draws, farm):
    [renderer] = captured(*no_draws)
    assert renderer["draws"] is False
    assert "draws" not in captured()[0]
    snapshot = farm.folder / "s.json"
    snapshot.write_text(json.dumps({"format": 1, "renderers": [renderer]}))
    assert captured("--snapshot", snapshot) == [renderer]
    for source in no_draws, ("--snapshot", snapshot):
        run = glgate("check", "baseline", *source, "--gtest_output=xml:r.xml", cwd=farm.folder)
        assert run.returncode == 0 and MARK in run.stdout
        assert farm.report("r.xml").says(MARK)


def test_benchmarks_that_draw_need_the_mark_and_then_show_it(no_draws):
    rows = ("--benchmark_filter=no_query/in_100_draws", "--benchmark_repetitions=1", "--benchmark_min_time=0.00001")
    assert glgate("bench", *rows, env=fault("drops_draws")).returncode == 1
    run = glgate("bench", *rows, *no_draws, env=fault("drops_draws"))
    assert run.returncode == 0, run.stdout + run.stderr
    assert "draws nothing, so its times are the driver's CPU work alone" in run.stdout


def test_a_released_probe_cannot_run_proofs_without_drawing(write):
    [transcript] = FIXTURES.rglob("probe*.jsonl")
    launcher = [sys.executable, str(ROOT / "tools/testing/e2e/replay_probe.py"), str(transcript)]
    old = renderer_file(write, {"name": "old", "launcher": launcher, "draws": False})
    result = check("spec", "--gtest_filter=*/gles/*.proof/GL_MAX_TEXTURE_SIZE", *old)
    assert (result.code, list(result.verdicts.values())) == (3, ["unknown"])
    assert "update" in result.output
