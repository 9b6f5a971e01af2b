"""Choosing among several EGL devices. A stand-in presents Mesa's one software device as several."""

import json
import re
import subprocess

import pytest

from platform_support import capture, egl_devices, renderer_file
from support import PROBE, check, environment, glgate, run

GPU = "acme_gpu_100"


@pytest.mark.parametrize("devices, chosen", [
    ("gpu,cpu", {GPU: "0"}),
    ("cpu,gpu", {GPU: "1"}),
    ("cpu", {"llvmpipe": "0"}),
    ("gpu,gpu,cpu", {GPU: "0", GPU + "_2": "1"}),
    ("dead,gpu,cpu", {GPU: "1"}),
])
def test_the_default_is_every_gpu_and_software_only_without_one(devices, chosen):
    assert {name: it["device"] for name, it in capture(env=egl_devices(devices)).items()} == chosen


def test_software_never_stands_in_for_a_gpu_that_does_not_start():
    result = check("baseline", env=egl_devices("dead,cpu"))
    assert result.code == 3
    assert "EGL_NOT_INITIALIZED" in result.output
    assert result.named("pass") == []


@pytest.mark.parametrize("devices, code", [("dead,cpu", 3), ("dead,gpu", 0), ("cpu", 0)])
def test_nor_does_software_of_another_platform(devices, code):
    result = check("baseline", "--platform", "all", env=egl_devices(devices))
    assert result.code == code, result.output
    assert result.named("pass")


def test_software_can_be_asked_for_beside_a_gpu():
    devices = egl_devices("crash,gpu,cpu")
    assert list(capture("--renderer", "llvmpipe", env=devices)) == ["llvmpipe"]
    assert list(capture(env={**devices, "LIBGL_ALWAYS_SOFTWARE": "1"})) == ["llvmpipe"]


def test_list_gives_a_bad_devices_reason_and_goes_on():
    listed = glgate("list", "--platform", "egl", env=egl_devices("dead,crash,gpu,cpu"))
    assert re.findall(r"^(\w+): (\w+)", listed.stdout, re.M) == [
        (GPU, "Acme"), ("llvmpipe", "llvmpipe"), ("egl_0", "unavailable"), ("egl_1", "crash")]
    assert "eglInitialize failed with EGL_NOT_INITIALIZED" in listed.stdout


def test_a_device_that_crashes_fails_and_costs_no_other():
    result = check("baseline", env=egl_devices("crash,gpu"))
    assert result.code == 1
    assert result.named("crash")
    assert {v for name, v in result.verdicts.items() if name.startswith(GPU)} == {"pass"}


@pytest.mark.parametrize("device, code", [("gpu", 0), ("cpu", 1), ("masked", 1), ("zink", 0)])
def test_accelerated_goes_by_name_and_by_the_platforms_word(device, code, write):
    wanted = write("wanted.yaml", "accelerated: true")
    assert check(wanted, env=egl_devices(device)).code == code
    snapshot = write("snapshot.json", glgate("capture", env=egl_devices(device)).stdout)
    assert check(wanted, "--snapshot", snapshot).code == code


@pytest.mark.parametrize("entry, device", [
    ({}, "1"), ({"device": "2"}, "2"), ({"expect": "llvmpipe"}, "3")])
def test_an_entry_takes_the_device_that_it_means(entry, device, write):
    chosen = renderer_file(write, {"name": "mine", **entry})
    assert capture(*chosen, env=egl_devices("dead,gpu,gpu,cpu"))["mine"]["device"] == device


def test_a_gpu_that_is_given_llvmpipe_is_not_there():
    result = check("baseline", env=egl_devices("fallback,cpu"))
    assert (result.code, result.named("pass")) == (3, [])
    assert "fell back to llvmpipe" in result.output


@pytest.mark.parametrize("devices, code, broken", [
    ("gpu,dead,cpu", 3, ["/dev/dri/card1"]), ("gpu,again,cpu", 0, [])])
def test_the_probe_alone_keeps_a_gpu_that_does_not_start(devices, code, broken, write):
    probe = subprocess.run([PROBE], env=environment(egl_devices(devices)), capture_output=True, text=True)
    renderers = json.loads(probe.stdout)["renderers"]
    assert renderers[0]["name"] == GPU
    assert [it["properties"]["description"] for it in renderers[1:] if it["failed_to_start"]] == broken
    result = check("baseline", "--snapshot", write("snapshot.json", probe.stdout))
    assert (probe.returncode, result.code) == (code, code)
    assert re.findall(r"/dev/dri/\w+", result.output)[:1] == broken


@pytest.mark.parametrize("devices, notes", [("gpu,dead", ["/dev/dri/card1"]), ("gpu,again", [])])
def test_a_broken_gpu_gets_a_note_and_a_second_listing_none(devices, notes):
    result = check("baseline", env=egl_devices(devices))
    assert (result.code, re.findall(r"egl_\d is not there: (.*?):", result.output)) == (0, notes)


def test_a_display_that_has_only_es_1_does_not_advertise_es():
    result = check("baseline", env=egl_devices("es1"))
    assert (result.code, result.verdicts[f"{GPU}/gles/baseline.context/available"]) == (0, "skip")


@pytest.mark.parametrize("node", ["dead", "fallback"])
def test_a_virtual_machine_with_a_2d_node_is_told_to_ask_for_software(node):
    devices = egl_devices(f"{node},cpu")
    for output in (check("baseline", env=devices).output, run(PROBE, env=devices).stdout):
        assert "set LIBGL_ALWAYS_SOFTWARE=1" in output and "install Mesa" not in output
    assert check("baseline", env={**devices, "LIBGL_ALWAYS_SOFTWARE": "1"}).code == 0


def test_without_pbuffers_every_context_draws_to_a_framebuffer_object(write):
    devices = egl_devices("windows_only")
    wanted = write("wanted.yaml", "context: all\nframebuffer: {depth: 24, stencil: 8, samples: 4}\ncases: [contract]")
    result = check(wanted, env=devices)
    assert result.verdicts == check(wanted, env=egl_devices("gpu")).verdicts
    assert len([name for name in result.named("pass") if name.endswith("framebuffer/format")]) == 3
    assert capture(env=devices)[GPU]["properties"]["surface"] == "none"
