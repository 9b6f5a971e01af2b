"""Lists the functions of each version and extension: entry_points.py CONDITIONS_TSV OUTPUT"""

import itertools
import re
import sys
import xml.etree.ElementTree as ET
from collections import defaultdict
from collections.abc import Iterator
from fnmatch import fnmatchcase

import registry

# A list of alternatives, one of which must hold. The header of CONDITIONS_TSV explains their syntax.
Clause = tuple[str, ...]
# A version or extension, one of its functions, and the clauses under which a driver must have that function.
Promise = tuple[str, str, list[Clause]]

APIS = {"gl": "gl", "glcore": "gl", "gles2": "gles"}
COMPAT = ("compat",)


def functions_in(block: ET.Element) -> list[str]:
    return [node.attrib["name"] for node in block.iterfind("command")]


def clauses_of(block: ET.Element) -> list[Clause]:
    """The registry states a block's profile in an attribute, and its other conditions in prose."""
    clauses: list[Clause] = [COMPAT] if block.get("profile") == "compatibility" else []
    comment = block.get("comment", "")
    if re.match(r"Supported only if|Depends on|Extend|OpenGL \d|.* interactions with", comment):
        comment = comment.rpartition(" interactions with")[2]
        names = re.findall(r"\b(?:GL_)?([A-Z]+_\w+)", comment)
        versions = re.findall(r"GL (ES )?(\d\.\d)", comment)
        clauses.append((*(f"GL_{name}" for name in names),
                        *(f"{'gles' if es else 'gl'} {number}" for es, number in versions)))
    return clauses


def version_promises(root: ET.Element) -> Iterator[Promise]:
    removed = {name for block in root.iterfind("feature/remove") for name in functions_in(block)}
    for feature in root.iterfind("feature"):
        api, number = APIS.get(feature.attrib["api"]), feature.attrib["number"]
        for block in feature.iterfind("require") if api else ():
            for function in functions_in(block):
                # A later version may bring a removed function back, as 4.3 does glGetPointerv.
                deprecated = block.get("profile") == "compatibility" or (
                    api == "gl" and function in removed and number < "3.2")
                version: Clause = (f"{api} {number}",)
                yield feature.attrib["name"], function, [version] + [COMPAT] * deprecated


def extension_promises(root: ET.Element) -> Iterator[Promise]:
    for extension in root.iterfind("extensions/extension"):
        name = extension.attrib["name"]
        for block in extension.iterfind("require"):
            supported = block.get("api", extension.attrib["supported"]).split("|")
            apis = tuple(sorted({f"{APIS[api]} 0.0" for api in supported if api in APIS}))
            for function in functions_in(block):
                yield name, function, [apis, *clauses_of(block)]


def routes(clauses: list[Clause]) -> str:
    """Returns a C++ Route initializer for each way to meet all the clauses, or "" if there is no way."""
    result = set()
    for terms in itertools.product(*(clause for clause in clauses if clause != COMPAT)):
        versions = [term.split() for term in terms if " " in term]
        if "never" in terms or len({api for api, _ in versions}) > 1:
            continue
        api, number = max(versions)
        extensions = ", ".join(sorted({f'"{term}"' for term in terms if term.startswith("GL_")}))
        result.add(f"{{Api::k{api.title()}, {{{number.replace('.', ', ')}}}, {{{extensions}}}}}")
    return ", ".join(sorted(result))


def main(table_path: str, output_path: str) -> None:
    root = registry.load("gl")
    conditions = defaultdict(list)
    unused = set()
    for row in registry.read_table(table_path):
        for pattern in row["functions"].split(","):
            conditions[row["owner"]].append((pattern, tuple(row["needs"].split(","))))
            unused.add((row["owner"], pattern))

    arrays: dict[str, str] = {}
    tables = []
    for table, promises in (("kVersionFunctions", version_promises(root)),
                            ("kExtensionFunctions", extension_promises(root))):
        groups = defaultdict(list)
        for owner, function, clauses in promises:
            for pattern, needs in conditions[owner]:
                if fnmatchcase(function, pattern):
                    clauses.append(needs)
                    unused.discard((owner, pattern))
            if ways := routes(clauses):
                array = arrays.setdefault(ways, f"kFunctionRoutes{len(arrays)}")
                groups[owner, array, str(COMPAT in clauses).lower()].append(function)
        tables += [
            f"constexpr FunctionGroup {table}[] = {{",
            *(f'  {{"{owner}", {array}, {compat}, "{" ".join(functions)}"}},'
              for (owner, array, compat), functions in groups.items()),
            "};"]
    # This is only a warning, because the registry comes with glad, and an older glad has fewer functions.
    for owner, pattern in sorted(unused):
        print(f"{table_path}: {pattern} matches no function of {owner}", file=sys.stderr)
    registry.write(output_path, [
        *(f"constexpr Route {array}[] = {{{ways}}};" for ways, array in arrays.items()), *tables])


if __name__ == "__main__":
    main(*sys.argv[1:])
