"""`glgate check spec` on live drivers: their known faults, and a value on each side of every bound."""

import re

import pytest

from support import FORMATS, ROOT, SOFTPIPE, check, fault, is_reference_mesa

NO_PROOFS = "--gtest_filter=-*.proof/*"
CULL_FAULTS = ["gles/spec.contract/limits_answer",
               "gles/spec.limit/GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES",
               "gles/spec.limit/GL_MAX_CULL_DISTANCES"]
SAMPLE_FAULTS = ["gl_compat/spec.limit/GL_MAX_SAMPLES", "gl_core/spec.limit/GL_MAX_SAMPLES",
                 "gles/spec.limit/GL_MAX_FRAMEBUFFER_SAMPLES", "gles/spec.limit/GL_MAX_SAMPLES"]
READ_FAULTS = ["gl_compat/spec.contract/read_format", "gl_core/spec.contract/read_format"]
QUERY_FAULTS = ["gl_compat/spec.contract/format_queries", "gl_core/spec.contract/format_queries"]

# Between them, these contexts have every limit that has a bound.
CONTEXTS = [
    ("gl_compat", {
        "MESA_GL_VERSION_OVERRIDE": "4.6COMPAT",
        "MESA_EXTENSION_OVERRIDE":
            "GL_ARB_sparse_buffer GL_ARB_compute_variable_group_size GL_ARB_imaging"}),
    ("gl_core", {}),
    ("gl_compat", {"MESA_GL_VERSION_OVERRIDE": "2.1"}),
    ("gles", {}),
    ("gles", {"MESA_GLES_VERSION_OVERRIDE": "2.0"}),
]
ADVISORY = {
    "GL_MAX_COMBINED_COMPUTE_UNIFORM_COMPONENTS", "GL_MAX_FRAGMENT_INTERPOLATION_OFFSET",
    "GL_MAX_FRAGMENT_UNIFORM_VECTORS", "GL_MAX_VARYING_VECTORS", "GL_MAX_VERTEX_UNIFORM_VECTORS",
    "GL_NUM_COMPRESSED_TEXTURE_FORMATS"}
UNSIGNED = "GL_MAX_SERVER_WAIT_TIMEOUT"  # its min is 0, and an unsigned value cannot be lower


@pytest.mark.parametrize("env, faults", [
    pytest.param({}, CULL_FAULTS + READ_FAULTS + QUERY_FAULTS, id="llvmpipe"),
    pytest.param(SOFTPIPE, CULL_FAULTS + READ_FAULTS + SAMPLE_FAULTS, id="softpipe")])
def test_real_drivers_fail_exactly_their_known_faults(env, faults):
    result = check("spec", NO_PROOFS, env=env)
    bad = result.named("fail", "crash", "timeout", "unknown")
    found = {name.partition("/")[2] for name in bad}
    if is_reference_mesa():
        assert found == set(faults)
    else:  # a later Mesa may have mended some
        assert found <= set(faults)
    assert result.code == (1 if found else 0)
    assert len(result.named("pass")) > 400


def limit_tests(context, env, values=None):
    """The tests of the limits that apply, by limit, on a driver that reports these values."""
    if values:
        env = {**env, **fault("limit:" + ":".join(
            f"{name}:{','.join(map(str, value))}" for name, value in values.items()))}
    result = check("spec", f"--gtest_filter=*/{context}/spec.limit/*", env=env)
    return {name.rpartition("/")[2]: test
            for name, test in result.tests.items() if test["verdict"] != "skip"}


def sides(required):
    """Parses a bound's text. For each side, yields its figures and the direction (1 or -1) in which each fails."""
    def figures(text):
        return [float(word) if "." in word else int(word) for word in text.strip("[]").split(",")]
    if found := re.match(r"to include (\S+) to (\S+)", required):
        yield figures(",".join(found.groups())), [1, -1]
    for side, text in re.findall(r"at (least|most) (\[.*?\]|[-\d.]+)", required):
        yield figures(text), [-1 if side == "least" else 1] * len(figures(text))


def just_short(required):
    """Yields values that miss the bound by one step, in one element each."""
    for figures, directions in sides(required):
        for index, direction in enumerate(directions):
            value = list(figures)
            value[index] += direction * (2 ** -10 if isinstance(value[index], float) else 1)
            yield [-1] if ", or 0" in required and value == [0] else value


@pytest.fixture(scope="module")
def bounds():
    return [{name: test["required"] for name, test in limit_tests(*context).items()}
            for context in CONTEXTS]


def test_the_contexts_cover_every_bounded_limit(bounds):
    text = "".join(path.read_text() for path in (ROOT / "expectations" / "spec").glob("*.yaml"))
    assert set().union(*bounds) == set(re.findall(r"^ +(GL_\w+):", text, re.MULTILINE)) - set(FORMATS)


# A bound that is computed from other limits moves when they do, so such bounds are tested in separate runs.
@pytest.mark.parametrize("derived", [False, True], ids=["constant", "derived"])
@pytest.mark.parametrize("which", range(len(CONTEXTS)))
def test_a_value_on_the_bound_passes_and_one_just_short_is_caught(bounds, which, derived):
    required = {name: text for name, text in bounds[which].items()
                if (" = " in text) == derived and name != UNSIGNED}
    on_bound = {name: next(sides(text))[0] for name, text in required.items()}
    tests = limit_tests(*CONTEXTS[which], on_bound)
    assert {name: tests[name]["verdict"] for name in required} == dict.fromkeys(required, "pass")

    pending = {name: list(just_short(text)) for name, text in required.items()}
    while values := {name: rest.pop() for name, rest in pending.items() if rest}:
        tests = limit_tests(*CONTEXTS[which], values)
        missed = {name: (values[name], tests[name]["verdict"]) for name in values
                  if tests[name]["verdict"] not in ("fail", "warn" if name in ADVISORY else "")}
        assert missed == {}


def test_es_2_may_lack_a_shader_compiler_but_a_compiler_may_not_lack_precision():
    es_2 = {"MESA_GLES_VERSION_OVERRIDE": "2.0"}
    selection = "--gtest_filter=*/gles/spec.limit/*:*/gles/spec.contract/*-*/compressed_format_list"
    assert check("spec", selection, env={**es_2, **fault("no_compiler")}).code == 0
    assert check("spec/gles-3.0", env=fault("no_compiler")).code == 1

    text = (ROOT / "harness" / "model" / "limits.tsv").read_text()
    zeros = dict.fromkeys(re.findall(r"^(\w+)\tprecision", text, re.MULTILINE), [0, 0, 0])
    tests = limit_tests("gles", es_2, zeros)
    assert {name for name in zeros if tests[name]["verdict"] != "fail"} == {
        "GL_FRAGMENT_SHADER_HIGH_FLOAT", "GL_FRAGMENT_SHADER_HIGH_INT"}


@pytest.mark.parametrize("faults, code", [(1, 0), (0, 1)])
def test_a_waiver_bounds_the_faults_of_a_contract_case(write, faults, code):
    waivers = write("w.yaml", f"waivers: {{test: contract/limits_answer, no_worse_than: {faults}, reason: r}}")
    assert check("spec", "--waivers", waivers, "--gtest_filter=*/gl_core/*/limits_answer",
                 env=fault("error:GL_MAX_ELEMENTS_INDICES")).code == code
