"""Each contract case passes on a real driver, and fails once the faulty driver breaks its rule."""

import json
import re

import pytest

from support import BUILD, SOFTPIPE, check, fault

# The case, the context, the fault, and what the failure must mention.
FAULTS = [
    ("strings_exist", "gl-core", "string:GL_VENDOR:NULL", "NULL for GL_VENDOR"),
    ("strings_exist", "gles", "string:GL_SHADING_LANGUAGE_VERSION:NULL", "NULL for GL_SHADING"),
    ("strings_are_stable", "gl-core", "one_string_buffer", "GL_RENDERER going from"),
    ("version_format", "gles", "version:OpenGL ES 3.1V@104.0", "3.1V@104.0"),
    ("version_format", "gl-compat", "version:4,5 Mesa", "4,5"),
    ("version_numbers", "gles", "integer:GL_MAJOR_VERSION:2", "2.2"),
    ("version_numbers", "gl-core", "integer:GL_MINOR_VERSION:6", "4.6"),
    ("profile_mask", "gl-compat", "integer:GL_CONTEXT_PROFILE_MASK:0", "0"),
    ("profile_mask", "gl-core", "integer:GL_CONTEXT_PROFILE_MASK:3", "3"),
    ("glsl_version_format", "gles", "string:GL_SHADING_LANGUAGE_VERSION:3.20", "3.20"),
    ("glsl_version", "gl-core", "string:GL_SHADING_LANGUAGE_VERSION:4.40", "4.40"),
    ("glsl_version_list", "gl-core", "indexed_string:GL_SHADING_LANGUAGE_VERSION:1:4.40", "4.40"),
    ("glsl_version_list", "gl-core", "indexed_string:GL_SHADING_LANGUAGE_VERSION:1:NULL", "NULL"),
    ("extension_list", "gl-core", "indexed_string:GL_EXTENSIONS:7:NULL", "NULL at index 7"),
    ("extension_list", "gl-core", "indexed_string:GL_EXTENSIONS:7:", "an empty name"),
    ("extension_list", "gl-core", "indexed_string:GL_EXTENSIONS:0:GL_KHR_debug", "2 times"),
    ("extension_list", "gl-core", "indexed_string:GL_EXTENSIONS:0:GL_A GL_B", "white space"),
    ("extension_list", "gles", "one_indexed_buffer", "overwritten"),
    ("extension_list", "gles", "integer:GL_NUM_EXTENSIONS:-1", "-1 for GL_NUM_EXTENSIONS"),
    ("extension_string", "gles", "string:GL_EXTENSIONS:NULL", "NULL"),
    ("extension_string", "gles", "string:GL_EXTENSIONS:GL_KHR_debug GL_KHR_debug", "2 times"),
    ("extension_lists_agree", "gles", "integer:GL_NUM_EXTENSIONS:140", "only in the string"),
    ("extension_lists_agree", "gl-compat", "string:GL_EXTENSIONS:", "only by index"),
    ("extension_string_refused", "gl-core", "string:GL_EXTENSIONS:GL_KHR_debug", "a string"),
    ("error_clears", "gl-core", "stuck_error", "and then GL_CONTEXT_LOST"),
    ("bad_name", "gles", "no_errors", "no error and no result from glGetString("),
    ("bad_name", "gles", "string:4:triangles", "a string from glGetString(GL_TRIANGLES)"),
    ("bad_name", "gl-core", "integer:4:0", "0 from glGetIntegerv(GL_TRIANGLES)"),
    ("bad_name", "gl-core", "indexed_string:GL_VENDOR:0:Acme", "glGetStringi(GL_VENDOR, 0)"),
    ("bad_index", "gl-core", "no_errors", "glGetIntegeri_v(GL_MAX_COMPUTE_WORK_GROUP_SIZE, 3)"),
    ("bad_index", "gles", "integer:GL_NUM_EXTENSIONS:10", "glGetStringi(GL_EXTENSIONS, 10)"),
    ("bad_name", "gles", "missing:glGetStringi", "no glGetStringi for"),
    ("bad_index", "gl-core", "missing:glGetIntegeri_v", "no glGetIntegeri_v for"),
    ("limits_answer", "gl-core", "error:GL_MAX_VARYING_COMPONENTS", "GL_INVALID_ENUM"),
    ("limits_answer", "gl-core", "unwritten:GL_MAX_ELEMENTS_INDICES", "unwritten"),
    ("limit_signs", "gles", "limit:GL_MAX_ELEMENTS_VERTICES:-1", "-1 for GL_MAX_ELEMENTS_VERT"),
    ("limit_signs", "gles", "limit:GL_ALIASED_LINE_WIDTH_RANGE:8,1", "[8, 1]"),
    ("getters_agree", "gles", "getter:glGetBooleanv:GL_MAX_SAMPLES:0", "glGetBooleanv"),
    ("getters_agree", "gles", "getter:glGetIntegerv:GL_MAX_ELEMENT_INDEX:-1", "-1 for"),
    ("getters_agree", "gles", "getter:glGetInteger64v:GL_MAX_SAMPLES:5", "glGetInteger64v"),
    ("getters_agree", "gles", "getter:glGetFloatv:GL_MAX_SAMPLES:4.25", "glGetFloatv"),
    ("getters_agree", "gl-core", "getter:glGetDoublev:GL_MAX_VIEWPORT_DIMS:16384,0", "Doublev"),
    ("getters_agree", "gles", "error:GL_MAX_SAMPLES\ngetter:glGetFloatv:GL_MAX_SAMPLES:4", "no value from"),
    ("vectors_match_components", "gles", "limit:GL_MAX_VARYING_VECTORS:31", "31 for"),
    ("alignments", "gles", "limit:GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT:48", "48 for"),
    ("alignments", "gl-core", "limit:GL_MIN_MAP_BUFFER_ALIGNMENT:0", "0 for"),
    ("format_queries", "gl-core", "format_query:GL_RGBA8:GL_FILTER", "GL_FILTER of GL_RGBA8: glGetInternalformativ"),
    ("format_queries", "gl-core", "format_query:GL_R16F:GL_FRAMEBUFFER_BLEND:1", "of GL_R16F is 1"),
    ("format_queries", "gl-core", "breaks_format:GL_RG16:status", "GL_RG16 is called fully renderable"),
    ("format_sample_counts", "gles", "format_query:GL_RG8:GL_SAMPLES:2", "GL_MAX_SAMPLES promises 4"),
    ("format_sample_counts", "gles", "format_query:GL_RG8:GL_SAMPLES:4:2", "more counts than the 1"),
    ("format_sample_counts", "gles", "format_query:GL_RG8:GL_NUM_SAMPLE_COUNTS:3", "unwritten"),
    ("format_sample_counts", "gl-core",
     "format_query:GL_RG8:GL_NUM_SAMPLE_COUNTS:2\nformat_query:GL_RG8:GL_SAMPLES:2:4", "[2, 4] are not"),
    ("read_format", "gles", "breaks_format:GL_RGB565:read", "for GL_RGB565, glReadPixels"),
    ("compressed_format_list", "gles", "integer:GL_NUM_COMPRESSED_TEXTURE_FORMATS:11", "a count of 11"),
    ("compressed_format_list", "gles", "breaks_format:GL_ETC1_RGB8_OES:texture", "GL_ETC1_RGB8_OES is listed"),
    ("compressed_block_sizes", "gl-core", "format_query:*RED_RGTC1:GL_TEXTURE_COMPRESSED_BLOCK_SIZE:64",
     "64 for GL_COMPRESSED_RED_RGTC1"),
    ("compressed_not_renderable", "gles", "breaks_format:GL_COMPRESSED_R11_EAC:status", "a complete framebuffer"),
    ("version_entry_points", "gles", "missing:glBlendBarrier", "GL_ES_VERSION_3_2"),
    ("extension_entry_points", "gles", "missing:glMapBufferOES", "GL_OES_mapbuffer"),
]
ENTRY_POINTS = {"version_entry_points", "extension_entry_points"}

# Hides two extensions. Mesa advertises the first to ES but refuses its two queries, which test_spec.py checks. The
# faulty driver's loader (`honest_loader`) knows only libglvnd's functions, which do not include those of the second.
WITHOUT_CULLING = {"MESA_EXTENSION_OVERRIDE": "-GL_EXT_clip_cull_distance -GL_EXT_texture_storage_compression"}


@pytest.fixture
def run_cases(write):
    """Returns the exit code, and each contract case's test by the case's name."""
    def run(context, env, *arguments, honest_loader=False):
        if honest_loader:
            library = json.loads((BUILD / "lib" / "faulty_driver.json").read_text())["ICD"]
            renderer = {"name": "honest", "platform": "egl", "library": library["library_path"]}
            arguments += ("--renderers", write("r.yaml", json.dumps({"renderers": [renderer]})))
        result = check(write("cases.yaml", f"{{context: {context}, cases: [contract]}}"),
                       *arguments, env=env | WITHOUT_CULLING if context == "gles" else env)
        return result.code, {
            name.rpartition("/")[2]: test
            for name, test in result.tests.items() if ".contract/" in name}
    return run


# What Mesa 22.3 really gets wrong about formats, as a pattern for each line of the failure. It shows the last two only
# when it poses as an older ES.
MESA_FAULTS = {
    "format_queries": "GL_RGB9_E5 is called fully renderable",
    "read_format": "for GL_(R3_G3_B2|RGB9_E5), glReadPixels with format 0x1908",
    "compressed_format_list": r"GL_COMPRESSED_\w+_(ETC2|EAC) is listed",
    "format_sample_counts": r"GL_\w+I as a \w+: GL_SAMPLES has more counts than the 0|and \d+ more"}


def unknown_failures(tests):
    return {name for name in having("fail", tests) if name not in MESA_FAULTS or not all(
        re.match(MESA_FAULTS[name], line) for line in tests[name].get("detail", tests[name]["found"]).splitlines())}


def having(verdict, tests):
    return {name for name, test in tests.items() if test["verdict"] == verdict}


@pytest.mark.parametrize("case, context, description, mention", FAULTS)
def test_a_fault_fails_its_case(run_cases, case, context, description, mention):
    code, tests = run_cases(context, fault(description), f"--gtest_filter=*.contract/{case}",
                            honest_loader=description.startswith("missing:"))
    assert (code, tests[case]["verdict"]) == (1, "fail")
    assert mention in tests[case]["found"] + tests[case].get("detail", "")


@pytest.mark.parametrize("case", [
    "version_format", "version_numbers", "profile_mask", "glsl_version_format", "glsl_version", "error_clears",
    "alignments"])
@pytest.mark.parametrize("bound, verdict", [(-1, "fail"), (0, "fail"), (1, "waived")])
def test_one_fault_counts_as_one_for_a_waiver(run_cases, write, case, bound, verdict):
    _, context, description, _ = next(row for row in FAULTS if row[0] == case)
    waivers = write("w.yaml", f"waivers: {{test: contract/{case}, no_worse_than: {bound}, reason: r}}")
    code, tests = run_cases(context, fault(description), f"--gtest_filter=*.contract/{case}", "--waivers", waivers)
    assert (code, tests[case]["verdict"]) == (int(verdict == "fail"), verdict)


@pytest.mark.parametrize("case, description, reason", [
    ("alignments", "error:GL_UNIFORM_BUFFER_OFFSET_ALIGNMENT", "ALIGNMENT gives no value"),
    ("limit_signs", "unwritten:GL_MAX_ELEMENTS_INDICES", "INDICES gives no value"),
    ("vectors_match_components", "error:GL_MAX_VARYING_VECTORS", "VECTORS gives no value"),
    ("strings_are_stable", "string:GL_VENDOR:NULL", "GL_VENDOR is NULL"),
    ("strings_exist", "version:none", "not known whether the context has a GLSL"),
])
def test_a_case_does_not_pass_with_a_part_left_out(run_cases, case, description, reason):
    _, tests = run_cases("gl-core", fault(description), f"--gtest_filter=*.contract/{case}")
    assert tests[case]["verdict"] == "skip" and reason in tests[case]["detail"]


def test_every_case_has_a_fault_and_passes_without_it(run_cases):
    passed = set()
    for context in ("gl-core", "gl-compat", "gles"):
        # The fault hides one of Mesa's own.
        _, tests = run_cases(context, fault("format_query:GL_RGB9_E5:GL_FRAMEBUFFER_RENDERABLE:0"), honest_loader=True)
        assert unknown_failures(tests) == set()
        assert set(tests) == {case for case, *_ in FAULTS}
        passed |= having("pass", tests)
    # Mesa leaves the profiles out of its list of GLSL versions, which is a warning.
    assert set(tests) - passed == {"glsl_version_list"}


def test_a_loader_with_a_pointer_for_any_name_proves_nothing(run_cases):
    _, tests = run_cases("gles", fault("missing:glBlendBarrier"))
    for case in ENTRY_POINTS:
        assert tests[case]["verdict"] == "skip"
        assert tests[case]["detail"] == "the loader returns a pointer for any name"


@pytest.mark.parametrize("context, env", [
    *(("gl", {"MESA_GL_VERSION_OVERRIDE": version})
      for version in ("1.1", "1.4", "1.5", "2.0", "3.0", "3.1")),
    *(("gl-core", {"MESA_GL_VERSION_OVERRIDE": version}) for version in ("3.2", "4.0", "4.3")),
    *(("gl", {"MESA_GL_VERSION_OVERRIDE": version, "MESA_EXTENSION_MAX_YEAR": year})
      for version, year in (("1.1", "1996"), ("1.3", "2001"), ("2.1", "2006"))),
    *(("gles", {"MESA_GLES_VERSION_OVERRIDE": version}) for version in ("2.0", "3.0", "3.1")),
    ("gles", {"MESA_GLES_VERSION_OVERRIDE": "2.0", "MESA_EXTENSION_MAX_YEAR": "2008"}),
    ("gl-core", {"MESA_NO_ERROR": "1"}),
    ("gl-core", SOFTPIPE),
    ("gl-compat", SOFTPIPE),
    ("gles", SOFTPIPE),
], ids=str)
def test_no_false_alarm_on_other_versions(run_cases, context, env):
    _, tests = run_cases(context, env)
    assert unknown_failures(tests) | having("crash", tests) | having("unknown", tests) == set()
    assert having("pass", tests) >= {"strings_exist", "limits_answer", "getters_agree"}


@pytest.mark.parametrize("description, complaint", [
    ("no_such_fault", "unknown fault"),
    ("limit:GL_MAX_TEXTUR_SIZE:1", "did you mean GL_MAX_TEXTURE_SIZE?"),
    ("limit:GL_MAX_VIEWPORT_DIMS:1", "takes 2 numbers"),
    ("limit:GL_MAX_SAMPLES", "an argument is missing"),
    ("stuck_error:1", "too many arguments"),
    ("crash:glNothing", "glNothing"),
    ("missing:glNothing", "glNothing"),
])
def test_the_faulty_driver_aborts_on_a_fault_that_it_cannot_inject(description, complaint):
    result = check("baseline", env=fault(description))
    assert result.code == 1
    assert "SIGABRT" in result.output
    assert complaint in result.output
