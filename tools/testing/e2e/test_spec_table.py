"""The spec expectations against a table that was extracted from the specifications separately."""

import csv
import json
import re

import pytest

from support import ROOT, SPEC_TABLE, check, fault

VERSIONS = sorted(path.stem for path in (ROOT / "expectations" / "spec").glob("gl*.yaml"))
RENAMED = {
    "GL_MAX_CLIP_PLANES": "GL_MAX_CLIP_DISTANCES",
    "GL_MAX_COMBINED_IMAGE_UNITS_AND_FRAGMENT_OUTPUTS": "GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES",
    "GL_MAX_VARYING_FLOATS": "GL_MAX_VARYING_COMPONENTS",
    "GL_SMOOTH_LINE_WIDTH_RANGE": "GL_LINE_WIDTH_RANGE",
    "GL_SMOOTH_POINT_SIZE_RANGE": "GL_POINT_SIZE_RANGE",
}
# Bounds that the specifications give in their text, for which the table has no columns.
NOT_IN_TABLE = re.compile(r"GL_QUERY_COUNTER_BITS_|GL_SHADER_COMPILER|GL_\w+_SHADER_(LOW|MED|HIGH)")


def rows_for(api, version, context):
    """The table's row for each limit that has a bound in this version and context."""
    with open(SPEC_TABLE, newline="") as table:
        rows = sorted(csv.DictReader(table, delimiter="\t"), key=lambda row: row["version"])
    latest = {
        RENAMED.get(row["name"], row["name"]): row for row in rows
        if row["api"] == api and row["version"] <= version
        and (row["profile"] == "all" or context == "gl-compat")}
    return {name: row for name, row in latest.items() if "[no-number]" not in row["note"]}


def is_derived(row):
    return "GL_" in row["value"]


def on_bound(rows):
    values = {}
    for name in sorted(rows, key=lambda name: is_derived(rows[name])):
        scalars = {other: value[0] for other, value in values.items()}
        formulas = rows[name]["value"].replace("^", "**").replace("/", "//")
        values[name] = eval(f"[{formulas}]", scalars)
    return values


def just_short(row, value, element):
    element %= len(value)
    direction = 1 if (row["bound"], element) in (("max", 0), ("range-includes", 0)) else -1
    step = abs(value[element]) / 2 ** 16 if row["type"].startswith("float") else 1
    return [figure + direction * step * (index == element) for index, figure in enumerate(value)]


def renderer(name, api, version, context, values):
    prefix = "OpenGL ES " if api == "gles" else ""
    extensions = ["GL_ARB_compatibility", "GL_ARB_imaging"] if context == "gl-compat" else []
    return {"name": name, "contexts": [{
        "context": context, "strings": {"GL_VERSION": prefix + version}, "extensions": extensions,
        "limits": {name: value if value[1:] else value[0] for name, value in values.items()}}]}


def contexts_of(file):
    if file.startswith("gles"):
        return ["gles"]
    return ["gl-compat", "gl-core"] if file >= "gl-3.2" else ["gl-compat"]


@pytest.mark.parametrize(
    "file, context", [(file, context) for file in VERSIONS for context in contexts_of(file)])
def test_the_version_has_the_tables_bounds_and_no_others(write, file, context):
    api, version = file.split("-")
    rows = rows_for(api, version, context)
    good = on_bound(rows)
    renderers = [renderer("good", api, version, context, good)]
    expected = {("good", name): "pass" for name in rows}
    for derived, element in ((False, 0), (False, 1), (False, 2), (True, 0), (True, 1)):
        label = f"short_{derived}_{element}"
        short = {name: just_short(row, good[name], element) for name, row in rows.items()
                 if is_derived(row) == derived and element < len(good[name])}
        renderers.append(renderer(label, api, version, context, good | short))
        for name in short:
            expected[label, name] = "warn" if "[advisory]" in rows[name]["note"] else "fail"
    snapshot = write("snapshot.json", json.dumps({"format": 1, "renderers": renderers}))

    # Check both the version's own file and `spec`, which must choose that file.
    for expectation in (f"spec/{file}", "spec"):
        result = check(expectation, "--snapshot", snapshot, "--gtest_filter=*.limit/*")
        verdicts = {
            (name.partition("/")[0], name.rpartition("/")[2]): verdict
            for name, verdict in result.verdicts.items() if verdict != "skip"}
        assert {key: verdicts.get(key) for key in expected} == expected
        assert {name for _, name in verdicts if not NOT_IN_TABLE.match(name)} == set(rows)


def test_all_scalar_limits_of_gl_4_5_are_caught_on_a_live_driver():
    rows = {
        name: row for name, row in rows_for("gl", "4.5", "gl-core").items()
        if "[" not in row["type"] and not is_derived(row) and row["value"] != "0"
        and "[advisory]" not in row["note"]}
    # The table has 115 such names, two of which are GL_MAX_COMBINED_SHADER_OUTPUT_RESOURCES.
    assert len(rows) == 114
    good = on_bound(rows)
    short = {name: just_short(row, good[name], 0) for name, row in rows.items()}
    for values, verdict in ((good, "pass"), (short, "fail")):
        description = "limit:" + ":".join(f"{name}:{value[0]}" for name, value in values.items())
        result = check("spec", "--gtest_filter=*/gl_core/spec.limit/*", env=fault(description))
        tests = {name.rpartition("/")[2]: test for name, test in result.tests.items()}
        assert {name: (tests[name]["verdict"], float(tests[name]["found"])) for name in rows} == {
            name: (verdict, pytest.approx(value[0], rel=0, abs=1e-6))
            for name, value in values.items()}
