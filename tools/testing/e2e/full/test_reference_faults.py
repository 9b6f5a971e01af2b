"""The right answers for the renderers of ci/renderers.yaml. Run this under ci/with-renderers."""

import os

from support import ROOT, check

CULL = ["limit/GL_MAX_CULL_DISTANCES", "limit/GL_MAX_COMBINED_CLIP_AND_CULL_DISTANCES",
        "contract/limits_answer"]
FAULTS = sorted([
    *(f"{mesa}/gles/spec.{test}"
      for mesa in ("llvmpipe", "softpipe", "zink", "virgl") for test in CULL),
    *(f"softpipe/{context}/spec.limit/GL_MAX_SAMPLES"
      for context in ("gl_core", "gl_compat", "gles")),
    *(f"{mesa}/{context}/spec.contract/{case}" for context in ("gl_core", "gl_compat") for case, drivers in [
        ("format_queries", ("llvmpipe", "zink", "virgl", "windows")),
        ("read_format", ("llvmpipe", "softpipe", "virgl", "windows"))] for mesa in drivers),
    "softpipe/gles/spec.limit/GL_MAX_FRAMEBUFFER_SAMPLES",
    "windows/gl_core/spec.contract/extension_string_refused"])


def test_exactly_the_known_faults_fail_and_the_waivers_cover_them():
    assert "WINEPREFIX" in os.environ, "run this under ci/with-renderers"
    result = check("spec", "--renderers", ROOT / "ci" / "renderers.yaml",
                   "--waivers", ROOT / "ci" / "waivers.yaml", "--gtest_filter=-*.proof/*",
                   env={"DISPLAY": os.environ["DISPLAY"]})
    assert result.code == 0, result.output
    assert result.named("waived") == FAULTS
    # ANGLE and WGL return null for a missing function, unlike libglvnd, so these cases must not be skipped.
    for context in ("angle/gles", "windows/gl_core", "windows/gl_compat"):
        for case in ("version_entry_points", "extension_entry_points"):
            assert result.verdicts[f"{context}/spec.contract/{case}"] == "pass"
