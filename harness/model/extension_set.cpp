#include "model/extension_set.h"

#include <algorithm>

#include "base/word_scan.h"
#include "model/extension_key.h"

#ifdef __GNUC__
#define GLGATE_ALWAYS_INLINE [[gnu::always_inline]] inline
#else
#define GLGATE_ALWAYS_INLINE inline
#endif

namespace glgate {
namespace {

constexpr std::string_view kRegisteredNames[] = {
#include "model/extension_names.inc"
};

// The registry's perfect hash. tools/codegen/extensions.py describes it, and defines kBucketBits,
// kSlotBits, kMultipliers, kDisplacements, kIdInSlot, kKeylessIds and kRegisteredRecords. The last
// starts with a record that no name matches, and so has an ID's record at ID + 1.
#include "model/extension_hash.inc"

// A slot holds the index of a record, above two flags. A free slot is 0. No two registered names
// have the same slot. Other names with one slot form a chain, which takes that slot.
constexpr unsigned kSlotIsOther = 1;   // the index is into `others_`, not kRegisteredRecords
constexpr unsigned kSlotIsShared = 2;  // another name of the set has this slot too
constexpr int kSlotFlagBits = 2;

constexpr std::size_t kMaxRecords = std::size_t{1} << (16 - kSlotFlagBits);
constexpr int kMaxChainLength = 8;
// With this many, only a few names in a hundred find their slot taken.
constexpr std::size_t kSlotsPerOther = 32;

// The low kSlotBits are the perfect hash. A table that has grown uses some of the higher bits too.
inline std::uint32_t PositionOf(const ExtensionKey& key) {
  const std::uint64_t hash = key.Hash(kMultipliers);
  return static_cast<std::uint32_t>(hash >> (64 - kBucketBits - kSlotBits)) ^
         kDisplacements[hash >> (64 - kBucketBits)];
}

// The only registered name that can have this position.
inline std::size_t CandidateAt(std::uint32_t position) {
  return kIdInSlot[position % std::size(kIdInSlot)];
}

// The ID of a name that is too short or too long for a key. The registry has very few.
std::optional<std::size_t> KeylessId(std::string_view name) {
  for (const std::size_t id : kKeylessIds) {
    if (kRegisteredNames[id] == name) return id;
  }
  return std::nullopt;
}

}  // namespace

std::span<const std::string_view> RegisteredExtensions() { return kRegisteredNames; }

ExtensionSet ExtensionSet::Parse(std::string_view list) {
  ExtensionSet set;
  ForEachWord(list, [&](std::string_view name) { set.InsertInline(name); });
  return set;
}

ExtensionSet ExtensionSet::Of(std::span<const std::string> names) {
  ExtensionSet set;
  for (const std::string& name : names) set.Insert(name);
  return set;
}

void ExtensionSet::Insert(std::string_view name) { InsertInline(name); }

// A call for each name would make parsing measurably slower.
GLGATE_ALWAYS_INLINE void ExtensionSet::InsertInline(std::string_view name) {
  static_assert(std::size(kRegisteredNames) <= sizeof registered_ * 8);
  if (!ExtensionKey::Fits(name) || slots_.empty()) [[unlikely]] {
    return InsertSlowly(name);
  }
  const ExtensionKey key(name);
  const std::uint32_t position = PositionOf(key);
  const std::size_t id = CandidateAt(position);
  if (!key.Matches(kRegisteredRecords[id + 1])) [[unlikely]] {
    return InsertOther(name, position);
  }
  Set(registered_, id);
  PlaceRegistered(id, position);
}

// A list may have any share of names from outside the registry, so a branch on a name's origin
// cannot be predicted. The slot picks one record from either place, and only that is compared.
bool ExtensionSet::Has(std::string_view name) const {
  if (!ExtensionKey::Fits(name) || slots_.empty()) [[unlikely]] {
    return HasByFullSearch(name);
  }
  const ExtensionKey key(name);
  const std::size_t slot = SlotAt(PositionOf(key));
  const ExtensionRecord* const records[] = {kRegisteredRecords, others_.data()};
  const bool is_match = key.Matches(records[slot & kSlotIsOther][slot >> kSlotFlagBits]);
  if ((slot & kSlotIsShared) != 0) [[unlikely]] {
    return is_match || HasByFullSearch(name);
  }
  return is_match;
}

std::vector<std::string_view> ExtensionSet::Names() const {
  std::vector<std::string_view> names = OtherNames();
  const auto other_count = std::ssize(names);
  for (std::size_t id = 0; id < std::size(kRegisteredNames); ++id) {
    if (Test(registered_, id)) names.push_back(kRegisteredNames[id]);
  }
  std::inplace_merge(names.begin(), names.begin() + other_count, names.end());
  return names;
}

bool ExtensionSet::operator==(const ExtensionSet& other) const {
  return registered_ == other.registered_ && OtherNames() == other.OtherNames();
}

// For the first name, and for one that has no key.
void ExtensionSet::InsertSlowly(std::string_view name) {
  if (ExtensionKey::Fits(name)) {
    Grow();
    Insert(name);
  } else if (const std::optional<std::size_t> id = KeylessId(name)) {
    Set(registered_, *id);
  } else if (!name.empty()) {
    overflow_.emplace(name);
  }
}

void ExtensionSet::InsertOther(std::string_view name, std::uint32_t position) {
  int chain_length = 0;
  for (unsigned slot = SlotAt(position); (slot & kSlotIsOther) != 0; ++chain_length) {
    const ExtensionRecord& record = others_[slot >> kSlotFlagBits];
    if (NameIn(record) == name) return;
    slot = record.next;
  }
  if ((SlotAt(position) & kSlotIsShared) != 0 && overflow_.contains(name)) return;
  if (chain_length == kMaxChainLength || others_.size() == kMaxRecords) {
    overflow_.emplace(name);
    SlotAt(position) |= kSlotIsShared;
    return;
  }
  if (others_.empty()) {
    constexpr std::size_t kFirstCapacity = 16;
    others_.reserve(kFirstCapacity);
    text_.reserve(kFirstCapacity * ExtensionKey::kMaxSize);
  }
  if (others_.size() * kSlotsPerOther == slots_.size()) Grow();
  ExtensionRecord& record = others_.emplace_back();
  ExtensionKey(name).Store(record);
  record.start = static_cast<std::uint32_t>(text_.size());
  record.position = position;
  text_ += name;
  PlaceOther(others_.size() - 1);
}

bool ExtensionSet::HasByFullSearch(std::string_view name) const {
  if (!ExtensionKey::Fits(name)) {
    const std::optional<std::size_t> id = KeylessId(name);
    return id ? Test(registered_, *id) : overflow_.contains(name);
  }
  if (slots_.empty()) return false;
  const ExtensionKey key(name);
  const std::uint32_t position = PositionOf(key);
  const std::size_t id = CandidateAt(position);
  if (key.Matches(kRegisteredRecords[id + 1])) return Test(registered_, id);
  for (unsigned slot = SlotAt(position); (slot & kSlotIsOther) != 0;) {
    const ExtensionRecord& record = others_[slot >> kSlotFlagBits];
    if (key.Matches(record)) return true;
    slot = record.next;
  }
  return overflow_.contains(name);
}

// Sorted.
std::vector<std::string_view> ExtensionSet::OtherNames() const {
  std::vector<std::string_view> names(overflow_.begin(), overflow_.end());
  for (const ExtensionRecord& record : others_) names.push_back(NameIn(record));
  std::sort(names.begin(), names.end());
  return names;
}

std::string_view ExtensionSet::NameIn(const ExtensionRecord& other) const {
  return {text_.data() + other.start, other.size};
}

inline void ExtensionSet::PlaceRegistered(std::size_t id, std::uint32_t position) {
  std::uint16_t& slot = SlotAt(position);
  const auto alone = static_cast<std::uint16_t>((id + 1) << kSlotFlagBits);
  if (slot == 0) [[likely]] {
    slot = alone;
  } else if (slot != alone) {
    slot |= kSlotIsShared;
  }
}

void ExtensionSet::PlaceOther(std::size_t index) {
  std::uint16_t& slot = SlotAt(others_[index].position);
  others_[index].next = slot;
  slot = static_cast<std::uint16_t>(index << kSlotFlagBits | kSlotIsOther |
                                    (slot != 0 ? kSlotIsShared : 0));
}

void ExtensionSet::Grow() {
  const bool is_first = slots_.empty();
  slots_.assign(is_first ? std::size(kIdInSlot) : slots_.size() * 4, 0);
  slot_mask_ = static_cast<std::uint32_t>(slots_.size() - 1);
  if (is_first) return;
  for (std::size_t id = 0; id < std::size(kRegisteredNames); ++id) {
    if (Test(registered_, id) && ExtensionKey::Fits(kRegisteredNames[id])) {
      PlaceRegistered(id, PositionOf(ExtensionKey(kRegisteredNames[id])));
    }
  }
  for (std::size_t index = 0; index < others_.size(); ++index) PlaceOther(index);
  for (const std::string& name : overflow_) {
    if (ExtensionKey::Fits(name)) SlotAt(PositionOf(ExtensionKey(name))) |= kSlotIsShared;
  }
}

}  // namespace glgate
