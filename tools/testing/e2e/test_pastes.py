"""Bug reports as people paste them, and folders of them."""

import json
import shutil

import pytest

from support import ROOT, SHARED, captured, check, glgate, needs_shared

SAMPLES = ROOT / "harness/io/dumps/samples"
OLD_MESA = "$ glxinfo | grep 'OpenGL version'\nOpenGL version string: 3.0 Mesa 18.0.0\n"
GPU_AND_CPU = (SAMPLES / "eglinfo-9.txt").read_text().replace("softpipe", "Acme").replace(
    "EGL_MESA_device_software", "EGL_EXT_device_drm")


@pytest.mark.parametrize("sample, requirement, code", [
    ("glxgears.txt", "version: 4.5", 0),
    ("glxgears.txt", "version: 4.6", 3),
    ("glxgears.txt", "glsl: 460", 3),
    ("glxgears.txt", "accelerated: true", 1),
    ("glxgears.txt", "extensions: GL_KHR_debug", 0),
    ("glxgears.txt", "extensions: GL_NV_fence", 3),
    ("glxgears.txt", "forbid: GL_NV_fence", 3),
    ("glxgears.txt", "forbid: GL_KHR_debug", 1),
    ("glxgears.txt", "{version: 2.1, when: [{if: gl 4.6, forbid: GL_KHR_debug}]}", 3),
    ("kwin.txt", "features: {spirv: [gl 4.6]}", 3),
    ("blender.txt", "limits: {GL_MAX_VERTEX_ATTRIBS: 16}", 0),
    ("blender.txt", "limits: {GL_MAX_VERTEX_ATTRIBS: 17}", 1),
    ("glewinfo.txt", "extensions: GL_NV_fence", 1),
    ("visualinfo.txt", "{context: gl-compat, version: 4.6}", 1),
    ("es2_info.txt", "{context: gles, extensions: GL_NV_fence}", 1),
    ("chrome.txt", "{context: gles, version: 3.0}", 3),
    ("chrome.txt", "version: 4.5", 0),
    ("wflinfo.txt", "{context: all, version: {gl: 3.3, gles: 3.2}}", 3),
    ("glxinfo-B.txt", "{context: all, version: {gl: 3.3, gles: 3.2}}", 1),
])
def test_a_dump_and_its_snapshot_get_the_same_verdict(write, tmp_path, sample, requirement, code):
    needs = write("needs.yaml", requirement)
    snapshot = tmp_path / "snapshot.json"
    assert glgate("capture", "--snapshot", SAMPLES / sample, "-o", snapshot).returncode == 0
    for source in [SAMPLES / sample, snapshot]:
        result = check(needs, "--snapshot", source)
        assert result.code == code, result.output
    counts = json.loads(glgate("survey", needs, snapshot, "--json").stdout)
    assert counts[{0: "pass", 1: "fail", 3: "unknown"}[code]] == 1


@pytest.mark.parametrize("requirement, code", [
    ("version: 3.0", 0), ("version: 3.3", 3), ("{context: gl-compat, version: 3.3}", 1)])
def test_the_core_context_that_grep_left_out_may_be_higher(write, requirement, code):
    assert check(write("needs.yaml", requirement), "--snapshot", write("paste.txt", OLD_MESA)).code == code


def test_a_shipped_expectation_takes_the_contexts_that_were_recorded():
    result = check("baseline", "--snapshot", SAMPLES / "wflinfo.txt")
    assert [test["verdict"] for name, test in result.tests.items() if "gles" in name and "available" in name] == [
        "skip"]
    assert "no gl-core or gles context of softpipe was recorded" in result.output


def test_a_lower_context_of_an_application_is_no_loss(write):
    kwin = (SAMPLES / "kwin.txt").read_text()
    lower = write("lower.txt", kwin.replace("4.5 (Compatibility Profile)", "3.1"))
    assert glgate("diff", SAMPLES / "kwin.txt", lower).returncode == 3
    assert json.loads(glgate("diff", lower, SAMPLES / "kwin.txt", "--format", "json").stdout)["gained"] == []


def test_a_gpu_seen_through_two_window_systems_is_judged_on_both(write):
    both = write("both.txt", (SAMPLES / "glxinfo-l.txt").read_text() + (SAMPLES / "eglinfo-9.txt").read_text().split(
        "Device platform:")[0])
    for extension, code in [("GLX_ARB_create_context", 0), ("EGL_KHR_fence_sync", 0), ("EGL_NV_sync", 1)]:
        assert check(write("needs.yaml", f"extensions: {extension}"), "--snapshot", both).code == code
    assert len(captured("--snapshot", both)) == 1


def test_a_software_device_beside_a_gpu_counts_only_by_name(write, tmp_path):
    needs = write("needs.yaml", "accelerated: true")
    dump = write("eglinfo.txt", GPU_AND_CPU)
    snapshot = tmp_path / "snapshot.json"
    assert glgate("capture", "--snapshot", dump, "-o", snapshot).returncode == 0
    for source in [dump, snapshot]:
        result = check(needs, "--snapshot", source)
        assert result.code == 0 and "left out llvmpipe" in result.output
        assert check(needs, "--snapshot", source, "--renderer", "llvmpipe").code == 1
        assert json.loads(glgate("survey", needs, source, "--json").stdout)["fail"] == 0


COMMANDS = {
    "check": lambda needs, *sources: ["check", needs, *(f"--snapshot={it}" for it in sources)],
    "capture": lambda needs, *sources: ["capture", *(f"--snapshot={it}" for it in sources)],
    "list": lambda needs, *sources: ["list", *(f"--snapshot={it}" for it in sources)],
    "survey": lambda needs, *sources: ["survey", needs, *sources],
    "derive": lambda needs, *sources: ["derive", *sources],
    "diff": lambda needs, source: ["diff", source, source],
}


@pytest.fixture
def devices(tmp_path):
    folder = tmp_path / "devices"
    folder.mkdir()
    shutil.copy(SAMPLES / "glxinfo-B.txt", folder)
    return folder


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_says_what_it_passed_over(write, devices, command):
    (devices / "README.md").write_text("Send us this:\n\n" + OLD_MESA)
    (devices / "notes.txt").write_text("The lab's machines.\n")
    with (devices / "glxinfo-B.txt").open("a") as dump:
        dump.write("$ game\nGL_ARB_sync not supported\n")
    result = glgate(*COMMANDS[command](write("needs.yaml", "version: 3.3"), devices))
    output = result.stdout + result.stderr
    assert result.returncode == 0, output
    assert "README.md: passed over" in output and "notes.txt: passed over" in output
    assert 'glxinfo-B.txt:32: passed over "GL_ARB_sync not supported"' in output


@pytest.mark.parametrize("text", ["", "Error: unable to open display\n"])
def test_a_failed_capture_in_a_folder_is_no_prose(write, devices, text):
    (devices / "gpu7.txt").write_text(text)
    result = glgate("survey", "baseline", devices)
    assert result.returncode == 2 and "gpu7.txt" in result.stderr


def test_a_bug_report_in_markdown_is_a_device(devices):
    (devices / "report.md").write_text(f"It crashes.\n```\n{OLD_MESA}```\n")
    assert len(captured("--snapshot", devices)) == 2


@pytest.mark.parametrize("command, code", [("check", 3), ("capture", 3), ("derive", 3), ("survey", 0)])
@pytest.mark.parametrize("has_readme", [False, True])
def test_an_empty_folder_among_others_is_reported(write, tmp_path, devices, command, code, has_readme):
    empty = tmp_path / "phones"
    empty.mkdir()
    if has_readme:
        (empty / "README").write_text("None yet.\n")
    result = glgate(*COMMANDS[command](write("needs.yaml", "version: 3.3"), devices, empty))
    assert result.returncode == code
    assert f"there is no renderer in {empty}" in result.stdout + result.stderr


@needs_shared
def test_whole_real_dumps_lose_nothing():
    for path in sorted((SHARED / "data" / "dumps").glob("glxinfo*.txt")):
        assert glgate("capture", "--snapshot", path).stderr == "", path
