"""Turns the limit catalogue into C++: limits.py LIMITS_TSV OUTPUT"""

import sys
from collections import defaultdict

import registry


def cells(cell: str) -> list[str]:
    return cell.split(",") if cell else []


def quoted(names: list[str]) -> str:
    return ", ".join(f'"{name}"' for name in names)


def routes(row: dict[str, str], known_extensions: set[str]) -> list[str]:
    """One initializer for each way in which the query becomes valid."""
    result = []
    for api in ("gl", "gles"):
        since = [word for word in row[api].split() if word not in ("-", "compat")]
        for route in since + cells(row[f"{api}_extensions"]):
            terms = route.split("+")
            extensions = [term for term in terms if term.startswith("GL_")]
            version = next((term for term in terms if term not in extensions), "0.0")
            if unknown := set(extensions) - known_extensions:
                sys.exit(f"{row['name']}: the registry has no {', '.join(unknown)}")
            result.append(
                f"{{Api::k{api.title()}, {{{version.replace('.', ', ')}}}, "
                f"{{{quoted(extensions)}}}}}")
    return result


def main(table_path: str, output_path: str) -> None:
    values = {
        node.attrib["name"]: int(node.attrib["value"], 0)
        for node in registry.load("gl").iterfind("enums/enum")
    }
    names_of = defaultdict(list)
    for name, value in values.items():
        names_of[value].append(name)
    known_extensions = set(registry.extension_names())

    rows = sorted(registry.read_table(table_path), key=lambda row: row["name"])
    index_of = {row["name"]: index for index, row in enumerate(rows)}
    twins = {row["name"]: row["twin"] for row in rows if row["twin"]}
    twins |= {components: vectors for vectors, components in twins.items()}

    arrays, limits = [], []
    spellings: dict[str, int] = {}
    for index, row in enumerate(rows):
        name = row["name"]
        made_up_name = row["getter"] in ("precision", "counter")
        value = 0 if made_up_name else values[name]
        for spelling in ([name] if made_up_name else names_of[value]) + cells(row["aliases"]):
            if spellings.setdefault(spelling, index) != index:
                sys.exit(f"{name}: {spelling} already has a row")
        arrays.append(
            f"constexpr Route kRoutes{index}[] = {{{', '.join(routes(row, known_extensions))}}};")
        query = ", ".join(hex(values[argument]) for argument in cells(row["query"]))
        limits.append(
            f'  {{"{name}", {hex(value)}, Getter::k{row["getter"].title()}, {row["size"]}, '
            f"Direction::k{row['direction'].title()}, kRoutes{index}, "
            f"{str(row['gl'].endswith('compat')).lower()}, "
            f"{index_of[twins[name]] if name in twins else -1}, {{{query}}}}},")

    registry.write(output_path, [
        *arrays,
        "constexpr Limit kLimits[] = {", *limits, "};",
        "constexpr Spelling kSpellings[] = {",
        *(f'  {{"{name}", {index}}},' for name, index in sorted(spellings.items())),
        "};",
    ])


if __name__ == "__main__":
    main(*sys.argv[1:])
