"""Counts and names the tests that were skipped: list_skipped.py FOLDER

CTest sees each pytest module and each GoogleTest program as one test, which passes even if everything in it was
skipped. So each also writes a JUnit file into FOLDER, and this script reads those.
"""

import re
import sys
import xml.etree.ElementTree as ET
from collections import defaultdict
from pathlib import Path


def skip_reason(case: ET.Element) -> str | None:
    if case.get("status") == "notrun":
        return "disabled"
    skipped = case.find("skipped")
    if skipped is None:
        return None
    # GoogleTest puts the file and line of the GTEST_SKIP on a line before the message.
    reason = " ".join(re.sub(r"^.*:\d+(\n|$)", "", skipped.get("message", "")).split()) or "no reason given"
    return f"expected to fail: {reason}" if skipped.get("type") == "pytest.xfail" else reason


def full_name(program: str, case: ET.Element) -> str:
    # In pytest's files, the class of a plain test function is its module.
    suite, name = case.get("classname", ""), case.get("name", "")
    return f"{program}: {name}" if suite.rpartition(".")[2] in ("", program) else f"{program}: {suite}.{name}"


def main(folder: str) -> None:
    total = 0
    names_by_reason = defaultdict(list)
    for report in sorted(Path(folder).glob("*.xml")):
        try:
            cases = list(ET.parse(report).iter("testcase"))
        except ET.ParseError as error:
            print(f"Cannot tell what {report.stem} skipped: {report}: {error}")
            continue
        total += len(cases)
        for case in cases:
            if reason := skip_reason(case):
                names_by_reason[reason].append(full_name(report.stem, case))
    if total == 0:
        return
    print(f"\nSkipped {sum(map(len, names_by_reason.values()))} of {total} test cases")
    for reason, names in names_by_reason.items():
        print(f"  {reason} ({len(names)})")
        for name in names:
            print(f"    {name}")


if __name__ == "__main__":
    main(*sys.argv[1:])
