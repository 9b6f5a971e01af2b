"""Other tools' output gives the facts that glgate reads itself."""

import json
import shutil

import pytest

from support import ROOT, SHARED, SOFTPIPE, captured, check, contexts_by_kind, glgate, needs_shared, run

SAMPLES = ROOT / "harness/io/dumps/samples"
DUMPS = SHARED / "data" / "dumps"


def run_tool(command, env):
    if not shutil.which(command[0]):
        pytest.skip(f"{command[0]} is not installed")
    return run(*command, env=env).stdout


def traits(formats):
    return {json.dumps({**it, "id": None}) for it in formats}


@pytest.mark.parametrize("driver", [{}, SOFTPIPE], ids=["llvmpipe", "softpipe"])
@pytest.mark.parametrize("flags", [["-l"], ["-l", "-v", "-s"]], ids="".join)
def test_glxinfo_agrees_with_a_live_capture(display, driver, flags):
    env = {**display, **driver}
    [live] = captured("--platform", "glx", env=env)
    [dump] = captured("--snapshot", "-", input=run_tool(["glxinfo", *flags], env))
    for key in ["name", "accelerated", "platform_extensions"]:
        assert dump[key] == live[key]
    # glxinfo also lists configs that no window or pbuffer can have.
    assert [it for it in live["pixel_formats"] if it not in dump["pixel_formats"]] == []
    assert contexts_by_kind(dump).keys() == contexts_by_kind(live).keys()
    for kind, imported in contexts_by_kind(dump).items():
        own = contexts_by_kind(live)[kind]
        assert (imported["strings"], imported["extensions"]) == (own["strings"], own["extensions"])
        if kind != "gles":
            assert len(imported["limits"]) > 50
            assert imported["limits"] == {name: own["limits"][name] for name in imported["limits"]}


def test_eglinfo_agrees_with_a_live_capture():
    [live] = captured("--platform", "egl")
    [dump] = captured("--snapshot", "-", input=run_tool(["eglinfo"], {}))
    assert dump["accelerated"] is False
    of_device = {"EGL_EXT_device_drm_render_node", "EGL_MESA_device_software"}
    assert set(dump["platform_extensions"]) | of_device == set(live["platform_extensions"])
    # The capture is of the device; the dump's first display is the surfaceless one, which has more.
    assert traits(live["pixel_formats"]) <= traits(dump["pixel_formats"])


@pytest.mark.parametrize("form", ["original", "json"])
def test_wflinfo_agrees_with_a_live_capture(form):
    runs = [["gl", "-V", "3.2", "--profile", "core"], ["gl"], ["gles2"]]
    text = "".join(
        run_tool(["wflinfo", "-p", "surfaceless_egl", "-v", "-f", form, "-a", *api], {})
        for api in runs)
    [live] = captured("--platform", "egl")
    [dump] = captured("--snapshot", "-", input=text)
    assert dump["contexts"] == [
        {key: context[key] for key in ["context", "strings", "extensions"]}
        for context in live["contexts"]]


@pytest.mark.parametrize("tool, kind", [("es2_info", "gles"), ("visualinfo", "gl-compat")])
def test_a_tool_of_one_context_agrees_with_a_live_capture(display, tool, kind):
    [live] = captured("--platform", "egl" if kind == "gles" else "glx", env=display)
    [dump] = captured("--snapshot", "-", input=run_tool([tool], display))
    [imported] = dump["contexts"]
    own = contexts_by_kind(live)[kind]
    assert (imported["context"], imported["extensions"]) == (kind, own["extensions"])
    assert imported["strings"].items() <= own["strings"].items()
    if tool == "visualinfo":
        assert traits(live["pixel_formats"]) <= traits(dump["pixel_formats"])


def test_glewinfo_agrees_with_a_live_capture(display):
    [live] = captured("--platform", "glx", env=display)
    [dump] = captured("--snapshot", "-", input=run_tool(["glewinfo"], display))
    [imported] = dump["contexts"]
    own = set(contexts_by_kind(live)["gl-compat"]["extensions"])
    assert len(own) * 0.8 < len(imported["partial_extensions"]) and set(imported["partial_extensions"]) <= own
    assert imported["absent_extensions"] and not own & set(imported["absent_extensions"])


@pytest.mark.parametrize("sample, requirement, code", [
    ("glxinfo-l.txt", "limits: {GL_MAX_TEXTURE_SIZE: 16384}", 0),
    ("glxinfo-l.txt", "limits: {GL_MAX_TEXTURE_SIZE: 16385}", 1),
    ("glxinfo-l.txt", "framebuffer: {depth: 24, double_buffer: true}", 0),
    ("glxinfo-v-s.txt", "limits: {GL_MAX_TEXTURE_SIZE: 64}", 3),
    ("glxinfo-B.txt", "version: 3.3", 0),
    ("glxinfo-B.txt", "accelerated: true", 1),
    ("glxinfo-B.txt", "extensions: GL_KHR_debug", 3),
    ("glxinfo-B.txt", "forbid: GL_KHR_debug", 3),
    ("eglinfo-8.txt", "version: 1.1", 3),
    ("eglinfo-9.txt", "version: 4.0", 1),
    ("wflinfo.json", "{context: gles, extensions: GL_KHR_debug}", 0),
    ("glcapsviewer.xml", "limits: {GL_MAX_VIEWPORT_DIMS: [8192, 8192]}", 0),
])
def test_what_a_dump_lacks_is_unknown(write, sample, requirement, code):
    result = check(write("needs.yaml", requirement), "--snapshot", SAMPLES / sample)
    assert result.code == code, result.output


@pytest.mark.parametrize("encoding", ["utf-16", "utf-8-sig"])
def test_a_dump_from_powershell_is_the_same(write, encoding):
    clean = SAMPLES / "glxinfo-l.txt"
    text = "PS C:\\> wsl glxinfo -l\r\n" + clean.read_text().replace("\n", "\r\n")
    saved = write("my dump é.txt", text.encode(encoding))
    assert captured("--snapshot", saved) == captured("--snapshot", clean)


def test_any_other_file_is_refused_with_the_formats():
    result = glgate("capture", "--snapshot", "CMakeLists.txt")
    assert result.returncode == 2
    assert all(name in result.stderr for name in ["glxinfo", "eglinfo", "wflinfo", "glCapsViewer"])


@needs_shared
def test_real_dumps():
    def version(context):
        return context["strings"]["GL_VERSION"].removeprefix("OpenGL ES ")[:3]

    found = []
    for path in sorted(DUMPS.glob("*.txt")):
        for renderer in captured("--snapshot", path):
            working = [it for it in renderer["contexts"] if "refused" not in it]
            assert all(it["extensions"] for it in working), path
            assert renderer["platform_extensions"], path
            # The last table of the eglinfo dump ends with no newline, so it may have been cut.
            is_last_table = path.name.startswith("eglinfo") and renderer["name"] == "llvmpipe"
            assert ("pixel_formats" in renderer) != is_last_table, path
            found.append(" ".join(f"{it['context']} {version(it)}" for it in working))
    assert found == [
        "gl-core 3.1 gl-compat 3.1 gles 3.1",
        "gl-core 4.5 gl-compat 4.5 gles 3.2",
        "gl-core 4.5 gl-compat 4.5 gles 3.2",
        "gl-compat 1.3",
        "gl-compat 1.4 gles 2.0",
        "gl-compat 2.1 gles 2.0",
        "gl-core 4.5 gl-compat 3.0 gles 3.2",
        "gl-core 4.6 gl-compat 4.6 gles 3.2",
        "gl-compat 2.1 gles 2.0",
        "gl-core 4.3 gl-compat 4.3 gles 3.1",
        "gl-core 4.6 gl-compat 4.6",
        "gl-core 3.3 gl-compat 3.0 gles 3.0",
    ]
