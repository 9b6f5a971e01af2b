"""A result file that is larger than a snapshot's max size can still be read."""

import pytest

from support import glgate


@pytest.mark.parametrize("kind", ["xml", "json"])
def test_the_result_of_two_hundred_renderers_opens_again(farm, kind):
    assert glgate("capture", "-o", "one.json", cwd=farm.folder).returncode == 0
    devices = farm.folder / "devices"
    devices.mkdir()
    for i in range(200):
        (devices / f"{i}.json").hardlink_to(farm.folder / "one.json")
    whole = glgate("check", "--snapshot", devices, f"--gtest_output={kind}:result", cwd=farm.folder)
    assert (farm.folder / "result").stat().st_size > 64 << 20
    merged = farm.report("result")
    assert (merged.code, merged.console) == (whole.returncode, whole.stdout)
