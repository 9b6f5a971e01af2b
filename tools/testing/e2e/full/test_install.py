"""The installed tree, the tarball and the .deb."""

import os
import re
import shutil
from pathlib import Path

import pytest

from installing import assert_main_job_runs, configure, files_under, install_and_move, succeed
from support import BUILD, ROOT, run


@pytest.fixture(scope="module")
def tree(tmp_path_factory):
    return install_and_move(BUILD, tmp_path_factory.mktemp("install"))


@pytest.fixture(scope="module")
def packages(tmp_path_factory):
    folder = tmp_path_factory.mktemp("packages")
    succeed("cpack", "--config", BUILD / "CPackConfig.cmake", "-G", "TGZ;DEB", cwd=folder)
    return folder


def test_the_tree_has_the_product_and_nothing_else(tree):
    shipped = {f"share/glgate/{folder}/{it}" for folder in ("expectations", "snapshots")
               for it in files_under(ROOT / folder)}
    files = files_under(tree)
    assert shipped <= files
    others = {
        re.sub(r"^lib[^/]*/([^/]+-[^/]+/)?", "lib/", name)
        for name in files - shipped if not re.search(r"/cmake/glgate/|^share/doc/glgate/", name)}
    version = succeed(tree / "bin/glgate", "--version").split()[1]
    assert others == {
        "bin/glgate", "bin/glgate-bench", "bin/glgate-probe",
        "include/glgate/glgate.h", "include/glgate/gtest.h", "include/glgate/testing.h",
        "include/glgate/detail/gtest_adapter.h", "include/glgate/detail/test_report.h",
        "lib/libglgate.so", "lib/libglgate.so.0", f"lib/libglgate.so.{version}",
        "share/bash-completion/completions/glgate", "share/man/man1/glgate.1"}


def test_a_moved_tree_runs_the_main_job(tree, tmp_path):
    assert_main_job_runs(tree, tmp_path)


def test_a_moved_tree_has_its_own_mesa_gpus(tree, tmp_path):
    assert "amd_navi21" in succeed(tree / "bin/glgate", "survey", "baseline", "mesa-gpus", cwd=tmp_path)


def test_a_link_on_the_path_finds_the_tree(tree, tmp_path):
    (tmp_path / "glgate").symlink_to(tree / "bin/glgate")
    succeed("glgate", "check", "baseline", env={"PATH": str(tmp_path)}, cwd="/")


@pytest.mark.parametrize("part, code", [("bin/glgate-probe", 3), ("share/glgate", 2)])
def test_a_tree_never_falls_back_on_the_checkout(tree, tmp_path, part, code):
    copy = shutil.copytree(tree, tmp_path / "copy", symlinks=True)
    shutil.move(copy / part, tmp_path / "gone")
    process = run(copy / "bin/glgate", "check", "baseline", cwd=tmp_path)
    assert process.returncode == code and str(copy / part) in process.stdout, process.stdout


def test_the_library_exports_only_its_interface(tree):
    library = next(tree.rglob("libglgate.so"))
    assert re.search(r"SONAME +libglgate\.so\.0\n", succeed("objdump", "-p", library))
    assert "testing::" not in succeed("nm", "--demangle", library)
    exported = succeed("nm", "--demangle", "--dynamic", "--defined-only", library).splitlines()
    owners = {re.search(r" (glgate::(detail::)?\w+|$)", it + " ")[1] for it in exported}
    assert owners == {f"glgate::{it}" for it in (
        "Assessment", "Capabilities", "Error", "GateSetup", "Requirements", "TestContext",
        "detail::GateTests")}


def test_the_tarball_runs_the_main_job(packages, tmp_path):
    succeed("tar", "-xf", next(packages.glob("*.tar.gz")), cwd=tmp_path)
    assert_main_job_runs(next(tmp_path.iterdir()), tmp_path)


def test_the_deb_depends_on_all_that_the_main_job_loads(packages):
    field = succeed("dpkg-deb", "--field", next(packages.glob("*.deb")), "Depends")
    names = [it.split()[0] for it in field.split(",")]
    for wanted in ("libegl1", "libgl1-mesa-dri", "libyaml-cpp", "libre2", "libbenchmark", "libc6"):
        assert any(name.startswith(wanted) for name in names), field
    assert not any(name.endswith("-dev") for name in names), field


def test_the_deb_runs_the_main_job(packages, tmp_path):
    deb = next(packages.glob("*.deb"))
    # Without root, or if glgate is already installed on this machine, only unpack the package.
    if os.geteuid() != 0 or run("dpkg", "--status", "glgate").returncode == 0:
        succeed("dpkg-deb", "--extract", deb, tmp_path / "root")
        assert_main_job_runs(tmp_path / "root/usr", tmp_path)
        return
    usr = Path("/usr")
    try:
        succeed("dpkg", "--install", deb)
        assert_main_job_runs(usr, tmp_path)
        assert configure(ROOT / "docs/examples/ctest_gate", tmp_path / "build").returncode == 0
        succeed("ctest", "--no-tests=error", cwd=tmp_path / "build")
    finally:
        succeed("dpkg", "--purge", "glgate")
    assert not (usr / "bin/glgate").exists() and not (usr / "share/glgate").exists()


def flags_by_command(tree):
    """The flags of each command, as --help shows them."""
    glgate = tree / "bin/glgate"
    listing = succeed(glgate, "--help").split("Subcommands:")[1].split("\n\n")[0]
    commands = re.findall(r"^  (\S+)", listing, re.M)
    assert "check" in commands
    return {
        command: set(",".join(
            re.findall(r"^  (-\S+)", succeed(glgate, command, "--help"), re.M)).split(",")) - {"-h"}
        for command in commands}


def test_the_man_page_has_every_command_and_flag(tree):
    page = tree / "share/man/man1/glgate.1"
    assert succeed("groff", "-man", "-ww", "-z", page) == ""
    text = succeed("groff", "-man", "-Tascii", "-P-cbou", page)
    for command, flags in flags_by_command(tree).items():
        section = re.search(rf"^   glgate {command}\n(.*?)Examples:", text, re.M | re.S)[1]
        assert flags - {"--help"} <= set(re.findall(r"-[-\w]+", section))
    assert "'--gtest_filter=*/gles/*-*.proof/*'" in text


def completions(tree, *words, cwd=ROOT / "docs/examples/ctest_gate"):
    script = """source "$1"; shift; COMP_WORDS=(glgate "$@") COMP_CWORD=$#
        read -ra spec < <(complete -p glgate)
        "${spec[-2]}" glgate "${COMP_WORDS[-1]}" "${COMP_WORDS[-2]}"
        printf '%s\\n' "${COMPREPLY[@]}" """
    path = tree / "share/bash-completion/completions/glgate"
    return set(succeed("bash", "-c", script, "bash", path, *words, cwd=cwd).split())


def test_bash_completes_every_command_and_flag(tree):
    succeed("shellcheck", tree / "share/bash-completion/completions/glgate")
    commands = flags_by_command(tree)
    assert completions(tree, "") == set(commands)
    for command, flags in commands.items():
        assert completions(tree, command, "-") == flags


@pytest.mark.parametrize("words, expected", [
    (["check", "base"], {"baseline"}),
    (["check", "--verbose", "spec/gles-2"], {"spec/gles-2.0"}),
    (["check", "ga"], {"game.yaml"}),
    (["check", "--waivers", ""], {"CMakeLists.txt", "game.yaml"}),
    (["check", "--platform", "egl,os"], {"egl,osmesa"}),
    (["check", "--platform", "=", "wg"], {"wgl"}),
    (["check", "--jobs", ""], set()),
])
def test_bash_completes_values(tree, words, expected):
    assert completions(tree, *words) == expected
