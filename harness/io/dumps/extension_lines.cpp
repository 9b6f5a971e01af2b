#include "io/dumps/extension_lines.h"

#include <algorithm>

#include "base/text.h"
#include "io/dumps/recording.h"

namespace glgate {
namespace {

bool HasExtensionPrefix(std::string_view text) {
  return StartsWithAny(text, {"GL_", "GLX_", "EGL_", "WGL_"});
}

// Some drivers' names have no prefix.
bool LooksLikeExtension(std::string_view word) {
  return Contains(word, "_") && std::all_of(word.begin(), word.end(), IsWordCharacter);
}

bool StartsLongerExtension(std::string_view name) {
  const auto registry = RegisteredExtensions();
  const auto next = std::upper_bound(registry.begin(), registry.end(), name);
  return next != registry.end() && next->starts_with(name);
}

bool IsRegistered(std::string_view name) {
  const auto registry = RegisteredExtensions();
  return std::binary_search(registry.begin(), registry.end(), name);
}

bool IsHeading(std::string_view line) {
  if (line.ends_with("GLX Visuals") || line.ends_with(" platform:")) return true;
  return Contains(line, ":") && !IsWarning(line.substr(0, line.find(':'))) &&
         StartsWithAny(line, {"OpenGL ", "EGL ", "GLX ", "Extended renderer info", "Memory info",
                              "Configurations", "Platform Device"});
}

class ListBuilder {
 public:
  void Add(std::string_view line) {
    const std::vector<std::string_view> words = Split(line, ", \t");
    const bool all_names = std::all_of(words.begin(), words.end(), LooksLikeExtension);
    if (words.empty()) return;
    if (!all_names && !HasExtensionPrefix(line)) {
      after_warning_ = true;
      if (!IsWarning(line)) Break();
      return;
    }
    // A warning or a terminal's wrapping may have split a name in two.
    const bool is_tail = (after_warning_ || !last_.empty()) && !HasExtensionPrefix(line);
    if (is_tail) Break();
    after_warning_ = false;
    for (std::size_t i = is_tail ? 1 : 0; i < words.size(); ++i) {
      if (!LooksLikeExtension(words[i])) return Break();
      Keep();
      last_ = words[i];
    }
    expects_more_ = line.ends_with(',');
    if (expects_more_) Keep();
  }

  std::string_view last() const { return last_; }

  std::optional<ExtensionList> Finish(bool saw_end) {
    if (!saw_end || expects_more_) Break();
    Keep();
    if (list_.names == ExtensionSet()) return std::nullopt;
    return std::move(list_);
  }

 private:
  void Keep() {
    if (!last_.empty()) list_.names.Insert(last_);
    last_ = {};
  }

  void Break() {
    list_.complete = false;
    if (IsRegistered(last_) && !StartsLongerExtension(last_)) Keep();
    last_ = {};
  }

  ExtensionList list_;
  std::string_view last_;  // not yet known to be whole
  bool expects_more_ = false;
  bool after_warning_ = false;
};

}  // namespace

ListedExtensions ReadExtensionLines(Lines lines) {
  ListBuilder builder;
  std::size_t count = 0;
  for (; count < lines.size() && !IsHeading(lines[count].text); ++count) {
    // With `grep`, limits can follow without their heading.
    if (Contains(lines[count].text, " = ") && HasExtensionPrefix(lines[count].text)) {
      return {builder.Finish(false), count};
    }
    builder.Add(lines[count].text);
  }
  return {builder.Finish(count < lines.size()), count};
}

std::optional<ExtensionList> ReadExtensionLine(std::string_view names, Lines lines) {
  if (names == kWflinfoError) return std::nullopt;
  ListBuilder builder;
  builder.Add(names);
  std::size_t count = 1;
  for (; count < lines.size(); ++count) {
    const std::string_view text = lines[count].text;
    if (!Contains(text, "GL_") || Contains(text, ":")) break;
    builder.Add(text);
  }
  const bool ends_in_fragment =
      !IsRegistered(builder.last()) && StartsLongerExtension(builder.last());
  return builder.Finish(lines[count - 1].whole && !ends_in_fragment);
}

}  // namespace glgate
