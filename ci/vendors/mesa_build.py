"""A build of Mesa, and what a renderer entry needs to run on it."""

import platform
import re
from dataclasses import dataclass
from pathlib import Path

from debian_root import SetupError

# By Debian's name for the architecture.
TRIPLETS = {"amd64": "x86_64-linux-gnu", "arm64": "aarch64-linux-gnu"}
LOADERS = {"amd64": "ld-linux-x86-64.so.2", "arm64": "ld-linux-aarch64.so.1"}


def host_architecture() -> str:
    for name, triplet in TRIPLETS.items():
        if triplet.startswith(platform.machine() + "-"):
            return name
    raise SetupError(f"the shims need an amd64 or arm64 machine, and this one is {platform.machine()}")


@dataclass(frozen=True)
class MesaBuild:
    prefix: Path
    libraries: Path
    architecture: str

    @staticmethod
    def find(prefix: Path, architecture: str) -> "MesaBuild":
        """`prefix` is where Mesa was installed. It has share/ and a folder of libraries."""
        for name in f"lib/{TRIPLETS[architecture]}", "lib64", "lib":
            if (prefix / name / "libEGL_mesa.so.0").exists():
                build = MesaBuild(prefix, prefix / name, architecture)
                if not any(build.libraries.glob("lib*_noop_drm_shim.so")):
                    raise SetupError(f"{build.libraries} has no shim: build Mesa with -Dtools=drm-shim")
                return build
        raise SetupError(f"{prefix} has no lib*/libEGL_mesa.so.0: build Mesa with -Dglvnd=enabled and -Degl=enabled, "
                         "and name the prefix that `meson install` filled")

    @property
    def is_emulated(self) -> bool:
        return self.architecture != host_architecture()

    def version(self) -> tuple[int, ...] | None:
        """The major and minor version. Before Mesa 24.2, no file's name has them."""
        for library in self.libraries.glob("libgallium-*.so"):
            if match := re.match(r"libgallium-(\d+)\.(\d+)", library.name):
                return int(match[1]), int(match[2])
        return None

    def shim(self, name: str) -> Path:
        return self.libraries / f"lib{name}_noop_drm_shim.so"

    def launcher(self, shim: str) -> list[str]:
        """Debian 13's Mesa needs its own C library, and so its own loader. Other builds use the system's."""
        loader = self.libraries / LOADERS[self.architecture]
        if not loader.exists():
            return []
        return [*(["qemu-aarch64"] if self.is_emulated else []),
                str(loader), "--library-path", str(self.libraries), "--preload", str(self.shim(shim))]

    def environment(self, shim: str) -> dict[str, str]:
        variables = {
            "__EGL_VENDOR_LIBRARY_FILENAMES": self.prefix / "share/glvnd/egl_vendor.d/50_mesa.json",
            "GBM_BACKENDS_PATH": self.libraries / "gbm",
            # Keep the system's Mesa settings and names of AMD's cards out of it.
            "DRIRC_CONFIGDIR": self.prefix / "share/drirc.d",
            "AMDGPU_ASIC_ID_TABLE_PATH": self.prefix / "share/libdrm",
            # A cached shader would not meet the compiler.
            "MESA_SHADER_CACHE_DISABLE": "true",
            "LIBGL_ALWAYS_SOFTWARE": "0"}
        if not self.launcher(shim):
            variables |= {"LD_LIBRARY_PATH": self.libraries, "LD_PRELOAD": self.shim(shim)}
            if self.version() is None:
                variables["LIBGL_DRIVERS_PATH"] = self.libraries / "dri"
        return {name: str(value) for name, value in variables.items()}
