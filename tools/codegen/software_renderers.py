"""Turns the table of CPU renderers into C++: software_renderers.py TSV OUTPUT"""

import sys

import registry


def main(table_path: str, output_path: str) -> None:
    registry.write(output_path, [f'"{row["name"]}",' for row in registry.read_table(table_path)])


if __name__ == "__main__":
    main(*sys.argv[1:])
