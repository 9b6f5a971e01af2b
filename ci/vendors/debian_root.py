"""Unpacks Debian's Mesa and all that it needs into a folder, without installing anything.

apt runs with a sources list, package lists, a cache and a status file of its own, so the system's are neither read nor
changed. It still checks Debian's signatures, and uses the system's proxy settings.
"""

import fcntl
import os
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path

PACKAGES = ["mesa-drm-shim", "libegl1", "libegl-mesa0", "libgles2", "libopengl0", "libgbm1"]
STABLE = "trixie"
BACKPORTS = "trixie-backports"
KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
BACKPORTS_MAX_AGE_SECONDS = 24 * 60 * 60


class SetupError(Exception):
    """The drivers could not be set up. The message says why."""


def output_of(*command: str | Path, env: dict[str, str] | None = None) -> str:
    try:
        result = subprocess.run(command, env=env, text=True, stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    except OSError as error:
        raise SetupError(f"cannot run {command[0]}: {error.strerror}") from error
    if result.returncode != 0:
        raise SetupError(f"{command[0]} failed:\n{result.stdout.strip()}")
    return result.stdout


def debian_mirror() -> str:
    """The mirror that GLGATE_DEBIAN_MIRROR names, or else the one that this system uses."""
    if mirror := os.environ.get("GLGATE_DEBIAN_MIRROR"):
        return mirror
    mirrors = output_of("apt-get", "indextargets", "--format", "$(REPO_URI)", "Label: Debian").split()
    if not mirrors:
        raise SetupError("this system's apt has no Debian mirror: set GLGATE_DEBIAN_MIRROR to the URL of one")
    return mirrors[0]


def download(suite: str, architecture: str, folder: Path) -> list[Path]:
    """Returns the files of PACKAGES and of all their dependencies."""
    mirror = debian_mirror()
    (folder / "sources.list").write_text("".join(
        f"deb [signed-by={KEYRING} target=Packages] {mirror} {it} main\n" for it in sorted({STABLE, suite})))
    for name in "lists/partial", "cache/archives/partial", "empty":
        (folder / name).mkdir(parents=True)
    (folder / "status").touch()
    settings = {
        "Dir::Etc::SourceList": folder / "sources.list", "Dir::Etc::SourceParts": folder / "empty",
        "Dir::Etc::Preferences": folder / "status", "Dir::Etc::PreferencesParts": folder / "empty",
        "Dir::State": folder, "Dir::State::Lists": folder / "lists", "Dir::State::Status": folder / "status",
        "Dir::Cache": folder / "cache", "APT::Architecture": architecture, "APT::Architectures": architecture,
        "APT::Sandbox::User": "root", "APT::Update::Error-Mode": "any", "Acquire::Retries": 3}
    # The system's hooks would clean or refresh the system's own caches.
    hooks = ["APT::Update::Pre-Invoke", "APT::Update::Post-Invoke", "APT::Update::Post-Invoke-Success"]
    (folder / "apt.conf").write_text("".join(f"#clear {hook};\n" for hook in [*hooks, "APT::Architectures"]) +
                                     "".join(f'{name} "{value}";\n' for name, value in settings.items()))
    apt = ["apt-get", "-qq", "--config-file", str(folder / "apt.conf")]
    output_of(*apt, "update")
    output_of(*apt, "install", "--download-only", "--no-install-recommends", "--target-release", suite, *PACKAGES)
    return sorted((folder / "cache/archives").glob("*.deb"))


def is_current(root: Path, suite: str) -> bool:
    stamp = root / "packages"
    if not stamp.exists() or stamp.read_text().split() != PACKAGES:
        return False
    return suite == STABLE or time.time() - stamp.stat().st_mtime < BACKPORTS_MAX_AGE_SECONDS


def debian_root(suite: str, architecture: str, parent: Path) -> Path:
    """Returns a folder under `parent` that has the suite's Mesa. Backports are fetched again after a day."""
    root = parent / f"{suite}-{architecture}"
    parent.mkdir(parents=True, exist_ok=True)
    with open(parent / "lock", "w") as lock:
        fcntl.flock(lock, fcntl.LOCK_EX)
        if is_current(root, suite):
            return root
        print(f"Fetching Mesa from Debian's {suite} for {architecture}", file=sys.stderr)
        with tempfile.TemporaryDirectory(dir=parent) as name:
            unpacked = Path(name) / "root"
            for package in download(suite, architecture, Path(name)):
                output_of("dpkg-deb", "--extract", package, unpacked)
            (unpacked / "packages").write_text("\n".join(PACKAGES) + "\n")
            shutil.rmtree(root, ignore_errors=True)
            unpacked.rename(root)
    return root
