"""The links, paths and examples in the README and the manual are correct."""

import re
import shlex

import pytest

from support import ROOT, glgate

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
FENCE = re.compile(r"^```(\w*)\n(.*?)^```$", re.MULTILINE | re.DOTALL)


def blocks(language, pages=PAGES):
    return [text for page in pages for kind, text in FENCE.findall(page.read_text()) if kind == language]


def prose(page):
    return FENCE.sub("", page.read_text())


def anchors(page):
    """The anchors that GitHub and GitLab make from the page's headings."""
    headings = re.findall(r"^#+ (.*)", prose(page), re.MULTILINE)
    return {re.sub(r"[^\w -]", "", heading).lower().replace(" ", "-") for heading in headings}


def test_links_and_anchors_resolve_and_reach_every_page():
    reached = set()
    for page in PAGES:
        for path, anchor in re.findall(r"\]\((?!\w+:)([^)#]*)#?([^)]*)\)", prose(page)):
            target = (page.parent / (path or page.name)).resolve()
            assert target.exists(), f"{page.name} links to {path}"
            assert not anchor or anchor in anchors(target), f"{page.name} links to {path}#{anchor}"
            reached.add(target)
    assert reached >= set(PAGES[1:])


def test_the_sources_that_are_named_exist():
    named = {path for page in PAGES
             for path in re.findall(r"`((?:harness|cases|benchmarks|tools|ci|expectations)/[\w./-]*)`", prose(page))}
    assert named
    assert [path for path in named if not (ROOT / path).exists()] == []


@pytest.mark.parametrize("text", blocks("yaml"), ids=lambda text: text.split(":")[0])
def test_a_yaml_example_passes_lint_with_no_warning(write, text):
    run = glgate("lint", write("example.yaml", text))
    assert (run.returncode, run.stdout + run.stderr) == (0, "1 file read: ok\n")


def test_the_example_snapshot_can_be_judged(write):
    [snapshot] = blocks("json")
    expectation = write("e.yaml", "{extensions: GL_KHR_debug, limits: {GL_MAX_TEXTURE_SIZE: 16384}}")
    assert glgate("check", expectation, "--snapshot", write("s.json", snapshot)).returncode == 0


def test_the_example_in_the_readme_gives_the_output_shown(write, tmp_path):
    [expectation], [transcript] = blocks("yaml", PAGES[:1]), blocks("", PAGES[:1])
    command, shown = transcript.split("\n...\n")
    _prompt, _program, *arguments = shlex.split(command)
    write(arguments[-1], expectation)
    run = glgate(*arguments, cwd=tmp_path)
    assert run.returncode == 1
    assert shown in run.stdout
