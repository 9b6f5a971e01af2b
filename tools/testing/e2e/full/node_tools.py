"""The npm packages that tests use, installed into the build folder on first use."""

import fcntl
import subprocess

from support import BUILD

PACKAGES = [
    "@action-validator/cli@0.6.0",
    "@action-validator/core@0.6.0",
    "gitlab-ci-local@4.61.0",
    "markdown-it@14.1.0",
    "puppeteer-core@24.10.0",
]


def node_modules():
    folder = BUILD / "npm"
    folder.mkdir(exist_ok=True)
    with open(folder / "installed", "a+") as installed:
        fcntl.flock(installed, fcntl.LOCK_EX)
        installed.seek(0)
        if installed.read().split() != PACKAGES:
            subprocess.run(
                ["npm", "install", "--prefix", folder, "--ignore-scripts", "--no-audit",
                 "--no-fund", "--save-exact", *PACKAGES], check=True)
            installed.truncate(0)
            installed.write(" ".join(PACKAGES))
    return folder / "node_modules"
