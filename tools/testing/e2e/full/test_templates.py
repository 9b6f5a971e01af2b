"""The CI templates, in a repository such as a user would have."""

import itertools
import json
import os
import shutil
import subprocess
from xml.etree import ElementTree

import pytest
import yaml

from node_tools import node_modules
from support import BUILD, GLGATE, PROBE, ROOT, environment, glgate

GITLAB = ROOT / "ci/templates/gitlab-ci.yml"
GITHUB = ROOT / "ci/templates/github-actions.yml"
BENCH_FLAGS = (
    "--benchmark_filter=lookup/hit/glgate --benchmark_min_time=0.001 --benchmark_repetitions=5")
VARIABLES = {"EXPECTATIONS": "spec/gl-3.3", "BENCH_FLAGS": BENCH_FLAGS}
WAIVERS = {"llvmpipe": [], "softpipe": [{"test": "limit/GL_MAX_SAMPLES", "reason": "no MSAA"}]}


def run(command, folder, **env):
    path = f"{GLGATE.parent}{os.pathsep}{os.environ['PATH']}"
    return subprocess.run(
        command, cwd=folder, env=environment({"PATH": path, **env}), encoding="utf-8",
        stdout=subprocess.PIPE, stderr=subprocess.STDOUT, timeout=300)


def edit_json(path, change):
    content = json.loads(path.read_text())
    change(content)
    path.write_text(json.dumps(content))


def scale_times(path, factor):
    def scale(results):
        for entry in results["benchmarks"]:
            if "calibration" not in entry["name"]:
                entry["real_time"] *= factor
    edit_json(path, scale)


@pytest.fixture(scope="module")
def release(tmp_path_factory):
    folder = tmp_path_factory.mktemp("release")
    for name, waivers in WAIVERS.items():
        machine = folder / "gl" / name
        machine.mkdir(parents=True)
        renderer = {"name": name, "env": {"GALLIUM_DRIVER": name}, "expect": name}
        (machine / "renderers.yaml").write_text(yaml.dump({"renderers": [renderer]}))
        (machine / "waivers.yaml").write_text(yaml.dump({"waivers": waivers}))
        for command in ["capture", "-o", "release.json"], ["bench", "-o", "bench.json"]:
            flags = BENCH_FLAGS.split() if command[0] == "bench" else []
            made = glgate(*command, *flags, "--renderers", "renderers.yaml", cwd=machine)
            assert made.returncode == 0, made.stderr
        # Make the stored release so slow that no load on this machine can look like a regression.
        scale_times(machine / "bench.json", 1000)
    return folder


@pytest.fixture
def repository(release, tmp_path):
    return shutil.copytree(release, tmp_path / "repository")


def break_each_job(repository):
    """Breaks one job of each kind, and adds a machine from which no result comes."""
    machines = repository / "gl"
    (machines / "softpipe/waivers.yaml").write_text("waivers: []")
    edit_json(machines / "llvmpipe/release.json",
              lambda it: it["renderers"][0]["contexts"][0]["extensions"].append("GL_ACME_gone"))
    scale_times(machines / "llvmpipe/bench.json", 1e-6)
    shutil.copytree(machines / "llvmpipe", machines / "offline")


def make_remote(repository, tmp_path):
    """Puts both machines behind a launcher that drops the environment. softpipe has only a probe."""
    for name, programs in {"llvmpipe": [PROBE, BUILD / "bin/glgate-bench"], "softpipe": [PROBE]}.items():
        (tmp_path / name).mkdir()
        for program in programs:
            shutil.copy(program, tmp_path / name)
        renderer = {"name": name, "launcher": ["env", "-i"], "probe": str(tmp_path / name / PROBE.name),
                    "env": {"GALLIUM_DRIVER": name, "LIBGL_ALWAYS_SOFTWARE": "1"}, "expect": name}
        (repository / "gl" / name / "renderers.yaml").write_text(yaml.dump({"renderers": [renderer]}))
    (repository / "gl/softpipe/bench.json").unlink()
    (repository / "gl/softpipe/no-bench").touch()


def run_gitlab(repository):
    shutil.copy(GITLAB, repository / ".gitlab-ci.yml")
    identity = ["-c", "user.name=test", "-c", "user.email=test@invalid"]
    for command in ["init"], ["add", "."], [*identity, "commit", "-m", "Release"]:
        subprocess.run(["git", *command], cwd=repository, check=True, capture_output=True)
    variables = [f"--variable={name}={value}" for name, value in VARIABLES.items()]
    return run([node_modules() / ".bin/gitlab-ci-local", "--shell-isolation", "--no-color",
                "--concurrency=2", *variables], repository, HOME=str(repository.parent))


def jobs_that(outcome, pipeline):
    lines = (line.split(maxsplit=1) for line in pipeline.stdout.splitlines())
    return {words[1].strip() for words in lines if words[:1] == [outcome]}


def test_gitlab_passes_a_good_release(repository):
    pipeline = run_gitlab(repository)
    assert pipeline.returncode == 0 and len(jobs_that("PASS", pipeline)) == 9, pipeline.stdout
    summary = (repository / "report.md").read_text()
    assert "Passed" in summary and "no MSAA" in summary and "benchmarks of 2 renderers" in summary
    junit = [ElementTree.parse(it) for it in repository.glob("results/*/check-*.xml")]
    assert len(junit) == 4
    assert sum(len(it.findall(".//testcase")) for it in junit) == len(
        (repository / "results.csv").read_text().splitlines())


def test_gitlab_fails_each_job_for_its_own_fault_and_still_reports(repository):
    break_each_job(repository)
    pipeline = run_gitlab(repository)
    failed = {job.split(",")[0].rstrip("]") for job in jobs_that("FAIL", pipeline)}
    assert pipeline.returncode != 0 and failed == {
        "check: [softpipe", "diff: [llvmpipe", "bench: [llvmpipe", "report"}, pipeline.stdout
    page = (repository / "report.html").read_text()
    assert "<h1>Failed" in page and "results/offline/check-*.xml: error: cannot read" in page


def test_gitlab_passes_remote_machines_with_and_without_glgate_bench(repository, tmp_path):
    make_remote(repository, tmp_path)
    pipeline = run_gitlab(repository)
    assert pipeline.returncode == 0 and len(jobs_that("PASS", pipeline)) == 9, pipeline.stdout
    assert "benchmarks of 1 renderer" in (repository / "report.md").read_text()


def test_gitlab_gives_every_job_a_tag_that_a_runner_has():
    template = yaml.safe_load(GITLAB.read_text())
    tags = {name: {**template.get(job.get("extends"), {}), **job}.get("tags")
            for name, job in template.items() if "script" in job}
    assert tags == {**dict.fromkeys(["check", "diff", "bench"], ["$MACHINE"]), "report": ["$REPORT_RUNNER"]}
    assert template["variables"]["REPORT_RUNNER"] in template[".machines"]


def test_github_validates(write):
    def validate(path):
        return run([node_modules() / ".bin/action-validator", path], path.parent)

    good = validate(GITHUB)
    assert good.returncode == 0, good.stdout
    assert validate(write("bad.yml", GITHUB.read_text().replace("runs-on", "run-on"))).returncode


def run_github_scripts(repository):
    """Runs each job's scripts for the machines that have a runner; returns the jobs that failed."""
    failed = set()
    files = {name: str(repository / name) for name in ("GITHUB_OUTPUT", "GITHUB_STEP_SUMMARY")}
    for name, job in yaml.safe_load(GITHUB.read_text())["jobs"].items():
        matrix = job.get("strategy", {}).get("matrix", {})
        machines = WAIVERS if matrix else [""]
        for machine, shard in itertools.product(machines, matrix.get("shard", [0])):
            known = {"${{ matrix.machine }}": machine, "${{ matrix.shard }}": shard}
            env = {key: str(known.get(it, it)) for key, it in job.get("env", {}).items()}
            for script in (step["run"] for step in job["steps"] if "run" in step):
                if run(["bash", "-eo", "pipefail", "-c", script], repository,
                       **env, **files, **VARIABLES).returncode != 0:
                    failed.add(f"{name} {machine}".strip())
    return failed


def test_githubs_scripts_pass_a_good_release(repository):
    assert run_github_scripts(repository) == set()
    assert (repository / "GITHUB_OUTPUT").read_text() == 'names=["llvmpipe","softpipe"]\n'
    assert "glgate: Passed" in (repository / "GITHUB_STEP_SUMMARY").read_text()


def test_githubs_scripts_skip_the_benchmarks_only_where_they_are_told_to(repository, tmp_path):
    make_remote(repository, tmp_path)
    assert run_github_scripts(repository) == set()
    assert "benchmarks of 1 renderer" in (repository / "report.md").read_text()
    (repository / "gl/softpipe/no-bench").unlink()
    assert run_github_scripts(repository) == {"bench softpipe", "report"}


def test_githubs_scripts_fail_each_job_for_its_own_fault(repository):
    break_each_job(repository)
    assert run_github_scripts(repository) == {
        "check softpipe", "diff llvmpipe", "bench llvmpipe", "report"}
    summary = (repository / "GITHUB_STEP_SUMMARY").read_text()
    assert "GL_ACME_gone" in summary and "results/offline/bench.json" in summary
