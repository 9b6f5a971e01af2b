#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "base/name_table.h"

namespace glgate {

// An extension of the registry. The generated "model/extension_ids.h" names them: kGL_KHR_debug.
enum class ExtensionId : std::uint16_t;

// The GL, EGL, GLX and WGL extensions of the registry, sorted; an ExtensionId is an index.
std::span<const std::string_view> RegisteredExtensions();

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

  bool operator==(const ExtensionSet&) const = default;

 private:
  using BitPerId = std::array<std::uint64_t, 32>;

  static bool Test(const BitPerId& bits, std::size_t id) {
    return (bits[id / 64] >> (id % 64) & 1) != 0;
  }
  static void Set(BitPerId& bits, std::size_t id) {
    bits[id / 64] |= std::uint64_t{1} << (id % 64);
  }

  BitPerId registered_{};
  NameTable others_;
  // The IDs that the names in `others_` hash to. Only a name that hashes to one can be among them.
  BitPerId shared_with_others_{};
};

}  // namespace glgate
