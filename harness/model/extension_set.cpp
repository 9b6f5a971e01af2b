#include "model/extension_set.h"

#include <algorithm>

#include "model/word_scan.h"

namespace glgate {
namespace {

constexpr std::string_view kRegisteredNames[] = {
#include "model/extension_names.inc"
};

// The registry's perfect hash. tools/generate/extensions.py describes it, and defines kKeyWords,
// kBucketBits, kSlotBits, kMultipliers, kDisplacements, kIdInSlot and kKeys.
#include "model/extension_hash.inc"

struct Candidate {
  std::size_t id = 0;     // the only registered name that this one can be
  bool is_match = false;  // whether it is that name
};

// Names' lengths and answers come in no order, so a branch on either would cost more than all of
// this does. The one here is taken only by lengths that no registered name has.
[[gnu::always_inline]] inline Candidate CandidateFor(std::string_view name) {
  if (name.size() < 8 || name.size() > 8 * kKeyWords) return {};
  std::uint64_t words[kKeyWords];
  std::uint64_t hash = 0;
#pragma GCC unroll 16
  for (std::size_t i = 0; i < kKeyWords; ++i) {
    words[i] = LoadEightBytes(name.data() + std::min(8 * i, name.size() - 8));
    hash += words[i] * kMultipliers[i];
  }
  const std::size_t bucket = hash >> (64 - kBucketBits);
  const std::size_t slot = (hash >> (64 - kBucketBits - kSlotBits)) % std::size(kIdInSlot);
  const std::size_t id = kIdInSlot[slot ^ kDisplacements[bucket]];

  std::uint64_t difference = kKeys[id][kKeyWords] ^ name.size();
#pragma GCC unroll 16
  for (std::size_t i = 0; i < kKeyWords; ++i) difference |= kKeys[id][i] ^ words[i];
  return {id, difference == 0};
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
