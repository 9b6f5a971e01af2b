#!/usr/bin/env python3
"""Replaces the table and the charts of docs/benchmarks.md with a new run's. Run it under ci/with-renderers."""

import os
import re
import sys
import tempfile
from pathlib import Path

from measuring import ROOT, new_parser, output_of

PAGE = ROOT / "docs" / "benchmarks.md"
PICTURE = ROOT / "docs" / "benchmarks.png"
OPENING, CLOSING = "```text\n", "```\n"
CPU_RENDERERS = "llvmpipe,softpipe,zink,virgl,angle"
# One for each of radeonsi, r600, nouveau, freedreno and asahi.
GPUS = "amd_navi21,ati_cayman,nv_124,adreno_630,apple_m1"
CHARTS = ["query/glGetIntegerv/constant", "query/glGetInternalformativ",
          "validate/glCheckFramebufferStatus/change_and_query", "validate/glValidateProgram/change_and_query",
          "context/make_current", "enumerate/indexed_list"]


def write_renderer_file(path: Path) -> None:
    """The reference renderers, and then the GPUs. Only the backported Mesa runs all five without QEMU."""
    gpus = Path(output_of([ROOT / "ci/vendor-renderers", "--mesa", "backports", "--native", "--gpus", GPUS]).strip())
    reference = (ROOT / "ci/renderers.yaml").read_text().replace("../build/", f"{ROOT}/build/")
    path.write_text(reference + gpus.read_text().removeprefix("renderers:\n"))


def replace_table(table: str) -> None:
    # The page explains once, for all renderers, which rows were left out. AMD's names have the host's kernel in them.
    table = re.sub(r"^Left out .*\n|, DRM [^)]*| \(DRM [^)]*\)", "", table, flags=re.MULTILINE)
    before, rest = PAGE.read_text().split(OPENING)
    PAGE.write_text(before + OPENING + table + rest[rest.index(CLOSING):])


def replace_picture(report: Path) -> None:
    """Photographs the report with only CHARTS left in it."""
    text = report.read_text()
    charts = [re.findall(f"<table class=chart><caption>{name}</caption>.*?</table>", text, re.DOTALL)[0]
              for name in CHARTS]
    head = text[:text.index("</style>")]
    report.write_text(f"{head}</style><body style='margin:16px'><div class=charts>{''.join(charts)}</div>")
    output_of(["chromium", "--headless", "--no-sandbox", "--hide-scrollbars", "--window-size=1400,620",
               f"--screenshot={PICTURE}", report.as_uri()])


def main() -> int:
    glgate = new_parser(__doc__).parse_args().build / "bin" / "glgate"
    with tempfile.TemporaryDirectory() as folder:
        renderers, results, report = (Path(folder) / it for it in ("renderers.yaml", "bench.json", "report.html"))
        write_renderer_file(renderers)
        replace_table(output_of([glgate, "bench", "--renderers", renderers, "--renderer", f"{CPU_RENDERERS},{GPUS}",
                                 "-o", results]))
        output_of([glgate, "report", results, "-o", report])
        replace_picture(report)
    print(f"Updated {PAGE}. Check that its hardware is this one ({os.cpu_count()} cores).")
    return 0


if __name__ == "__main__":
    sys.exit(main())
