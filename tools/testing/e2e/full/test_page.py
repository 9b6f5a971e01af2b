"""The HTML report, and the rendered Markdown, in headless Chromium."""

import json
import os
import re
import shutil
import statistics
import subprocess
from pathlib import Path

import pytest

from node_tools import node_modules
from results import EXPECTATION, HOSTILE, HOSTILE_SHOWN, Farm, device
from support import SOFTPIPE, fault, glgate

ROWS = "#matrix tr[data-name] .key"

# Computes the lowest contrast between any text and its background, as WCAG 2 defines it.
LEAST_CONTRAST = """(() => {
  const channels = (color) => color.match(/[\\d.]+/g).map(Number);
  const linear = (it) => (it <= 0.04045 ? it / 12.92 : ((it + 0.055) / 1.055) ** 2.4);
  const light = (color) => [0.2126, 0.7152, 0.0722]
    .reduce((sum, weight, i) => sum + weight * linear(channels(color)[i] / 255), 0.05);
  const behind = (it) => {
    const color = getComputedStyle(it).backgroundColor;
    return channels(color)[3] === 0 ? behind(it.parentElement) : color;
  };
  return Math.min(...[...document.body.querySelectorAll("*")].map((it) => {
    const ratio = light(getComputedStyle(it).color) / light(behind(it));
    return Math.max(ratio, 1 / ratio);
  }));
})()"""


class Browser:
    def __init__(self, process):
        self.process = process

    def do(self, expression, *values):
        print(json.dumps(expression % tuple(map(json.dumps, values))), file=self.process.stdin,
              flush=True)
        reply = json.loads(self.process.stdout.readline())
        assert "error" not in reply, reply["error"]
        return reply.get("value")

    def open(self, path):
        self.do("page.goto('about:blank').then(() => events.splice(0))")
        self.do("page.goto(%s).then(() => null)", path.as_uri())

    def evaluate(self, script):
        return self.do("page.evaluate(%s)", script)

    def press(self, *keys):
        for key in keys:
            self.do("page.keyboard.press(%s)", key)

    def texts(self, selector):
        """The texts of the visible elements that match the selector."""
        return self.do("page.$$eval(%s, (all) => all.filter((it) => it.checkVisibility())"
                       ".map((it) => it.textContent.trim()))", selector)


@pytest.fixture(scope="module")
def browser():
    command = ["node", Path(__file__).with_name("browser.js"), shutil.which("chromium")]
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, encoding="utf-8",
                          env={**os.environ, "NODE_PATH": str(node_modules())}) as process:
        yield Browser(process)


@pytest.fixture(scope="module")
def sample(tmp_path_factory):
    farm = Farm(tmp_path_factory.mktemp("sample"))
    farm.check(
        "a.xml", [device("new"), device("old", TEXTURE_SIZE=2048, SAMPLES=1, DRAW_BUFFERS=4)],
        waivers=[{"test": "limit/GL_MAX_SAMPLES", "renderer": "old", "reason": "no multisampling"}])
    farm.bench("llvmpipe.json")
    farm.bench("softpipe.json", env=SOFTPIPE)
    farm.report("a.xml", "llvmpipe.json", "softpipe.json")
    return farm


@pytest.fixture
def page(browser, sample):
    browser.open(sample.page)
    return browser


def test_the_page_asks_for_nothing_else_and_raises_no_error(page, sample):
    assert page.do("events") == [sample.page.as_uri()]


def test_the_verdict_comes_first_and_failures_are_on_top(page):
    assert page.evaluate("document.body.innerText").startswith("Failed\n")
    assert page.texts("#matrix thead th") == ["Requirement", "Required", "new", "old"]
    assert page.texts(ROWS)[:3] == [
        "limit/GL_MAX_TEXTURE_SIZE", "limit/GL_MAX_SAMPLES", "limit/GL_MAX_DRAW_BUFFERS"]
    required, *found = page.texts("tr[data-name$=TEXTURE_SIZE] td")
    assert required == "at least 8192" and found == ["pass 16384", "fail 2048"]
    assert page.texts("#waivers .reason") == ["no multisampling"]


@pytest.mark.parametrize("query, rows", [
    ("max_samples", ["limit/GL_MAX_SAMPLES"]),
    ("LIMIT 2048", ["limit/GL_MAX_TEXTURE_SIZE"]),
    ("warn", ["limit/GL_MAX_DRAW_BUFFERS"]),
    ("old/gl_core/app.version/api", ["version/api"]),
    ("(.*", []),
])
def test_search(page, query, rows):
    page.press("/", *query)
    assert page.texts(ROWS) == rows
    assert page.texts("#shown") == [f"{len(rows)} of 7 shown"]
    page.press("Escape")
    assert len(page.texts(ROWS)) == 7


def test_the_keyboard_reaches_and_works_everything(page):
    reached = []
    for _ in range(20):
        page.press("Tab")
        reached.append(page.evaluate("(it => it.id || it.ariaLabel || it.textContent)"
                                     "(document.activeElement)"))
    assert {"Benchmarks", "search", "failures-only", "Requirements against renderers",
            "All figures and ratios"} <= set(reached)
    page.open(Path(page.evaluate("decodeURI(location.pathname)")))
    page.press("/", "Tab", "Space")
    assert page.texts(ROWS) == ["limit/GL_MAX_TEXTURE_SIZE"]
    assert page.texts("#matrix .group") == ["Failures"]
    page.press("Space")
    assert len(page.texts(ROWS)) == 7


def test_light_and_dark_are_both_readable(page):
    backgrounds = set()
    for scheme in "dark", "light":
        page.do("page.emulateMediaFeatures([{name: 'prefers-color-scheme', value: %s}])", scheme)
        backgrounds.add(page.evaluate("getComputedStyle(document.body).backgroundColor"))
        assert page.evaluate(LEAST_CONTRAST) >= 4.5
    assert len(backgrounds) == 2


def test_a_chart_shows_each_renderers_median_and_spread(page, sample):
    assert page.texts(".chart caption")[0] == "lookup/hit/glgate"
    assert page.texts(".chart th")[:2] == ["llvmpipe", "softpipe"]
    entries = json.loads((sample.folder / "llvmpipe.json").read_text())["benchmarks"]
    times = [it["real_time"] for it in entries if it["name"] == "llvmpipe/lookup/hit/glgate"]
    shown = page.texts(".time")[0] + " " + page.texts(".spread")[0]
    figures = [float(number) * {"ns": 1, "us": 1000}[unit]
               for number, unit in re.findall(r"([\d.]+) (ns|us)", shown)]
    assert figures == pytest.approx([statistics.median(times), min(times), max(times)], rel=0.01)
    bar, whisker = page.evaluate(
        "['rect', 'line'].map((it) => document.querySelector(it).getBBox())"
        ".map((it) => it.x + it.width)")
    assert bar / whisker == pytest.approx(statistics.median(times) / max(times), abs=0.02)


def test_hostile_text_stays_text(browser, farm):
    strings = {"GL_RENDERER": HOSTILE, "GL_VENDOR": HOSTILE, "GL_VERSION": "4.5 " + HOSTILE}
    farm.check("<img src=a>.xml", [device(strings=strings, SAMPLES=1)],
               expectation=EXPECTATION.replace("renderer: .", "renderer: ^<b>"),
               waivers=[{"test": "limit/*", "reason": HOSTILE}])
    live = fault("string:GL_RENDERER:\udcff" + HOSTILE.replace("\n", ""))  # a fault is one line
    glgate("check", "baseline", "--gtest_output=json:live.json", env=live, cwd=farm.folder)
    farm.bench("bench.json", env=live)
    report = farm.report("<img src=a>.xml", "live.json", "bench.json", "<img src=b>")
    browser.open(farm.page)
    assert browser.evaluate("[window.pwned, document.scripts.length, document.images.length]") == [
        None, 1, 0]
    assert browser.do("events") == [farm.page.as_uri()]
    assert browser.texts("#renderers .name") == [HOSTILE_SHOWN, "\\xFF" + HOSTILE_SHOWN.replace("\n", "")]
    assert browser.texts("#waivers .reason") == [HOSTILE_SHOWN]

    browser.do("page.setContent(markdown.render(%s))", report.markdown)
    tags = browser.evaluate("[...document.body.querySelectorAll('*')].map((it) => it.localName)")
    assert set(tags) == {"h2", "p", "table", "thead", "tbody", "tr", "th", "td"}
    assert HOSTILE_SHOWN.replace("\n", " ") in browser.texts("td")
