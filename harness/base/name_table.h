#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// A hash set of non-empty strings. They share one buffer: std::unordered_set's two allocations for
// each of a driver's few unregistered extensions would outweigh parsing all the registered ones.
class NameTable {
 public:
  void Insert(std::string_view name);
  bool Has(std::string_view name) const;

  // In no order. The views last until the table changes.
  std::vector<std::string_view> Names() const;

  bool operator==(const NameTable& other) const;

 private:
  struct Slot {
    std::size_t hash = 0;
    std::size_t start = 0;  // in `text_`
    std::size_t size = 0;   // 0 if the slot is free
  };

  std::string_view NameIn(const Slot& slot) const { return {text_.data() + slot.start, slot.size}; }
  // The slot that holds the name, or else the free one where it belongs.
  std::size_t Find(std::string_view name, std::size_t hash) const;
  void Grow();

  std::string text_;
  std::vector<Slot> slots_;  // none, or a power of two of which at most half are taken
  std::size_t count_ = 0;
};

}  // namespace glgate
