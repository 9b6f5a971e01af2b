#pragma once

#include <array>
#include <cstdint>
#include <functional>
#include <optional>
#include <set>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace glgate {

// An extension of the registry. The generated "model/extension_ids.h" names them: kGL_KHR_debug.
enum class ExtensionId : std::uint16_t;

// The GL, EGL, GLX and WGL extensions of the registry, sorted; an ExtensionId is an index.
std::span<const std::string_view> RegisteredExtensions();

// One name as ExtensionSet compares it, in 64 bytes. A registered name needs only
// `key` and `size`.
struct alignas(16) ExtensionRecord {
  std::array<std::uint64_t, 6> key{};
  std::uint32_t size = 0;
  std::uint32_t start = 0;     // of the name, in the set's text
  std::uint32_t position = 0;  // its low bits are the name's slot
  std::uint32_t next = 0;      // what that slot held before
};

// An exact set of whole extension names, in the registry or not.
class ExtensionSet {
 public:
  // From names separated by white space, as in GL_EXTENSIONS.
  static ExtensionSet Parse(std::string_view list);
  // Takes each name as it is, white space and all.
  static ExtensionSet Of(std::span<const std::string> names);

  void Insert(std::string_view name);

  bool Has(std::string_view name) const;
  bool Has(ExtensionId id) const { return Test(registered_, static_cast<std::size_t>(id)); }

  // Sorted. The views last until the set changes.
  std::vector<std::string_view> Names() const;

  bool operator==(const ExtensionSet& other) const;

 private:
  using BitPerId = std::array<std::uint64_t, 32>;

  static bool Test(const BitPerId& bits, std::size_t id) {
    return (bits[id / 64] >> (id % 64) & 1) != 0;
  }
  static void Set(BitPerId& bits, std::size_t id) {
    bits[id / 64] |= std::uint64_t{1} << (id % 64);
  }

  void InsertInline(std::string_view name);
  void InsertSlowly(std::string_view name);
  void InsertOther(std::string_view name, std::uint32_t position);
  bool HasByFullSearch(std::string_view name) const;
  std::vector<std::string_view> OtherNames() const;
  std::string_view NameIn(const ExtensionRecord& other) const;

  std::uint16_t& SlotAt(std::uint32_t position) { return slots_[position & slot_mask_]; }
  std::uint16_t SlotAt(std::uint32_t position) const { return slots_[position & slot_mask_]; }
  void PlaceRegistered(std::size_t id, std::uint32_t position);
  void PlaceOther(std::size_t index);
  void Grow();

  BitPerId registered_{};
  // The names from outside the registry. They share one buffer, since an allocation for each would
  // take longer than parsing the rest of the list.
  std::vector<ExtensionRecord> others_;
  std::string text_;
  // Those that have no record, because of their length or because too many have the same slot.
  std::set<std::string, std::less<>> overflow_;
  // A hash table of all the names, whatever their origin. extension_set.cpp describes a slot.
  std::vector<std::uint16_t> slots_;
  std::uint32_t slot_mask_ = 0;
};

}  // namespace glgate
