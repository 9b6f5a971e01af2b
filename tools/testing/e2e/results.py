"""Small snapshots, and result files of real checks of them, for the tests of `glgate report`."""

import itertools
import json
from dataclasses import dataclass

from support import glgate

EXPECTATION = """
name: app
context: gl-core
version: 3.3
renderer: .
extensions: [GL_KHR_debug]
limits:
  GL_MAX_SAMPLES: 4
  GL_MAX_TEXTURE_SIZE: 8192
  GL_MAX_DRAW_BUFFERS: {min: 8, advisory: true}
"""

HOSTILE = ('</td></script><script>window.pwned=1</script><img src=x onerror="window.pwned=1">'
           "]]>&amp; | [link](x:y) www.a.example *b* `c` \\u00e9 \x1b[31m\r\n# é ✓")
HOSTILE_SHOWN = HOSTILE.replace("\x1b", "\\x1B").replace("\r", "\\x0D")


def device(name="gpu", driver="24.0", strings=None, **limits):
    """A snapshot's renderer that meets EXPECTATION unless `limits` says otherwise. A limit of None is not recorded."""
    values = {"SAMPLES": 4, "TEXTURE_SIZE": 16384, "DRAW_BUFFERS": 8, **limits}
    return {"name": name, "contexts": [{
        "context": "gl-core",
        "strings": {
            "GL_RENDERER": name, "GL_VERSION": f"4.5 (Core Profile) Mesa {driver}",
            **(strings or {})},
        "extensions": ["GL_KHR_debug"],
        "limits": {f"GL_MAX_{key}": it for key, it in values.items() if it is not None}}]}


@dataclass
class Reported:
    code: int
    console: str
    html: str
    markdown: str
    csv: str

    @property
    def statuses(self):
        return dict(line.split(",") for line in self.csv.splitlines())

    def says(self, text):
        unescaped = self.markdown.replace("\\", "")
        return all(text in it for it in (self.console, self.html, unescaped))


class Farm:
    """Runs checks and reports in one folder."""

    def __init__(self, folder):
        self.folder = folder
        self.numbers = itertools.count()

    def check(self, name, devices, *flags, shard=None, waivers=None, expectation=EXPECTATION):
        (self.folder / "app.yaml").write_text(expectation)
        (self.folder / "devices.json").write_text(json.dumps({"format": 1, "renderers": devices}))
        if waivers:
            (self.folder / "waivers.yaml").write_text(json.dumps({"waivers": waivers}, indent=1))
            flags += ("--waivers", "waivers.yaml")
        env = shard and {"GTEST_SHARD_INDEX": str(shard[0]), "GTEST_TOTAL_SHARDS": str(shard[1])}
        run = glgate(
            "check", "app.yaml", "--snapshot", "devices.json", *flags,
            f"--gtest_output={name.split('.')[-1]}:{name}", env=env, cwd=self.folder)
        assert run.returncode != 2, run.stderr
        return run

    def shards(self, pattern, count, *arguments, **options):
        names = [pattern.format(i) for i in range(count)]
        for i, name in enumerate(names):
            self.check(name, *arguments, shard=(i, count), **options)
        return names

    def bench(self, name, *flags, rows="lookup/hit/glgate", env=None):
        return glgate(
            "bench", f"--benchmark_filter={rows}", "--benchmark_min_time=0.001",
            "--benchmark_repetitions=3", "-o", name, *flags, env=env, cwd=self.folder)

    def report(self, *names):
        stem = f"report{next(self.numbers)}"
        self.page, *others = (self.folder / f"{stem}.{it}" for it in ("html", "md", "csv"))
        outputs = [word for path in (self.page, *others) for word in ("-o", path)]
        run = glgate("report", *names, *outputs, cwd=self.folder)
        assert self.page.exists(), run.stderr
        texts = (path.read_text(encoding="utf-8") for path in (self.page, *others))
        return Reported(run.returncode, run.stdout, *texts)
