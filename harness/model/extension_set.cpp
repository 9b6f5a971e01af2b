#include "model/extension_set.h"

#include <algorithm>

#include "base/word_scan.h"

namespace glgate {
namespace {

constexpr std::string_view kRegisteredNames[] = {
#include "model/extension_names.inc"
};

// Sixteen bytes, in a vector register on any processor that has one.
using KeyBlock [[gnu::vector_size(16)]] = std::uint64_t;

// The registry's perfect hash. tools/codegen/extensions.py describes it, and defines kKeyBlocks,
// kBucketBits, kSlotBits, kMultipliers, kDisplacements, kIdInSlot, kSizeOfId and kKeyOfId.
#include "model/extension_hash.inc"

struct Candidate {
  std::size_t id = 0;     // the only registered name that this one can be
  bool is_match = false;  // whether it is that name
};

// This avoids branches on the name's length and on the result: they are unpredictable, and a
// misprediction costs more than the whole function. The exception is for names under 16 bytes,
// which are one registered name in twenty.
[[gnu::always_inline]] inline Candidate CandidateFor(std::string_view name) {
  KeyBlock key[kKeyBlocks];
  if (name.size() >= 16) [[likely]] {
#pragma GCC unroll 8
    for (std::size_t i = 0; i < kKeyBlocks; ++i) {
      const char* bytes = name.data() + std::min(16 * i, name.size() - 16);
      key[i] = KeyBlock{LoadEightBytes(bytes), LoadEightBytes(bytes + 8)};
    }
  } else if (name.size() >= 8) {
    const KeyBlock ends = {LoadEightBytes(name.data()), LoadEightBytes(&name.back() - 7)};
#pragma GCC unroll 8
    for (KeyBlock& block : key) block = ends;
  } else {
    return {};
  }

  KeyBlock folded = {};
#pragma GCC unroll 8
  for (std::size_t i = 0; i < kKeyBlocks; ++i) folded += key[i] << i;
  const std::uint64_t hash = folded[0] * kMultipliers[0] + folded[1] * kMultipliers[1];
  const std::size_t bucket = hash >> (64 - kBucketBits);
  const std::size_t slot = (hash >> (64 - kBucketBits - kSlotBits)) % std::size(kIdInSlot);
  const std::size_t id = kIdInSlot[slot ^ kDisplacements[bucket]];

  KeyBlock difference = {};
#pragma GCC unroll 8
  for (std::size_t i = 0; i < kKeyBlocks; ++i) difference |= key[i] ^ kKeyOfId[id][i];
  return {id, (difference[0] | difference[1] | (name.size() ^ kSizeOfId[id])) == 0};
}

}  // namespace

std::span<const std::string_view> RegisteredExtensions() { return kRegisteredNames; }

ExtensionSet ExtensionSet::Parse(std::string_view list) {
  ExtensionSet set;
  ForEachWord(list, [&](std::string_view name) { set.Insert(name); });
  return set;
}

ExtensionSet ExtensionSet::Of(std::span<const std::string> names) {
  ExtensionSet set;
  for (const std::string& name : names) set.Insert(name);
  return set;
}

void ExtensionSet::Insert(std::string_view name) {
  static_assert(std::size(kRegisteredNames) <= sizeof registered_ * 8);
  const Candidate candidate = CandidateFor(name);
  if (candidate.is_match) [[likely]] {
    Set(registered_, candidate.id);
  } else if (!name.empty()) {
    others_.Insert(name);
    Set(shared_with_others_, candidate.id);
  }
}

bool ExtensionSet::Has(std::string_view name) const {
  const Candidate candidate = CandidateFor(name);
  if (Test(shared_with_others_, candidate.id) && !candidate.is_match) [[unlikely]] {
    return others_.Has(name);
  }
  const bool is_member = Test(registered_, candidate.id);
  return (static_cast<int>(candidate.is_match) & static_cast<int>(is_member)) != 0;
}

std::vector<std::string_view> ExtensionSet::Names() const {
  std::vector<std::string_view> names = others_.Names();
  std::sort(names.begin(), names.end());
  const auto other_count = std::ssize(names);
  for (std::size_t id = 0; id < std::size(kRegisteredNames); ++id) {
    if (Test(registered_, id)) names.push_back(kRegisteredNames[id]);
  }
  std::inplace_merge(names.begin(), names.begin() + other_count, names.end());
  return names;
}

}  // namespace glgate
