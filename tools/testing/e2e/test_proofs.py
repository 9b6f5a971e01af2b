"""Every proof of a limit passes on real drivers, and fails with the right value on a faulty one."""

import json

import pytest

from platform_support import renderer_file
from support import BUILD, FORMAT_PROOFS, SOFTPIPE, check, fault

CUBE = "GL_MAX_CUBE_MAP_TEXTURE_SIZE"
COMPUTE = {"GL_MAX_COMPUTE_WORK_GROUP_SIZE", "GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS"}
RECTANGLE = "GL_MAX_RECTANGLE_TEXTURE_SIZE"

# One step less than the driver advertises: only the very last slot is lost.
ALL_BUT_THE_LAST = {
    "GL_DEPTH_BITS": 23,
    "GL_MAX_3D_TEXTURE_SIZE": 2047,
    "GL_MAX_ARRAY_TEXTURE_LAYERS": 2047,
    "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS": 191,
    "GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS": 1023,
    "GL_MAX_COMPUTE_WORK_GROUP_SIZE": 1023,
    CUBE: 4095,
    "GL_MAX_DRAW_BUFFERS": 7,
    "GL_MAX_FRAGMENT_UNIFORM_COMPONENTS": 16380,
    RECTANGLE: 16383,
    "GL_MAX_RENDERBUFFER_SIZE": 16383,
    "GL_MAX_SAMPLES": 3,
    "GL_MAX_TEXTURE_IMAGE_UNITS": 31,
    "GL_MAX_TEXTURE_SIZE": 16383,
    "GL_MAX_UNIFORM_BLOCK_SIZE": 65520,
    "GL_MAX_VARYING_COMPONENTS": 124,
    "GL_MAX_VERTEX_ATTRIBS": 15,
    "GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS": 31,
    "GL_MAX_VERTEX_UNIFORM_COMPONENTS": 16380,
    "GL_MAX_VIEWPORT_DIMS": 16383,
    "GL_STENCIL_BITS": 7,
}
PROOFS = {*ALL_BUT_THE_LAST, "draws", "shader_constants", "glsl_versions"}
NEED_DRAWS = PROOFS - {"draws", "glsl_versions"}
CORE_PROOFS = f"--gtest_filter=*/gl_core/*.proof/*-{FORMAT_PROOFS}"
ELEMENTS = {"GL_MAX_COMPUTE_WORK_GROUP_SIZE": 3, "GL_MAX_VIEWPORT_DIMS": 2}


def posing_as(gl, glsl, gles):
    return {"MESA_GL_VERSION_OVERRIDE": gl, "MESA_GLSL_VERSION_OVERRIDE": glsl,
            "MESA_GLES_VERSION_OVERRIDE": gles}


OLDEST = posing_as("2.1", "120", "2.0")


def driver_for(proof):
    """The environment of the driver to run a proof on. Only softpipe's cube maps fit the default memory budget."""
    return SOFTPIPE if proof == CUBE else {}


def proofs_of(result, context):
    return {name.split("/")[-1]: test for name, test in result.tests.items()
            if f"/{context}/" in name}


def prove_all(env):
    return check("spec", f"--gtest_filter=*.proof/*-{FORMAT_PROOFS}", env=env)


def prove(proof, injected, *options, context="gl_core", env=None):
    result = check(
        "spec", f"--gtest_filter=*/{context}/*.proof/{proof}", *options,
        env={**driver_for(proof), **(fault(injected) if injected else {}), **(env or {})})
    test = proofs_of(result, context)[proof]
    assert (result.code == 1) == (test["verdict"] == "fail"), result.output
    return test


def not_passed(result, context):
    proofs = proofs_of(result, context)
    assert set(proofs) == PROOFS
    assert all(test["verdict"] == "pass" or test["detail"] for test in proofs.values())
    return {name: test["verdict"] for name, test in proofs.items() if test["verdict"] != "pass"}


def skipped(*names):
    return dict.fromkeys(names, "skip")


def as_found(proof, value):
    return str([value] * ELEMENTS[proof] if proof in ELEMENTS else value)


@pytest.fixture
def as_if_it_drew(write):
    """Arguments under which proof/draws passes without running, so that the fault meets the next proof."""
    rewrite = 'sed -u s,proof/draws,contract/strings_exist, | "$0" "$@"'
    return renderer_file(write, {"name": "r", "launcher": ["sh", "-c", rewrite]})


def test_llvmpipe_delivers_what_it_advertises():
    result = prove_all({})
    assert result.code == 0, result.output
    assert not_passed(result, "gl_core") == not_passed(result, "gl_compat") == skipped(CUBE)
    assert not_passed(result, "gles") == skipped(CUBE, RECTANGLE)


def test_softpipe_delivers_what_it_advertises():
    result = check("spec", f"--gtest_filter=*.proof/*-*_COMPUTE_*:{FORMAT_PROOFS}", env=SOFTPIPE)
    assert len(result.named("pass")) == 3 * len(PROOFS - COMPUTE) - 1, result.output
    assert result.named("skip") == [f"softpipe/gles/spec.proof/{RECTANGLE}"]


def test_the_oldest_versions_prove_what_they_have():
    result = prove_all({**OLDEST, "MESA_EXTENSION_MAX_YEAR": "2007"})
    assert result.code == 0, result.output
    lacking = [CUBE, "GL_MAX_UNIFORM_BLOCK_SIZE", *COMPUTE]
    assert not_passed(result, "gl_compat") == skipped(*lacking)
    assert not_passed(result, "gles") == skipped(
        *lacking, RECTANGLE, "GL_MAX_ARRAY_TEXTURE_LAYERS", "GL_MAX_DRAW_BUFFERS", "GL_MAX_SAMPLES")


@pytest.mark.parametrize("gl, glsl, gles", [
    ("2.1", "120", "2.0"), ("3.0", "130", "3.0"), ("3.1", "140", "3.0"), ("3.2", "150", "3.0")])
def test_every_dialect_works(gl, glsl, gles):
    result = prove_all(posing_as(gl, glsl, gles))
    assert result.code == 0, result.output
    assert not_passed(result, "gl_compat") == skipped(CUBE, *COMPUTE)


@pytest.mark.parametrize("proof, most", ALL_BUT_THE_LAST.items())
def test_losing_the_last_slot_fails(proof, most):
    test = prove(proof, f"loses:{proof}:{most}")
    assert (test["verdict"], test["found"]) == ("fail", as_found(proof, most))
    assert f"the most that works is {most}" in test["detail"]


@pytest.mark.parametrize("context", ["gl_compat", "gles"])
@pytest.mark.parametrize("proof, most", [
    ("GL_MAX_FRAGMENT_UNIFORM_COMPONENTS", 16380), ("GL_MAX_VARYING_COMPONENTS", 124),
    ("GL_MAX_DRAW_BUFFERS", 7), ("GL_DEPTH_BITS", 16)])
def test_losing_slots_fails_in_the_oldest_versions(context, proof, most):
    test = prove(proof, f"loses:{proof}:{most}", context=context, env=OLDEST)
    assert (test["verdict"], test["found"]) == ("fail", str(most))


def test_a_short_uniform_array_is_read_to_its_end_without_a_loop():
    proof = "GL_MAX_FRAGMENT_UNIFORM_COMPONENTS"
    test = prove(proof, f"loses:{proof}:100", context="gles", env={**SOFTPIPE, **OLDEST})
    assert (test["verdict"], test["found"]) == ("fail", "100")


@pytest.mark.parametrize("proof, advertised, real", [
    ("GL_DEPTH_BITS", 32, 24),
    ("GL_MAX_DRAW_BUFFERS", 2**31 - 1, 8),
    ("GL_MAX_RENDERBUFFER_SIZE", 32768, 16384),
    ("GL_MAX_SAMPLES", 8, 4),
    ("GL_MAX_TEXTURE_IMAGE_UNITS", 64, 32),
    ("GL_MAX_TEXTURE_SIZE", 16385, 16384),
    ("GL_MAX_TEXTURE_SIZE", 2**31 - 1, 16384),
    ("GL_MAX_UNIFORM_BLOCK_SIZE", 131072, 65536),
    ("GL_MAX_VARYING_COMPONENTS", 256, 128),
    ("GL_MAX_VERTEX_ATTRIBS", 32, 16),
    ("GL_MAX_FRAGMENT_UNIFORM_COMPONENTS", 16388, 16384),
    ("GL_MAX_VERTEX_UNIFORM_COMPONENTS", 32768, 16384),
    ("GL_STENCIL_BITS", 9, 8),
])
def test_advertising_too_much_fails_with_the_real_limit(proof, advertised, real):
    test = prove(proof, f"limit:{proof}:{advertised}")
    assert (test["verdict"], test["found"]) == ("fail", str(real))
    assert test["required"] == f"the advertised {advertised}"


# The limits for which a driver may accept more than it advertises.
MAY_EXCEED = {"GL_DEPTH_BITS", "GL_STENCIL_BITS", "GL_MAX_VARYING_COMPONENTS",
              "GL_MAX_VIEWPORT_DIMS", "GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS",
              "GL_MAX_SAMPLES"}  # if glGetInternalformativ allows more for the format


@pytest.mark.parametrize("proof", ALL_BUT_THE_LAST)
def test_one_more_must_be_refused_only_where_that_is_required(proof):
    value = 16 if "UNIFORM" in proof or "VARYING" in proof else 2
    test = prove(proof, f"limit:{proof}:" + ",".join([str(value)] * ELEMENTS.get(proof, 1)))
    assert test["found"] == as_found(proof, value)
    assert test["verdict"] == ("pass" if proof in MAY_EXCEED else "fail")
    assert proof in MAY_EXCEED or "must be refused" in test["detail"]


@pytest.mark.parametrize("proof, value, env, verdict", [
    ("GL_MAX_UNIFORM_BLOCK_SIZE", 16384, posing_as("3.3", "330", "3.0"), "pass"),
    ("GL_MAX_SAMPLES", 2, {**OLDEST, "MESA_EXTENSION_MAX_YEAR": "2007"}, "fail"),
    ("GL_MAX_TEXTURE_SIZE", 1024, OLDEST, "pass"),
])
def test_what_must_be_refused_depends_on_the_version(proof, value, env, verdict):
    test = prove(proof, f"limit:{proof}:{value}", context="gl_compat", env=env)
    assert (test["verdict"], test["found"]) == (verdict, str(value))


def test_softpipe_gains_no_depth_bit_from_its_rounding():
    test = prove("GL_DEPTH_BITS", "limit:GL_DEPTH_BITS:25", env=SOFTPIPE)
    assert (test["verdict"], test["found"]) == ("fail", "24")


def test_no_proof_passes_without_drawing(as_if_it_drew):
    result = check("spec", CORE_PROOFS, "--proof-memory", 8, *as_if_it_drew,
                   env={**SOFTPIPE, **fault("drops_draws")})
    assert not_passed(result, "gl_core") == dict.fromkeys(NEED_DRAWS, "fail")
    for name in ALL_BUT_THE_LAST:
        assert proofs_of(result, "gl_core")[name]["found"] == as_found(name, 0)


@pytest.mark.parametrize("env", [{}, {**OLDEST, "MESA_EXTENSION_MAX_YEAR": "2007"}])
def test_samples_that_act_as_one_fail(env):
    test = prove("GL_MAX_SAMPLES", "ignores_coverage", context="gl_compat", env=env)
    assert (test["verdict"], test["found"]) == ("fail", "1")


@pytest.mark.parametrize("proof, injected, options, proved, reason", [
    ("GL_MAX_TEXTURE_SIZE", "", ["--proof-memory", 1], "1024", "needs 4 MiB"),
    (CUBE, "", ["--proof-memory", 32], "1024", "--proof-memory is 32"),
    ("GL_MAX_TEXTURE_SIZE", "out_of_memory:5000", [], "4096", "GL_OUT_OF_MEMORY"),
    (CUBE, f"limit:{CUBE}:5000", [], "2048", "proxy"),
    ("GL_MAX_DRAW_BUFFERS", "limit:GL_MAX_COLOR_ATTACHMENTS:4", [], "4", "COLOR_ATTACHMENTS"),
    ("GL_MAX_COMPUTE_WORK_GROUP_SIZE", "limit:GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS:128", [],
     "[128, 128, 128]", "INVOCATIONS"),
    ("GL_MAX_VARYING_COMPONENTS", "limit:GL_MAX_VARYING_COMPONENTS:63", [], "60", "4 at a time"),
])
def test_a_proof_cut_short_is_skipped_with_what_it_proved(proof, injected, options, proved, reason):
    test = prove(proof, injected, *options)
    assert test["verdict"] == "skip"
    assert f"proved {proved} of" in test["detail"] and reason in test["detail"]


def test_a_proof_cut_short_decides_nothing():
    result = check("spec", f"--gtest_filter=*/gles/*.proof/{CUBE}")
    assert (result.code, list(result.verdicts.values())) == (3, ["skip"])


def test_a_proof_cut_short_still_fails_on_what_it_reaches():
    test = prove(CUBE, f"loses:{CUBE}:100", "--proof-memory", 8)
    assert (test["verdict"], test["found"]) == ("fail", "100")


@pytest.mark.parametrize("injected, verdict, detail", [
    ("limit:GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS:0", "skip", "nothing to prove"),
    ("limit:GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS:-1", "fail", "negative"),
    ("error:GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS", "fail", "GL_INVALID_ENUM"),
])
def test_a_limit_that_is_no_amount(injected, verdict, detail):
    test = prove("GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS", injected)
    assert test["verdict"] == verdict and detail in test["detail"]


def test_vectors_answer_for_a_refused_varying_query():
    test = prove("GL_MAX_VARYING_COMPONENTS", "error:GL_MAX_VARYING_COMPONENTS")
    assert (test["verdict"], test["found"]) == ("pass", "128")


@pytest.mark.parametrize("proof", ["GL_MAX_TEXTURE_SIZE", CUBE])
def test_a_gpu_without_highp_can_prove_texture_sizes(proof):
    test = prove(proof, "limit:GL_FRAGMENT_SHADER_HIGH_FLOAT:0,0,0", "--proof-memory", 400,
                 context="gles", env=OLDEST)
    assert test["verdict"] == "pass"


@pytest.mark.parametrize("context, injected, detail", [
    ("gl_core", "GL_MAX_DRAW_BUFFERS:9", "gl_MaxDrawBuffers is 8, but GL_MAX_DRAW_BUFFERS is 9"),
    ("gl_compat", "GL_MAX_LIGHTS:9", "gl_MaxLights is 8"),
    ("gles", "GL_MIN_PROGRAM_TEXEL_OFFSET:-9", "gl_MinProgramTexelOffset is -32"),
    ("gles", "GL_MAX_COMPUTE_WORK_GROUP_COUNT:65535,65535,65536", "Count[2] is 65535"),
    ("gles", "GL_MAX_FRAGMENT_INPUT_COMPONENTS:64", "gl_MaxFragmentInputVectors is 32"),
])
def test_a_shader_constant_that_differs_fails(context, injected, detail):
    test = prove("shader_constants", "limit:" + injected, context=context)
    assert test["verdict"] == "fail"
    assert detail in test["detail"] and "\n" not in test["detail"]


@pytest.mark.parametrize("context, version", [
    ("gl_core", "450"), ("gl_core", "330"), ("gl_compat", "300 es"), ("gles", "100")])
def test_a_named_glsl_version_that_does_not_compile_fails(context, version):
    test = prove("glsl_versions", f"rejects_glsl:{version}", context=context)
    assert test["verdict"] == "fail"
    assert test["detail"].startswith(f'as "{version}", the vertex shader does not compile')


def test_a_context_that_reports_no_errors_owes_no_refusal():
    assert prove("GL_MAX_DRAW_BUFFERS", None, env={"MESA_NO_ERROR": "1"})["verdict"] == "pass"
    assert prove("GL_MAX_DRAW_BUFFERS", "no_errors")["verdict"] == "fail"


def test_the_budget_is_not_taken_for_the_drivers_refusal():
    """4096 components fill 1 MiB of the budget exactly, and the driver links more."""
    proof = "GL_MAX_VERTEX_UNIFORM_COMPONENTS"
    test = prove(proof, f"limit:{proof}:4096", "--proof-memory", 1)
    assert test["verdict"] == "fail" and "4100 must be refused" in test["detail"]


@pytest.mark.parametrize("proof, injected, verdict, detail", [
    ("GL_MAX_TEXTURE_SIZE", "out_of_memory:16384", "skip", "whether 16385 is refused is not known"),
    ("GL_MAX_VERTEX_UNIFORM_COMPONENTS", "limit:GL_MAX_VERTEX_UNIFORM_COMPONENTS:16\nraises:glLinkProgram:1285:2",
     "skip", "linking a program raised GL_OUT_OF_MEMORY"),
    ("GL_MAX_VERTEX_UNIFORM_COMPONENTS", "limit:GL_MAX_VERTEX_UNIFORM_COMPONENTS:16\nraises:glLinkProgram:1282:2",
     "fail", "linking a program raised GL_INVALID_OPERATION"),
    ("GL_MAX_TEXTURE_IMAGE_UNITS", "limit:GL_MAX_TEXTURE_IMAGE_UNITS:2\nraises:glLinkProgram:1282:2",
     "fail", "linking a program raised GL_INVALID_OPERATION"),
    ("GL_MAX_TEXTURE_IMAGE_UNITS", "limit:GL_MAX_TEXTURE_IMAGE_UNITS:2\nraises:glBindVertexArray:1282:2",
     "fail", "a valid call before it raised GL_INVALID_OPERATION"),
    ("GL_MAX_VERTEX_ATTRIBS", "limit:GL_MAX_VERTEX_ATTRIBS:2\nraises:glBindVertexArray:1281:2",
     "fail", "a valid call before it raised GL_INVALID_VALUE"),
])
def test_another_error_is_not_taken_for_the_drivers_refusal(proof, injected, verdict, detail, as_if_it_drew):
    test = prove(proof, injected, *as_if_it_drew)
    assert test["verdict"] == verdict and detail in test["detail"]


@pytest.mark.parametrize("proof, injected, detail", [
    ("shader_constants", "error:GL_MAX_DRAW_BUFFERS", "GL_MAX_DRAW_BUFFERS gives no value"),
    ("glsl_versions", "indexed_string:GL_SHADING_LANGUAGE_VERSION:3:NULL", "entry 3"),
    ("glsl_versions", "integer:GL_NUM_SHADING_LANGUAGE_VERSIONS:-1", "no usable count"),
    ("glsl_versions", "string:GL_SHADING_LANGUAGE_VERSION:NULL", "holds no version"),
    ("GL_MAX_VIEWPORT_DIMS", "limit:GL_MAX_VIEWPORT_DIMS:0,0", "nothing to prove"),
    ("GL_MAX_VIEWPORT_DIMS", "limit:GL_MAX_VIEWPORT_DIMS:64,0", "in y: the limit is 0"),
])
def test_a_proof_does_not_pass_with_a_part_left_out(proof, injected, detail):
    test = prove(proof, injected)
    assert test["verdict"] == "skip" and detail in test["detail"]


def nothing_works(proof, test):
    return test["verdict"] == "fail" and (proof == "shader_constants" or test["found"] == as_found(proof, 0))


@pytest.mark.parametrize("proof", sorted(NEED_DRAWS))
def test_the_result_of_an_earlier_attempt_proves_nothing(proof, as_if_it_drew):
    """The only draw that works is the first, so one of the two contexts draws nothing at all."""
    small = ",".join(["64" if "UNIFORM" in proof else "4"] * ELEMENTS.get(proof, 1))
    faults = ["stale_results:1"] + [f"limit:{proof}:{small}"] * (proof in ALL_BUT_THE_LAST)
    result = check("spec", f"--gtest_filter=*/gl_co*.proof/{proof}", *as_if_it_drew, env=fault("\n".join(faults)))
    assert len(result.tests) == 2
    assert any(nothing_works(proof, test) for test in result.tests.values()), result.output


@pytest.mark.parametrize("proof", ["GL_MAX_TEXTURE_SIZE", "GL_MAX_ARRAY_TEXTURE_LAYERS", "GL_MAX_3D_TEXTURE_SIZE",
                                   RECTANGLE, "GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS"])
def test_uploaded_texels_do_not_pass_for_drawn_pixels(proof, as_if_it_drew):
    assert nothing_works(proof, prove(proof, "echoes_uploads", *as_if_it_drew))


def test_no_size_works_once_the_gpu_has_stopped(as_if_it_drew):
    result = check("spec", CORE_PROOFS, "--proof-memory", 8, *as_if_it_drew,
                   env={**SOFTPIPE, **fault("frozen_results:1")})
    proofs = proofs_of(result, "gl_core")
    assert "a pixel that was just cleared" in proofs["GL_MAX_VERTEX_ATTRIBS"]["detail"]
    for name in NEED_DRAWS:
        # A framebuffer that does not show a clear may be a hidden window's.
        hidden = name in ("GL_DEPTH_BITS", "GL_STENCIL_BITS") and proofs[name]["verdict"] == "skip"
        assert hidden or nothing_works(name, proofs[name]), name


@pytest.mark.parametrize("proof, function", [
    ("GL_MAX_COMPUTE_WORK_GROUP_INVOCATIONS", "glDispatchCompute"),
    ("GL_MAX_RENDERBUFFER_SIZE", "glDeleteRenderbuffers"),
    ("draws", "glCheckFramebufferStatus"),
    ("glsl_versions", "glDeleteProgram"),
])
def test_a_missing_function_fails_without_a_crash(write, proof, function):
    library = json.loads((BUILD / "lib" / "faulty_driver.json").read_text())["ICD"]["library_path"]
    renderers = write("r.yaml", json.dumps({"renderers": [{"name": "r", "platform": "egl", "library": library}]}))
    test = prove(proof, f"missing:{function}", "--renderers", renderers, env=SOFTPIPE)
    assert test["verdict"] == "fail" and f"the driver lacks {function}" in test["detail"]
