#include "base/name_table.h"

#include <algorithm>
#include <utility>

namespace glgate {

void NameTable::Insert(std::string_view name) {
  if (count_ >= slots_.size() / 2) Grow();
  const std::size_t hash = std::hash<std::string_view>{}(name);
  Slot& slot = slots_[Find(name, hash)];
  if (slot.size != 0) return;
  text_ += name;
  slot = {hash, text_.size() - name.size(), name.size()};
  ++count_;
}

bool NameTable::Has(std::string_view name) const {
  return !slots_.empty() && slots_[Find(name, std::hash<std::string_view>{}(name))].size != 0;
}

std::vector<std::string_view> NameTable::Names() const {
  std::vector<std::string_view> names;
  for (const Slot& slot : slots_) {
    if (slot.size != 0) names.push_back(NameIn(slot));
  }
  return names;
}

bool NameTable::operator==(const NameTable& other) const {
  return count_ == other.count_ && std::all_of(slots_.begin(), slots_.end(), [&](const Slot& slot) {
           return slot.size == 0 || other.Has(NameIn(slot));
         });
}

std::size_t NameTable::Find(std::string_view name, std::size_t hash) const {
  for (std::size_t probe = hash;; ++probe) {
    const std::size_t index = probe & (slots_.size() - 1);
    const Slot& slot = slots_[index];
    if (slot.size == 0 || (slot.hash == hash && NameIn(slot) == name)) return index;
  }
}

void NameTable::Grow() {
  constexpr std::size_t kFirstSize = 32;
  constexpr std::size_t kBytesOfTypicalName = 28;
  const std::size_t size = std::max(kFirstSize, slots_.size() * 2);
  const std::vector<Slot> old = std::exchange(slots_, std::vector<Slot>(size));
  for (const Slot& slot : old) {
    if (slot.size != 0) slots_[Find(NameIn(slot), slot.hash)] = slot;
  }
  if (old.empty()) text_.reserve(kFirstSize / 2 * kBytesOfTypicalName);
}

}  // namespace glgate
