#include "model/key.h"

namespace glgate {

std::string KeyText(const Key& key) { return std::string(NameOf(key.kind)) + '/' + key.name; }

std::optional<Key> ParseKey(std::string_view text) {
  const std::size_t slash = text.find('/');
  const std::optional<Kind> kind = FromName<Kind>(text.substr(0, slash));
  if (!kind || slash == std::string_view::npos) return std::nullopt;
  return Key{*kind, std::string(text.substr(slash + 1))};
}

}  // namespace glgate
