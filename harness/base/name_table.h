#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// A hash set of non-empty strings, all stored in one buffer. It holds the few extensions of a
// driver that are not in the Khronos registry. std::unordered_set allocates twice for each string,
// which would take longer than parsing the rest of the extension list.
class NameTable {
 public:
  void Insert(std::string_view name);
  bool Has(std::string_view name) const;

  // The names, in no particular order. The views are valid until the table changes.
  std::vector<std::string_view> Names() const;

  bool operator==(const NameTable& other) const;

 private:
  struct Slot {
    std::size_t hash = 0;
    std::size_t start = 0;  // an offset into `text_`
    std::size_t size = 0;   // 0 if the slot is free
  };

  std::string_view NameIn(const Slot& slot) const { return {text_.data() + slot.start, slot.size}; }
  // The index of the slot that holds the name, or else of the free slot where it would go.
  std::size_t Find(std::string_view name, std::size_t hash) const;
  void Grow();

  std::string text_;
  std::vector<Slot> slots_;  // the size is 0 or a power of two, and at most half are in use
  std::size_t count_ = 0;
};

}  // namespace glgate
