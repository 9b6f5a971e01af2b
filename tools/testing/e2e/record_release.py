"""Stores what a release writes, for test_released.py: GLGATE_BUILD=BUILD record_release.py SOURCE FOLDER

SOURCE is a checkout of the release, and BUILD a complete build of it. FOLDER must have an inputs/ folder like that of
fixtures/release-0.1. Everything else in it is written by this script, once, and is never edited afterwards.
"""

import json
import os
import re
import socket
import sys
import tempfile
from collections import defaultdict
from pathlib import Path

import release_interface
from replay_probe import MARKER, question_in
from support import BUILD, SOFTPIPE, check, fault, glgate

SNAPSHOTS = {
    "llvmpipe": {},
    "softpipe": SOFTPIPE,
    "crashed": {**SOFTPIPE, "MESA_GL_VERSION_OVERRIDE": "2.1", "MESA_GLES_VERSION_OVERRIDE": "2.0",
                "MESA_EXTENSION_MAX_YEAR": "2005", **fault("crash:glGetIntegerv:GL_MAX_TEXTURE_SIZE")},
}
BOTH = "--snapshot snapshots/llvmpipe.json --snapshot snapshots/softpipe.json"
# The arguments of `glgate check inputs/engine.yaml` for each stored result.
RESULTS = {
    "failed.xml": BOTH,
    "waived.json": f"{BOTH} --waivers inputs/waivers.yaml",
    "stale.xml": f"{BOTH} --waivers inputs/waivers.yaml --waivers inputs/stale-waivers.yaml",
    "unknown.json": "--snapshot inputs/partial.json",
    "unknown-allowed.xml": "--snapshot inputs/partial.json --allow-unknown",
    "crashed.xml": "--snapshot snapshots/crashed.json",
}
SHARDS = ["shard-0.xml", "shard-1.json", "shard-2.xml"]  # of waived.json
GL_TEXTURE_BINDING_2D = 0x8069
BENCHMARKS = {"before": {}, "after": {}, "slowed": fault("slow:glGetIntegerv"),
              "crashed": fault(f"crash:glGetIntegerv:{GL_TEXTURE_BINDING_2D}")}
OTHER_COMMANDS = [
    *(f"diff snapshots/{old}.json snapshots/{new}.json" for old in SNAPSHOTS for new in SNAPSHOTS),
    *(f"bench-diff benchmarks/before.json benchmarks/{new}.json" for new in BENCHMARKS),
    *(f"check derived.yaml --snapshot snapshots/{name}.json" for name in SNAPSHOTS),
    "lint inputs/engine.yaml inputs/waivers.yaml derived.yaml",
    "survey inputs/engine.yaml snapshots",
]


def write(path, text):
    Path(path).parent.mkdir(exist_ok=True)
    Path(path).write_text(text)


def write_json(path, members):
    """Writes an object with one line for each member."""
    write(path, "{\n" + ",\n".join(f"{json.dumps(key)}: {json.dumps(it)}" for key, it in members.items()) + "\n}\n")


def here(*arguments, **options):
    return glgate(*arguments, cwd=".", **options)


def write_verdicts(path, verdicts):
    """Writes a table with a row for each test, and a column for each <renderer>/<context>."""
    rows = defaultdict(dict)
    for name, verdict in verdicts.items():
        renderer, context, test = name.split("/", 2)
        rows[test][f"{renderer}/{context}"] = verdict
    columns = sorted({column for cells in rows.values() for column in cells})
    lines = [["test", *columns], *([test, *(cells.get(it, "-") for it in columns)] for test, cells in rows.items())]
    write(path, "".join("\t".join(line) + "\n" for line in lines))


def record_interface(source):
    main_help = here("--help").stdout
    write("help/glgate.txt", main_help)
    for command in release_interface.commands_in(main_help):
        write(f"help/{command}.txt", here(command, "--help").stdout)
    for names_of in release_interface.LISTS:
        write(f"interface/{names_of.__name__}.txt", "".join(f"{it}\n" for it in sorted(names_of(source, BUILD))))
    write("interface/benchmark_rows.txt", here("bench", "--benchmark_list_tests").stdout)


def record_test_names(shipped):
    """Groups the tests by the suites that have them, which keeps the file small."""
    suites_of = defaultdict(list)
    for expectation in shipped:
        listing = here("check", expectation, "--snapshot", "snapshots/llvmpipe.json", "--gtest_list_tests").stdout
        for name in release_interface.listed_tests(listing):
            context, test = re.fullmatch(r"llvmpipe/(\w+/\w+)\.(.*)", name).groups()
            suites_of[test].append(context)
    groups = defaultdict(list)
    for test, suites in suites_of.items():
        groups[" ".join(suites)].append(test)
    write_json("test-names.json", groups)


def record_snapshots():
    for name, env in SNAPSHOTS.items():
        write(f"snapshots/{name}.json", here("capture", env=env).stdout)
        write_verdicts(f"verdicts/{name}.tsv", check("--snapshot", f"snapshots/{name}.json", cwd=".").verdicts)
    here("derive", "snapshots/llvmpipe.json", "snapshots/softpipe.json", "--context", "gles", "-o", "derived.yaml")


def record_results():
    def run_check(name, arguments, env=None):
        output = f"--gtest_output={name.split('.')[1]}:results/{name}"
        here("check", "inputs/engine.yaml", *arguments.split(), output, env=env)

    os.makedirs("results", exist_ok=True)
    for name, arguments in RESULTS.items():
        run_check(name, arguments)
    for index, name in enumerate(SHARDS):
        run_check(name, RESULTS["waived.json"], {"GTEST_TOTAL_SHARDS": "3", "GTEST_SHARD_INDEX": str(index)})
    reports = {}
    for names in [*([name] for name in RESULTS), SHARDS, SHARDS[1:], ["failed.xml", "unknown.json"]]:
        with tempfile.TemporaryDirectory() as folder:
            code = here("report", *(f"results/{name}" for name in names), "-o", f"{folder}/r.csv").returncode
            reports[" ".join(names)] = {"exit": code, "csv": Path(folder, "r.csv").read_text().splitlines()}
        if len(names) == 1:
            reports[names[0]]["check"] = RESULTS[names[0]]
    write_json("reports.json", reports)


def record_benchmarks():
    for name, env in BENCHMARKS.items():
        run = here("bench", "--benchmark_filter=query/glGetIntegerv/bound|threaded/glGetError",
                   "--benchmark_repetitions=5", "-o", "-", env=env)
        write(f"benchmarks/{name}.json", run.stdout.replace(f'"{socket.gethostname()}"', '"builder"'))


def record_exit_codes(shipped):
    commands = [f"check {it} --snapshot snapshots/{name}.json" for name in SNAPSHOTS for it in shipped]
    write_json("exit-codes.json", {it: here(*it.split()).returncode for it in commands + OTHER_COMMANDS})


def record_probe():
    """Records the probe's answers on llvmpipe, through a launcher that copies its input and output."""
    transcript = {}
    with tempfile.TemporaryDirectory() as folder:
        # Each answer is stored before it is passed on, because glgate ends the launcher after the last one.
        keep = f'while read -r it; do printf "%s\\n" "$it" >> {folder}/$$.out; printf "%s\\n" "$it"; done'
        launcher = ["sh", "-c", f'tee {folder}/$$.in | "$@" | {keep}', "sh"]
        write(f"{folder}/r.yaml", json.dumps({"renderers": [{"name": "board", "launcher": launcher}]}))
        renderers = ("--renderers", f"{folder}/r.yaml")
        result = check("inputs/board.yaml", "baseline", "spec", "--gtest_filter=*/gles/*", *renderers, cwd=".")
        here("capture", *renderers)
        for requests in sorted(Path(folder).glob("*.in")):
            hello, *replies = (it.removeprefix(MARKER) for it in requests.with_suffix(".out").read_text().splitlines())
            for request, reply in zip(requests.read_text().splitlines(), replies, strict=True):
                question = question_in(json.loads(request.removeprefix(MARKER)))
                if len(question) == 1 or question[0] == "open context" or question[1] == "gles":
                    transcript[json.dumps(question)] = reply
    write("probe-transcript.jsonl", "".join([f"{hello}\n", *(f"[{key}, {it}]\n" for key, it in transcript.items())]))
    write_verdicts("verdicts/probe.tsv", result.verdicts)


def main(source, folder):
    source = Path(source).resolve()
    os.chdir(folder)
    expectations = source / "expectations"
    shipped = sorted(str(path.relative_to(expectations))[:-len(".yaml")] for path in expectations.rglob("*.yaml"))
    record_interface(source)
    record_snapshots()
    record_test_names(shipped)
    record_results()
    record_benchmarks()
    record_exit_codes(shipped)
    record_probe()


if __name__ == "__main__":
    main(*sys.argv[1:])
