"""`glgate report` puts shards and machines together, and says what is missing."""

import shutil

import pytest

from results import EXPECTATION, device
from support import SOFTPIPE, glgate

SAMPLES = "gpu/gl_core/app.limit/GL_MAX_SAMPLES"
EXACT = {"test": "limit/GL_MAX_SAMPLES", "reason": "no multisampling"}
PATTERN = {"test": "limit/*", "reason": "a young driver"}
NEVER_APPLIES = "name: app\ncontext: gl-core\nwhen: [{if: gles, extensions: [GL_KHR_debug]}]"

# Each scenario has the expected exit code, then the devices, flags and options of its check.
RUNS = {
    "passes": (0, [device(), device("old", DRAW_BUFFERS=4)], [], {}),
    "fails": (1, [device("good"), device(SAMPLES=1)], [], {}),
    "waived": (0, [device(SAMPLES=1)], [], {"waivers": [EXACT]}),
    "stale": (1, [device()], [], {"waivers": [EXACT]}),
    "pattern needed once": (0, [device("good"), device(SAMPLES=1)], [], {"waivers": [PATTERN]}),
    "stale pattern": (1, [device()], [], {"waivers": [PATTERN]}),
    "pattern under a filter": (0, [device()], ["--gtest_filter=*SIZE"], {"waivers": [PATTERN]}),
    "unused waiver": (0, [device()], [], {"waivers": [{**EXACT, "renderer": "other"}]}),
    "unknown": (3, [device(SAMPLES=None)], [], {}),
    "unknown allowed": (0, [device(SAMPLES=None)], ["--allow-unknown"], {}),
    "nothing checked": (3, [device()], [], {"expectation": NEVER_APPLIES}),
    "nothing selected": (3, [device()], ["--gtest_filter=typo"], {}),
    "absent renderer": (3, [device()], ["--renderer", "gpu", "--renderer", "gone"], {}),
    "no renderer": (3, [], [], {}),
}


@pytest.mark.parametrize("kind, count", [("xml", 2), ("json", 3), ("xml", 9)])
@pytest.mark.parametrize("case", RUNS)
def test_merged_shards_are_the_unsharded_run(farm, case, kind, count):
    code, devices, flags, options = RUNS[case]
    whole = farm.check(f"whole.{kind}", devices, *flags, "--csv", "whole.csv", **options)
    assert whole.returncode == code
    shards = farm.shards("{}." + kind, count, devices, *flags, **options)
    for merged in farm.report(*reversed(shards)), farm.report(f"whole.{kind}"):
        assert merged.code == code
        assert merged.csv == (farm.folder / "whole.csv").read_text()
        assert whole.stdout.startswith(merged.console)


def test_merged_shards_of_a_live_driver_are_the_unsharded_run(farm, write):
    write("waivers.yaml", "waivers: [{test: '*/GL_MAX_SAMPLES', context: gl, reason: none}]")

    def run(output, **env):
        return glgate("check", "--waivers", "waivers.yaml", "--gtest_filter=-*.proof/*",
                      f"--gtest_output={output}", env={**SOFTPIPE, **env}, cwd=farm.folder)

    whole = run("xml:whole.xml")
    assert "WAIVED" in whole.stdout
    for i, output in enumerate(["xml:0", "json:1", "xml:2"]):
        run(output, GTEST_SHARD_INDEX=str(i), GTEST_TOTAL_SHARDS="3")
    merged = farm.report("2", "0", "1")
    assert (merged.code, merged.console) == (whole.returncode, whole.stdout)


def test_a_missing_shard_is_no_decision_and_proves_no_pattern_stale(farm):
    shards = farm.shards("{}.xml", 7, [device(SAMPLES=1)], waivers=[PATTERN])
    for i in range(7):
        merged = farm.report(*shards[:i], *shards[i + 1:])
        assert merged.code == 3 and merged.says(f"shard {i} of 7 is missing")
        assert merged.statuses["glgate.decision"] == "Missing"


def test_a_failure_outranks_a_missing_shard(farm):
    farm.check("0.xml", [device(SAMPLES=1)], "--gtest_filter=*SAMPLES", shard=(0, 999999999))
    merged = farm.report("0.xml")
    assert merged.code == 1 and merged.says("and 999999988 more of 999999999 are missing")


def test_a_shard_given_twice_counts_once(farm):
    shards = farm.shards("{}.xml", 2, [device()])
    shutil.copy(farm.folder / "0.xml", farm.folder / "copy.xml")
    assert farm.report("0.xml", "0.xml").code == farm.report("0.xml", "copy.xml").code == 3
    merged = farm.report(*shards, "0.xml", "copy.xml")
    assert merged.code == 0 and merged.says("copy.xml is a copy of 0.xml")
    assert merged.csv == farm.report(*shards).csv


@pytest.mark.parametrize("devices, flags, options, why", [
    ([device()], [], {"shard": (1, 3)}, "is one of 3 shards"),
    ([device()], [], {"waivers": [PATTERN]}, "has other waivers"),
    ([device()], ["--allow-unknown"], {}, "differs in --allow-unknown"),
    ([device()], ["--gtest_filter=-*SIZE"], {}, "selects other tests"),
    ([device(driver="25.1")], [], {}, "had another driver as gpu"),
])
def test_a_shard_of_another_run_fills_no_gap(farm, devices, flags, options, why):
    farm.check("0.xml", [device()], shard=(0, 2))
    farm.check("1.xml", devices, *flags, **{"shard": (1, 2), **options})
    merged = farm.report("0.xml", "1.xml")
    assert merged.code == 3
    assert merged.says(f"shard 1 of 2 is missing; 1.xml is of another run, as it {why}")


@pytest.mark.parametrize("count", [1, 2])
def test_a_pass_never_replaces_an_equal_machines_failure(farm, count):
    good = farm.shards("good-{}.xml", count, [device()])
    bad = farm.shards("bad-{}.xml", count, [device(SAMPLES=1)])
    twin = SAMPLES.replace("gpu", "gpu_2")
    merged = farm.report(*good, *bad)
    assert merged.code == 1 and merged.says("gpu_2 is the gpu of bad-0.xml")
    assert (merged.statuses[SAMPLES], merged.statuses[twin]) == ("Pass", "Fail")
    merged = farm.report(bad[0], *reversed(good), *bad[1:])
    assert (merged.code, merged.statuses[SAMPLES], merged.statuses[twin]) == (1, "Fail", "Pass")


def test_an_equal_machine_does_not_hide_a_missing_shard(farm):
    first, second = (farm.shards(name + "-{}.xml", 2, [device()]) for name in "ab")
    merged = farm.report(first[0], *second)
    assert merged.code == 3 and merged.says("a-0.xml: shard 1 of 2 is missing")


def test_a_suffix_takes_no_other_renderers_name(farm):
    for name, renderer in ("a", "gpu"), ("b", "gpu"), ("c", "gpu_2"):
        farm.check(f"{name}.xml", [device(renderer)])
    names = [test.split("/")[0] for test in farm.report("a.xml", "b.xml", "c.xml").statuses]
    assert list(dict.fromkeys(names)) == ["gpu", "gpu_3", "gpu_2"]


def test_other_expectations_on_the_same_driver_share_its_name(farm):
    other = EXPECTATION.replace("app", "tool")
    farm.check("a.xml", [device()])
    farm.check("same.xml", [device()], expectation=other)
    farm.check("newer.xml", [device(driver="25.1")], expectation=other)
    assert farm.report("a.xml", "same.xml").says("on 1 renderer")
    assert farm.report("a.xml", "newer.xml").says("on 2 renderers")


def test_each_machine_keeps_its_own_waivers_and_allowance(farm):
    farm.check("lax.xml", [device("lax", SAMPLES=None)], "--allow-unknown")
    farm.check("strict.xml", [device("strict", SAMPLES=None)])
    farm.check("a.xml", [device("a", SAMPLES=1)], waivers=[EXACT])
    farm.check("b.xml", [device("b", TEXTURE_SIZE=1)], waivers=[PATTERN])
    merged = farm.report("a.xml", "lax.xml", "b.xml")
    assert merged.code == 0
    assert "| limit/GL_MAX_SAMPLES | 1 | no multisampling |" in merged.markdown
    assert "| limit/\\* | 1 | a young driver |" in merged.markdown
    assert farm.report("strict.xml", "lax.xml").code == 3


def test_a_waiver_that_one_machine_needs_is_not_called_unused(farm):
    waivers = [{**EXACT, "renderer": "a"}]
    farm.check("a.xml", [device("a", SAMPLES=1)], waivers=waivers)
    farm.check("b.xml", [device("b")], waivers=waivers)
    assert farm.report("b.xml").says("matches nothing")
    assert "matches nothing" not in farm.report("b.xml", "a.xml").console
