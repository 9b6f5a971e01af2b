"""Each format's proof passes on real drivers, and fails for each ability once the faulty driver breaks that."""

import functools
import re

import pytest

from platform_support import renderer_file
from support import FORMAT_PROOFS, SOFTPIPE, captured, check, contexts_by_kind, fault

ES_2 = {**SOFTPIPE, "MESA_GLES_VERSION_OVERRIDE": "2.0"}
GL_2 = {**SOFTPIPE, "MESA_GL_VERSION_OVERRIDE": "2.1", "MESA_GLSL_VERSION_OVERRIDE": "120"}
# softpipe compiles nothing, and so is fastest. It has no multisampling.
DRIVERS = {"softpipe": SOFTPIPE, "llvmpipe": {}, "es_2": ES_2, "gl_2": GL_2}


def prove(driver, context, injected=None, *options, only=None):
    patterns = f"*.proof/{only}" if only else FORMAT_PROOFS
    result = check("spec", "--gtest_filter=" + patterns.replace("*.proof", f"*/{context.replace('-', '_')}/*.proof"),
                   *options, env={**DRIVERS[driver], **(fault(injected) if injected else {})})
    return {name.split("/")[-1]: test for name, test in result.tests.items()}


@functools.cache
def claims(driver, context):
    [renderer] = captured(env=DRIVERS[driver])
    return contexts_by_kind(renderer)[context]["formats"]


def failing(proofs, part):
    return {name for name, test in proofs.items()
            if test["verdict"] == "fail" and re.search(f"^{part}: ", test["detail"], re.MULTILINE)}


# Mesa 22.3's real faults: softpipe clamps snorm when it blends, and ES 2.0 refuses to read a half float as GL_FLOAT.
@pytest.mark.parametrize("driver, context, known_fault", [
    ("softpipe", "gl-core", "^$"), ("softpipe", "gles", "SNORM blend: [^\n]*$"),
    ("es_2", "gles", "(16F|HALF_FLOAT) render: glReadPixels raised"), ("gl_2", "gl-compat", "^$")])
def test_every_claimed_format_is_proved_and_no_other(driver, context, known_fault):
    proofs = prove(driver, context)
    proved = {name for name, test in proofs.items() if test["verdict"] in ("pass", "warn")}
    excused = {name for name, test in proofs.items() if re.search(known_fault, f"{name} {test.get('detail')}")
               or (driver == "gl_2" and test["verdict"] == "skip" and "GLSL 1.30" in test["detail"])}
    assert proved | excused == {name for name, abilities in claims(driver, context).items() if abilities}
    assert len(proved) > 50


@pytest.mark.parametrize("driver, context", [("softpipe", "gl-core"), ("softpipe", "gles"), ("es_2", "gles")])
@pytest.mark.parametrize("ability", ["sample", "filter", "render", "blend", "store"])
def test_a_broken_ability_fails_every_format_that_claims_it(driver, context, ability):
    proofs = prove(driver, context, f"breaks_format:*:{ability}")
    claiming = {name for name, abilities in claims(driver, context).items() if ability in abilities}
    # The fault spares the textures that all proofs draw their results to.
    spared = {"GL_RGBA8", "GL_RGBA"} if ability in ("render", "blend") else set()
    assert failing(proofs, ability) - spared == claiming - spared


@pytest.mark.parametrize("part, name", [("immutable", "immutable storage"), ("array", "array")])
def test_other_storage_is_proved_for_every_sized_format(part, name):
    sampled = {it for it, abilities in claims("softpipe", "gl-core").items() if "sample" in abilities}
    assert failing(prove("softpipe", "gl-core", f"breaks_format:*:{part}"), name) == sampled - {"GL_RGB", "GL_RGBA"}


def test_every_sample_count_is_drawn_and_resolved():
    multisampled = {name for name, abilities in claims("llvmpipe", "gles").items() if 4 in abilities}
    assert len(multisampled) > 40
    assert failing(prove("llvmpipe", "gles", "breaks_format:*:samples"), "4 samples") == multisampled


def test_a_listed_count_that_storage_refuses_fails():
    listed = "format_query:GL_R8:GL_NUM_SAMPLE_COUNTS:2\nformat_query:GL_R8:GL_SAMPLES:8:4"
    test = prove("llvmpipe", "gles", listed, only="GL_R8")["GL_R8"]
    assert test["verdict"] == "fail" and test["detail"].startswith("8 samples: ") and "\n" not in test["detail"]


def test_a_fault_of_one_format_fails_only_that_proof():
    proofs = prove("softpipe", "gl-core", "breaks_format:GL_RGBA8:blend")
    assert {name for name, test in proofs.items() if test["verdict"] == "fail"} == {"GL_RGBA8"}


@pytest.mark.parametrize("name, neighbour, detail", [
    ("GL_RGBA16", "GL_RGBA8", "not 1.525902"),
    ("GL_RGB10_A2", "GL_RGBA8", "sample: "),
    ("GL_RGB8", "GL_RGB565", "sample: "),
    ("GL_R8_SNORM", "GL_R8", "not -0.66"),
    ("GL_R16F", "GL_R16", "is about 1"),
    ("GL_R32F", "GL_R16F", "not 2.500001907"),
    ("GL_R32UI", "GL_R16UI", "is 65535, not 2863311530"),
    ("GL_R16I", "GL_R8I", "is -128, not -21844"),
    ("GL_SRGB8_ALPHA8", "GL_RGBA8", "sample: "),
    ("GL_RGB8", "GL_SRGB8", "sample: "),
    ("GL_RG8", "GL_R8", "green of texel 0"),
    ("GL_DEPTH_COMPONENT24", "GL_DEPTH_COMPONENT16", "render: by the depth test"),
    ("GL_DEPTH_COMPONENT32F", "GL_DEPTH_COMPONENT24", "sample: "),
    ("GL_COMPRESSED_RGBA_S3TC_DXT1_EXT", "GL_COMPRESSED_RGB_S3TC_DXT1_EXT", "alpha of texel"),
    ("GL_COMPRESSED_RGBA_S3TC_DXT5_EXT", "GL_COMPRESSED_RGBA_S3TC_DXT3_EXT", "alpha of texel"),
    ("GL_COMPRESSED_SIGNED_R11_EAC", "GL_COMPRESSED_R11_EAC", "red of texel"),
    ("GL_COMPRESSED_SRGB8_ALPHA8_ASTC_6x5", "GL_COMPRESSED_RGBA_ASTC_6x5", "sample: "),
])
def test_a_format_is_told_from_its_neighbour(name, neighbour, detail):
    test = prove("llvmpipe", "gl-core", f"swaps_format:{name}:{neighbour}", only=name)[name]
    assert test["verdict"] == "fail" and detail in test["detail"], test


def test_with_draws_false_no_format_passes_and_an_error_still_fails(write):
    shim = renderer_file(write, {"name": "shim", "draws": False})
    proofs = prove("softpipe", "gles", "drops_draws\nbreaks_format:GL_RG8:read", *shim)
    assert {name: test["verdict"] for name, test in proofs.items() if test["verdict"] != "skip"} == {"GL_RG8": "fail"}


def test_a_lack_of_memory_is_no_fault():
    test = prove("softpipe", "gles", "out_of_memory:3", only="GL_RG8")["GL_RG8"]
    assert test["verdict"] == "skip" and "GL_OUT_OF_MEMORY" in test["detail"]


def test_several_probes_give_the_results_of_one(write, tmp_path):
    count_start = f'echo >> {tmp_path}/starts; exec "$0" "$@"'
    counted = renderer_file(write, {"name": "r", "launcher": ["sh", "-c", count_start]})
    results, starts = [], []
    for jobs in 1, 3:
        (tmp_path / "starts").write_text("")
        proofs = prove("softpipe", "gles", "breaks_format:GL_RG*:blend", "--jobs", jobs, *counted)
        results.append([(name, it["verdict"], it.get("detail")) for name, it in proofs.items()])
        starts.append(len((tmp_path / "starts").read_text()))
    assert results[0] == results[1] and starts[1] == starts[0] + 1


def test_a_device_that_serves_one_process_is_checked_by_one(write, tmp_path):
    exclusive = renderer_file(write, {"name": "r", "launcher": ["flock", "-nF", str(tmp_path / "lock")]})
    proofs = prove("softpipe", "gl-core", None, "--jobs", 3, *exclusive)
    assert {it["verdict"] for it in proofs.values()} == {"pass", "skip"}
