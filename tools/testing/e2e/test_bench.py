"""`glgate bench` and `glgate bench-diff` on real drivers. No test here depends on a timing."""

import copy
import json
import shutil

import pytest

from support import BUILD, FIXTURES, SOFTPIPE, fault, glgate, is_reference_mesa

QUICK = ("--benchmark_repetitions=1", "--benchmark_min_time=0.00001")
STEADY = ("--benchmark_filter=query/gl(IsEn|GetErr)", "--benchmark_repetitions=5")
FAMILIES = {"parse", "lookup", "enumerate", "query", "validate", "stall", "context", "calibration"}


class Benched:
    def __init__(self, folder, *arguments, **options):
        self.file = folder / "bench.json"
        run = glgate("bench", *QUICK, *arguments, "-o", self.file, **options)
        self.code, self.stdout, self.output = run.returncode, run.stdout, run.stdout + run.stderr
        if not self.file.exists():
            return
        self.json = json.loads(self.file.read_text())
        self.renderers = {r["name"]: r for r in self.json["context"]["glgate"]["renderers"]}
        self.measured = {entry["run_name"] for entry in self.json["benchmarks"]}
        self.left_out = {
            f"{name}/{row['name']}": row["left_out"]
            for name, renderer in self.renderers.items()
            for row in renderer["rows"] if "left_out" in row
        }


def test_llvmpipe_runs_every_row_but_those_of_other_platforms(tmp_path):
    run = Benched(tmp_path)
    assert run.code == 0, run.output
    assert {name.split("/")[1] for name in run.measured} == FAMILIES
    excused = ["/glfw", "/kCGLCP"] + ([] if is_reference_mesa() else ["/stall/threaded/"])
    assert [name for name in run.left_out if not any(part in name for part in excused)] == []
    assert "only CGL has this query" in run.stdout
    assert "hits until a set pays, against glu" in run.stdout
    assert run.renderers["llvmpipe"]["strings"]["GL_RENDERER"].startswith("llvmpipe")
    for entry in run.json["benchmarks"]:
        assert entry["real_time"] > 0 and entry["iterations"] > 0 and entry["time_unit"] == "ns"
        if "/stall/" in entry["name"]:
            assert 0 < entry["median_ns"] <= entry["p99_ns"] <= entry["worst_ns"]


def test_glfw_is_a_peer_on_its_own_platform(tmp_path, display):
    run = Benched(tmp_path, "--platform", "glfw", "--benchmark_filter=hit/glfw", env=display)
    assert run.code == 0, run.output
    assert any(name.endswith("lookup/hit/glfw") for name in run.measured), run.output


def test_an_old_context_leaves_newer_queries_out(tmp_path):
    run = Benched(tmp_path, "--benchmark_filter=query|Pipeline", env=SOFTPIPE)
    assert run.code == 0, run.output
    assert "softpipe/query/glGetError" in run.measured
    assert "OpenGL 4.2" in run.left_out["softpipe/query/glGetInternalformativ"]["reason"]


def test_a_row_is_called_threaded_only_if_the_driver_confirms_it(tmp_path):
    run = Benched(tmp_path, "--benchmark_filter=stall/.*/glGetError", env={
        "MESA_GL_VERSION_OVERRIDE": "3.3COMPAT", "MESA_EXTENSION_OVERRIDE": "-GL_KHR_debug"})
    assert run.code == 0, run.output
    assert "cannot be confirmed" in run.left_out["llvmpipe/stall/threaded/glGetError"]["reason"]


def test_the_environment_gets_through_a_launcher_that_drops_it(tmp_path, write):
    renderers = write("r.yaml", """renderers:
      - name: far
        platform: egl
        launcher: [env, -i]
        env: {GALLIUM_DRIVER: softpipe, LIBGL_ALWAYS_SOFTWARE: "1"}""")
    run = Benched(tmp_path, "--renderers", renderers, "--benchmark_filter=glIsEnabled")
    assert run.renderers["far"]["strings"]["GL_RENDERER"] == "softpipe", run.output


def test_a_snapshot_needs_no_driver(tmp_path, write):
    snapshot = write("s.json", json.dumps({"format": 1, "renderers": [{"name": "far", "contexts": [{
        "context": "gles", "strings": {"GL_VERSION": "OpenGL ES 3.2 V@415.0"},
        "extensions": ["GL_KHR_debug", "GL_ACME_private"]}]}]}))
    run = Benched(tmp_path, "--snapshot", snapshot, env=fault("crash:eglInitialize"))
    assert run.code == 0, run.output
    assert {name.split("/")[1] for name in run.measured} == {"parse", "lookup", "calibration"}
    assert {"far/parse/version", "far/lookup/near_miss/glu"} <= run.measured
    assert run.left_out["far/query/glGetError"]["reason"] == "a snapshot has no driver"
    entries = {entry["name"]: entry for entry in run.json["benchmarks"]}
    assert entries["far/parse/extensions/glgate"]["names"] == 2


def test_a_peer_that_answers_wrongly_is_not_timed(tmp_path):
    run = Benched(tmp_path, "--benchmark_filter=lookup/hit/gl",
                  env=fault("string:GL_EXTENSIONS:GL_KHR_debug GL_ACME_only_in_the_string"))
    assert run.left_out["llvmpipe/lookup/hit/glGetStringi"]["reason"] == "it gives a wrong answer"
    assert "llvmpipe/lookup/hit/glu" in run.measured


@pytest.mark.parametrize("kind, verdict", [
    ("crash", "crash"), ("exit", "crash"), ("hang", "timeout")])
def test_a_driver_that_dies_in_one_row_costs_that_row(tmp_path, kind, verdict):
    run = Benched(tmp_path, "--benchmark_filter=query/glGet(Float|Error)", "--timeout", "4",
                  "--benchmark_repetitions=2", env=fault(f"{kind}:glGetFloatv:GL_MAX_TEXTURE_SIZE"))
    assert run.code == 1, run.output
    assert {name: why["verdict"] for name, why in run.left_out.items()} == {
        "llvmpipe/query/glGetFloatv/constant": verdict}
    names = [entry["name"] for entry in run.json["benchmarks"]]
    assert names.count("llvmpipe/query/glGetFloatv/bound") == 2


def test_a_driver_that_prints_to_stdout_changes_nothing(tmp_path):
    run = Benched(tmp_path, "--benchmark_filter=glIsEnabled", env=fault("chatter:glFinish"))
    assert run.code == 0 and "llvmpipe/query/glIsEnabled" in run.measured, run.output


def test_an_unexpected_renderer_is_no_decision(tmp_path, write):
    renderers = write("r.yaml", "renderers: [{name: gpu, platform: egl, expect: GeForce}]")
    run = Benched(tmp_path, "--renderers", renderers)
    assert run.code == 3 and "GeForce" in run.output


def test_another_probe_without_glgate_bench_is_left_out(tmp_path, write):
    probe = shutil.copy(BUILD / "bin" / "glgate-probe", tmp_path)
    renderers = write("r.yaml", "renderers:\n  - {name: here, platform: egl}\n"
                      f"  - {{name: there, platform: egl, probe: {probe}}}\n")
    run = Benched(tmp_path, "--renderers", renderers, "--benchmark_filter=glIsEnabled")
    assert run.code == 0, run.output
    assert "glgate-bench does not start" in run.renderers["there"]["left_out"]["reason"]


@pytest.mark.parametrize("flag, code", [
    ("--benchmark_filter=no_such_row", 3), ("--benchmark_filter=kCGL", 3),
    ("--benchmark_filter=(", 2), ("--benchmark_repetitions=0", 2), ("--benchmark_repetitions=x", 2),
    ("--benchmark_min_time=soon", 2), ("--benchmark_typo=1", 2), ("--benchmark_format=xml", 2),
    ("--benchmark_time_unit=weeks", 2), ("--benchmark_context=date=1", 2),
    ("--benchmark_min_warmup_time=soon", 2)])
def test_a_run_that_measures_nothing_leaves_the_file_alone(write, flag, code):
    earlier = write("out.json", "earlier results")
    run = glgate("bench", *QUICK, flag, "-o", earlier)
    assert run.returncode == code, run.stdout + run.stderr
    assert earlier.read_text() == "earlier results"


@pytest.mark.parametrize("arguments", [
    "--snapshot fleet/gpu.json -o fleet/gpu.json", "--snapshot fleet -o ./fleet/gpu.json",
    "--snapshot fleet/gpu.json --benchmark_out=link.json", "--renderers r.yaml -o r.yaml"])
def test_the_output_never_replaces_an_input(write, tmp_path, arguments):
    texts = {"fleet/gpu.json": (FIXTURES / "format-1/snapshot.json").read_text(), "r.yaml": "renderers: [{name: a}]"}
    for name, text in texts.items():
        write(name, text)
    (tmp_path / "link.json").symlink_to("fleet/gpu.json")
    run = glgate("bench", *QUICK, "--benchmark_filter=parse/version", *arguments.split(), cwd=tmp_path)
    assert run.returncode == 2 and "would overwrite the input" in run.stderr, run.stderr
    assert {name: (tmp_path / name).read_text() for name in texts} == texts


def test_output_flags(tmp_path):
    listed = glgate("bench", "--benchmark_list_tests", "--benchmark_filter=-parse|lookup")
    assert "llvmpipe/context/make_current\n" in listed.stdout and "/parse/" not in listed.stdout

    run = glgate("bench", *QUICK, "--benchmark_filter=glIsEnabled", "--benchmark_format=json",
                 "--benchmark_time_unit=us", "--benchmark_context=commit=abc,job=7",
                 f"--benchmark_out={tmp_path}/out.csv", "--benchmark_out_format=csv")
    printed = json.loads(run.stdout)
    assert (printed["context"]["commit"], printed["benchmarks"][0]["time_unit"]) == ("abc", "us")
    heading, first, *_ = (tmp_path / "out.csv").read_text().splitlines()
    assert heading == "name,iterations,real_time,cpu_time,time_unit"
    assert first.startswith("llvmpipe/query/glIsEnabled,")


def with_steady_times(run):
    for entry in run.json["benchmarks"]:
        entry["real_time"] = 100 + entry.get("repetition_index", 0)
    return run.json


@pytest.fixture(scope="module")
def steady(tmp_path_factory):
    """The results of a real run, with constant times in place of the measured ones."""
    return with_steady_times(Benched(tmp_path_factory.mktemp("steady"), *STEADY))


@pytest.mark.parametrize("slowed, options, code", [
    ("nothing", (), 0), ("glIsEnabled", (), 1), ("glIsEnabled", ("--threshold", "150"), 0),
    ("query", (), 1), ("llvmpipe", (), 0), ("query", ("--threshold", "-1"), 2),
    ("query", ("--threshold", "nan"), 2)])
def test_diff_fails_on_a_slower_driver_not_a_slower_machine(steady, write, slowed, options, code):
    new = copy.deepcopy(steady)
    for entry in new["benchmarks"]:
        entry["real_time"] *= 2 if slowed in entry["name"] else 1
    run = glgate("bench-diff", write("old.json", json.dumps(steady)),
                 write("new.json", json.dumps(new)), *options)
    assert run.returncode == code, run.stdout + run.stderr
    assert ("SLOWER" in run.stdout) == (code == 1)


def test_diff_decides_nothing_on_missing_rows_or_too_few_repetitions(steady, write, tmp_path):
    old = write("old.json", json.dumps(steady))
    short = with_steady_times(Benched(tmp_path, "--benchmark_filter=query/glIsEnabled"))
    run = glgate("bench-diff", old, write("short.json", json.dumps(short)))
    assert run.returncode == 3
    assert "glGetError is not in the new run" in run.stdout and "too few repetitions" in run.stdout
    for text in ("", "{}", json.dumps(steady)[:-40]):
        assert glgate("bench-diff", old, write("bad.json", text)).returncode == 2


def diff(write, old, new, *options):
    return glgate("bench-diff", write("old.json", json.dumps(old)), write("new.json", json.dumps(new)), *options)


@pytest.mark.parametrize("flags, env, code, text", [
    (["--benchmark_min_time=0.00002"], {}, 3, "--benchmark_min_time=2e-05"),
    (["--benchmark_min_warmup_time=0.00001"], {}, 3, "--benchmark_min_warmup_time"),
    (["--benchmark_context=cpu_model=Acme 9000"], {}, 3, "Acme 9000"),
    ([], {"LP_NUM_THREADS": "0"}, 0, 'LP_NUM_THREADS was "not set", and is "0"'),
    ([], {"MESA_NO_ERROR": "1"}, 0, "MESA_NO_ERROR")])
def test_diff_names_the_settings_that_differ(steady, write, tmp_path, flags, env, code, text):
    old = copy.deepcopy(steady)
    old["context"].setdefault("cpu_model", "unnamed")
    new = with_steady_times(Benched(tmp_path, *STEADY, *flags, env=env))
    run = diff(write, old, new)
    assert run.returncode == code and text in run.stdout, run.stdout
    allowed = diff(write, old, new, "--allow-other-setup")
    assert allowed.returncode == 0 and text in allowed.stdout and "2 rows compared" in allowed.stdout


@pytest.mark.parametrize("context, renderer, code, text", [
    ({}, {}, 0, "the same run"),
    ({"host_name": "container-7"}, {}, 0, "container-7"),
    ({"host_name": "other", "cpu_model": ""}, {}, 3, "the host was"),
    ({"cpu_model": "Acme 9001"}, {}, 3, "the processor was"),
    ({"num_cpus": 9999}, {}, 3, "the number of CPUs was"),
    ({}, {"machine": {"host_name": "board"}}, 3, "board"),
    ({}, {"settings": {"build": "glgate 9"}}, 3, "glgate 9"),
    ({}, {"settings": {}}, 0, "does not record its build")])
def test_diff_names_another_machine_or_build(steady, write, context, renderer, code, text):
    old = copy.deepcopy(steady)
    old["context"]["cpu_model"] = "Acme 9000"
    new = copy.deepcopy(old)
    new["context"].update(context)
    new["context"]["glgate"]["renderers"][0].update(renderer)
    run = diff(write, old, new)
    assert run.returncode == code and text in run.stdout, run.stdout


def test_a_renderer_on_another_machine_records_that_machine(tmp_path, write):
    renderers = write("r.yaml", json.dumps({"renderers": [
        {"name": "here"}, {"name": "beside"},
        {"name": "there", "launcher": ["sh", "-c", r'"$@" | sed -u "s/\"host_name\": \"/&board-/"', "sh"]}]}))
    run = Benched(tmp_path, "--renderers", renderers, "--benchmark_filter=glIsEnabled")
    assert [name for name, it in run.renderers.items() if "machine" in it] == ["there"]
    assert run.renderers["there"]["machine"]["host_name"] == "board-" + run.json["context"]["host_name"]


@pytest.mark.parametrize("rows, expected", [
    ("glIsEnabled", set()),
    ("threaded/glGetError", {"llvmpipe/calibration/threads/handoff"}),
    ("no_query", {"llvmpipe/calibration/threads/fan_out"})])
def test_threads_are_calibrated_only_for_rows_that_use_them(tmp_path, rows, expected):
    run = Benched(tmp_path, f"--benchmark_filter=glIsEnabled|{rows}")
    assert {name for name in run.measured if "/threads/" in name} == expected
