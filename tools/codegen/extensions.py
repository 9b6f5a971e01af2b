"""Writes the registry's extension IDs, names and perfect hash: extensions.py IDS NAMES HASH APIS

This must agree with extension_key.h and extension_set.cpp in harness/model:

1. A name's key is three 16-byte blocks: its first, middle and last. For a name shorter than 16 bytes,
   every block is its first 8 bytes followed by its last 8. A name that is shorter than 8 bytes or
   longer than 48 has no key, and is left out of the hash.
2. The blocks are shifted and added into one. Its two 64-bit words are multiplied by two constants,
   and their sum is the hash.
3. The hash's top bits choose a bucket, and the next bits a slot. Each bucket has a displacement,
   which is XORed into the slot so that no two names share one.
"""

import random
import sys
from collections.abc import Iterable
from dataclasses import dataclass

import registry

BUCKET_BITS = 10
SLOT_BITS = 11
KEY_SIZES = range(8, 48 + 1)


@dataclass
class PerfectHash:
    multipliers: list[int]
    displacements: list[int]
    id_in_slot: dict[int, int]


def key_of(name: str) -> list[int]:
    """Returns the name's key, with two 64-bit words for each block."""
    size = len(name)
    blocks = 0, (size - 16) // 2, size - 16
    starts = [0, size - 8] * 3 if size < 16 else [block + word for block in blocks for word in (0, 8)]
    return [int.from_bytes(name[start:start + 8].encode("ascii"), "little") for start in starts]


def hash_of(key: list[int], multipliers: list[int]) -> int:
    return sum((word << i // 2) * multipliers[i % 2] for i, word in enumerate(key)) % (1 << 64)


def try_multipliers(keys: dict[int, list[int]], generator: random.Random) -> PerfectHash | None:
    multipliers = [generator.getrandbits(64) | 1 for _ in range(2)]
    buckets: dict[int, dict[int, int]] = {}
    for index, key in keys.items():
        value = hash_of(key, multipliers)
        bucket, slot = divmod(value >> (64 - BUCKET_BITS - SLOT_BITS), 2**SLOT_BITS)
        if buckets.setdefault(bucket, {}).setdefault(slot, index) != index:
            return None

    # A name's last byte changes only the bucket. Random displacements keep unregistered names that differ only there
    # in different slots.
    result = PerfectHash(multipliers, [generator.getrandbits(SLOT_BITS) for _ in range(2**BUCKET_BITS)], {})
    for bucket, members in sorted(buckets.items(), key=lambda item: -len(item[1])):
        for displacement in (result.displacements[bucket] ^ step for step in range(2**SLOT_BITS)):
            if all(slot ^ displacement not in result.id_in_slot for slot in members):
                break
        else:
            return None
        result.displacements[bucket] = displacement
        result.id_in_slot.update({slot ^ displacement: index for slot, index in members.items()})
    return result


def find_hash(keys: dict[int, list[int]]) -> PerfectHash:
    generator = random.Random(0)
    for _ in range(1000):
        if found := try_multipliers(keys, generator):
            return found
    sys.exit("The registry has outgrown its perfect hash: raise SLOT_BITS.")


def braced(numbers: Iterable[int]) -> str:
    return "{" + ", ".join(map(hex, numbers)) + "}"


def hash_tables(names: list[str]) -> list[str]:
    keys = {index: key_of(name) for index, name in enumerate(names) if len(name) in KEY_SIZES}
    keyless = [index for index in range(len(names)) if index not in keys]
    found = find_hash(keys)
    # A free slot may hold any ID, because the look-up then compares the whole key. The IDs are spread evenly over the
    # free slots.
    ids = (found.id_in_slot.get(slot, slot % len(names)) for slot in range(2**SLOT_BITS))
    return [
        f"constexpr int kBucketBits = {BUCKET_BITS};",
        f"constexpr int kSlotBits = {SLOT_BITS};",
        f"constexpr std::uint64_t kMultipliers[] = {braced(found.multipliers)};",
        f"constexpr std::uint16_t kDisplacements[] = {braced(found.displacements)};",
        f"constexpr std::uint16_t kIdInSlot[] = {braced(ids)};",
        f"constexpr std::array<std::uint16_t, {len(keyless)}> kKeylessIds = {braced(keyless)};",
        "alignas(64) constexpr ExtensionRecord kRegisteredRecords[] = {",
        "  {},",
        *(f"  {{{braced(keys[i])}, {len(name)}}}," if i in keys else "  {}," for i, name in enumerate(names)),
        "};",
    ]


def api_rows(names: list[str]) -> list[str]:
    """Whether the registry lists each name for OpenGL, and for OpenGL ES from 2.0. Other names count for both."""
    supported = {
        node.attrib["name"]: set(node.attrib["supported"].split("|"))
        for node in registry.load("gl").iterfind("extensions/extension")
    }
    apis = (supported.get(name, {"gl", "gles2"}) for name in names)
    return [f"{{{bool(it & {'gl', 'glcore'})}, {'gles2' in it}}},".lower() for it in apis]


def main(ids_path: str, names_path: str, hash_path: str, apis_path: str) -> None:
    names = registry.extension_names()
    registry.write(ids_path, [
        "#pragma once",
        '#include "model/extension_set.h"',
        "namespace glgate {",
        "enum class ExtensionId : std::uint16_t {",
        *(f"  k{name}," for name in names),
        "};",
        "}  // namespace glgate",
    ])
    registry.write(names_path, [f'"{name}",' for name in names])
    registry.write(hash_path, hash_tables(names))
    registry.write(apis_path, api_rows(names))


if __name__ == "__main__":
    main(*sys.argv[1:])
