"""egl-gbm on the real drivers of three GPU families, over Mesa's drm-shim."""

import pytest

from platform_support import capture, offered, renderer_file
from support import check
from vendors import vendor_renderers

GPUS = ("amd_navi21", "ati_rv770", "nv_124")


@pytest.fixture(scope="module")
def entries():
    return vendor_renderers(*GPUS)


def on_gbm(entry, **keys):
    return {**entry, "name": entry["name"] + "_gbm", "platform": "egl-gbm", **keys}


def test_gbm_finds_the_driver_that_the_egl_device_has(entries, write):
    found = capture(*renderer_file(write, *entries, *map(on_gbm, entries)))
    for name in GPUS:
        device, gbm = found[name], found[name + "_gbm"]
        assert (gbm["platform"], gbm["window_system"], gbm["accelerated"]) == ("egl-gbm", "EGL", True)
        assert gbm["properties"]["description"] == "/dev/dri/" + gbm["device"] == device["properties"]["description"]
        assert set(offered(gbm)) == {"gl-core", "gl-compat", "gles"}
        assert gbm["contexts"] == device["contexts"]


def test_a_gbm_surface_has_the_buffers_that_are_asked_for(entries, write):
    wanted = write("wanted.yaml", "context: all\nframebuffer: {depth: 24, stencil: 8, samples: 4}")
    result = check(wanted, *renderer_file(write, *map(on_gbm, entries)))
    assert result.code == 0, result.output
    assert len([name for name in result.named("pass") if name.endswith("framebuffer/format")]) == 3 * len(GPUS)


def test_a_node_whose_driver_is_missing_decides_nothing(entries, write, tmp_path):
    broken = on_gbm(entries[0], env={**entries[0]["env"], "GBM_BACKENDS_PATH": str(tmp_path)})
    result = check("baseline", *renderer_file(write, broken))
    assert (result.code, result.named("pass")) == (3, [])
    assert "gbm_create_device failed" in result.output
