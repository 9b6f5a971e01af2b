"""Turns the catalogue's tables into C++.

Usage: catalogue.py CAPABILITIES_TSV LIMITS_TSV FORMATS_TSV PROMISES_TSV NAMES_OUTPUT ROWS_OUTPUT FORMATS_OUTPUT
"""

import sys
from collections import defaultdict

import formats
import registry
from routes import cells, enumerator, route_initializer

Row = dict[str, str]

WINDOW_SYSTEMS = ("EGL", "GLX", "WGL", "CGL", "OSMesa")
# The names of these are glgate's own, so the registry has no enum for them.
GETTERS_WITHOUT_ENUM = ("precision", "counter", "test_draw", "platform")


def limit_as_capability(row: Row) -> Row:
    """Fills in the columns that are the same for all limits, or follow from the others."""
    shape = "range" if row["direction"] == "range" else "number" if row["size"] == "1" else "tuple"
    return row | {"test": f"limit/{row['name']}", "shape": shape, "section": "limits"}


def routes(row: Row) -> list[str]:
    """One initializer for each way in which the query becomes valid."""
    result = []
    for api in ("gl", "gles"):
        since = [word for word in row[api].replace("any", "0.0").split() if word not in ("-", "compat")]
        result += [route_initializer(api, route) for route in since + cells(row[f"{api}_extensions"])]
    return result


def initializer(row: Row, routes_array: str, twin_index: int, enums: dict[str, int]) -> str:
    kind, test_name = row["test"].split("/")
    members = {
        "name": f'"{row["name"]}"',
        "kind": enumerator("Kind", kind),
        "test_name": f'"{test_name}"',
        "shape": enumerator("Shape", row["shape"]),
        "size": row["size"] or "1",
        "direction": enumerator("Direction", row["direction"]),
        "role": enumerator("Role", row["role"] or "plain"),
        "twin_index": str(twin_index),
        "scope": enumerator("Scope", "renderer" if row["window_system"] else "context"),
        "routes": routes_array,
        "compatibility_only": str(row["gl"].endswith("compat")).lower(),
        "window_system": f'"{row["window_system"].replace("any", "")}"',
        "refused_by": f'"{row["refused_by"]}"',
        "getter": enumerator("Getter", row["getter"]),
        "gl_enum": hex(0 if row["getter"] in GETTERS_WITHOUT_ENUM else enums[row["unsized_as"] or row["name"]]),
        "query": "{" + ", ".join(hex(enums[argument]) for argument in cells(row["query"])) + "}",
        "section": f'"{row["section"]}"',
        "yaml_key": f'"{row["yaml_key"]}"',
    }
    return "{" + ", ".join(f".{name} = {value}" for name, value in members.items()) + "}"


def spellings_in(section: str, rows: list[Row], enums: dict[str, int]) -> list[str]:
    """An initializer for every name that a row of this section has, with the row's index."""
    names_of = defaultdict(list)
    for name, value in enums.items():
        names_of[value].append(name)
    spellings: dict[str, int] = {}
    for index, row in enumerate(rows):
        if row["section"] != section:
            continue
        name = row["name"]
        registered = [name] if row["getter"] in GETTERS_WITHOUT_ENUM or name not in enums else names_of[enums[name]]
        for spelling in registered + cells(row["aliases"]):
            if spellings.setdefault(spelling, index) != index:
                sys.exit(f"{name}: {spelling} already has a row")
    return [f'  {{"{name}", {index}}},' for name, index in sorted(spellings.items())]


def definitions(rows: list[Row], enums: dict[str, int]) -> list[str]:
    index_of = {row["name"]: index for index, row in enumerate(rows)}
    twins = {row["name"]: row["twin"] for row in rows if row["twin"]}
    twins |= {components: vectors for vectors, components in twins.items()}

    arrays, initializers = [], []
    for index, row in enumerate(rows):
        if own_routes := routes(row):
            arrays.append(f"constexpr Route kRoutes{index}[] = {{{', '.join(own_routes)}}};")
        twin_index = index_of[twins[row["name"]]] if row["name"] in twins else -1
        initializers.append(f"  {initializer(row, f'kRoutes{index}' if own_routes else '{}', twin_index, enums)},")
    return [
        *arrays,
        "constinit const Capability kCatalogue[] = {", *initializers, "};",
        "constexpr Spelling kLimitSpellings[] = {", *spellings_in("limits", rows, enums), "};",
        "constexpr Spelling kFormatSpellings[] = {", *spellings_in("formats", rows, enums), "};",
    ]


def platform_function(window_system: str, rows: list[Row]) -> str:
    """A function with a parameter for each capability that a platform of this window system must give."""
    own = {
        row["name"]: index for index, row in enumerate(rows)
        if row["getter"] == "platform" and row["window_system"] in ("any", window_system)
    }
    parameters = ", ".join(f"Value {name}" for name in own)
    body = "".join(f"Record(values, kCatalogue[{index}], std::move({name})); " for name, index in own.items())
    return f"inline Values {window_system.title()}Values({parameters}) {{ Values values; {body}return values; }}"


def declarations(rows: list[Row]) -> list[str]:
    sections = [row["section"] for row in rows]
    return [
        f"extern const Capability kCatalogue[{len(rows)}];",
        f"inline constexpr std::size_t kFirstFormatIndex = {sections.index('formats')};",
        f"inline constexpr std::size_t kFirstLimitIndex = {sections.index('limits')};",
        *(f"inline constexpr const Capability& {row['constant']} = kCatalogue[{index}];"
          for index, row in enumerate(rows) if row["constant"]),
        *(platform_function(window_system, rows) for window_system in WINDOW_SYSTEMS),
    ]


def main(capabilities_path: str, limits_path: str, formats_path: str, promises_path: str,
         names_output: str, rows_output: str, formats_output: str) -> None:
    enums = {
        node.attrib["name"]: int(node.attrib["value"], 0)
        for node in registry.load("gl").iterfind("enums/enum")
    }
    limits = sorted(registry.read_table(limits_path), key=lambda row: row["name"])
    format_rows = registry.read_table(formats_path)
    promises = formats.promises_by_format(format_rows, registry.read_table(promises_path))
    # A column that a table lacks is empty.
    rows: list[Row] = [
        defaultdict(str, row)
        for row in [*registry.read_table(capabilities_path),
                    *(formats.as_capability(row, promises) for row in format_rows), *map(limit_as_capability, limits)]
    ]
    registry.write(names_output, declarations(rows))
    registry.write(rows_output, definitions(rows, enums))
    registry.write(formats_output, formats.definitions(format_rows, promises, enums))


if __name__ == "__main__":
    main(*sys.argv[1:])
