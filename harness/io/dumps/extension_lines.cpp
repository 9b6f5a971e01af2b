#include "io/dumps/extension_lines.h"

#include <algorithm>
#include <string>
#include <utility>
#include <vector>

#include "base/text.h"
#include "io/dumps/recording.h"

namespace glgate {
namespace {

using NameViews = std::vector<std::string_view>;

bool HasExtensionPrefix(std::string_view text) {
  return StartsWithAny(text, {"GL_", "GLX_", "EGL_", "WGL_", "GLU_"});
}

bool IsOneWord(std::string_view text) {
  return std::all_of(text.begin(), text.end(), IsWordCharacter);
}

// Some drivers' names have no prefix.
bool LooksLikeExtension(std::string_view word) { return Contains(word, "_") && IsOneWord(word); }

// Old versions of Blender quote each line, and visualinfo ends a list with a full stop.
NameViews NamesIn(std::string_view line) {
  if (line.ends_with('.') && !line.ends_with("..")) line.remove_suffix(1);
  return Split(line, ", \t'\"");
}

bool IsAllNames(const NameViews& words) {
  return !words.empty() && std::all_of(words.begin(), words.end(), LooksLikeExtension);
}

// Whether a line of a list goes on with something else, as in "GL_EXT_abgr, GL_EXT_bgra, ...".
bool IsDamagedListLine(std::string_view line) {
  return HasExtensionPrefix(line) && Contains(line, ",") &&
         IsOneWord(line.substr(0, line.find(',')));
}

// Takes the words up to the first that is no name. If that or `is_whole` shows that the list was
// cut, its last name may have been cut too.
std::optional<ExtensionList> ListOf(NameViews words, bool is_whole, bool last_name_is_whole) {
  const auto damage = std::find_if_not(words.begin(), words.end(), LooksLikeExtension);
  if (damage != words.end()) is_whole = last_name_is_whole = false;
  words.erase(damage, words.end());
  if (words.empty()) return std::nullopt;
  const bool is_registered = IsRegisteredExtension(words.back());
  const bool is_prefix = StartsLongerExtension(words.back());
  if (!is_registered && is_prefix) is_whole = false;
  if (!is_whole && !last_name_is_whole && (!is_registered || is_prefix)) words.pop_back();
  if (words.empty()) return std::nullopt;
  ExtensionList list{.complete = is_whole};
  for (const std::string_view name : words) list.names.Insert(name);
  return list;
}

void NoteList(const ListedExtensions& listed, Lines lines, PasteNotes& notes) {
  notes.MarkRead(lines.first(listed.line_count));
  if (listed.line_count > 0 && !(listed.list && listed.list->complete)) {
    notes.Add(lines[0].number,
              "this list of extensions is not known to be whole, so a name that "
              "it lacks is unknown");
  }
}

std::string_view LastWord(std::string_view text) {
  constexpr std::size_t kMaxNameLength = 200;
  text.remove_prefix(text.size() - std::min(text.size(), kMaxNameLength));
  return text.substr(text.rfind(' ') + 1);
}

// Whether a line was wrapped inside a name, and not at a space.
bool SplitsAName(std::string_view before, std::string_view after) {
  const std::string_view head = LastWord(before);
  const std::string_view tail = after.substr(0, after.find_first_of(" \""));
  if (IsRegisteredExtension(std::string(head).append(tail))) return true;
  // A name with no prefix starts with its vendor, in capitals.
  const bool starts_in_capital = after[0] >= 'A' && after[0] <= 'Z';
  return !HasExtensionPrefix(after) && !(starts_in_capital && IsRegisteredExtension(head));
}

// Whether `line` is the rest of a line of names that a terminal or a mail program has wrapped.
bool ContinuesWrappedLine(std::string_view previous, std::string_view line) {
  constexpr std::size_t kMinWrapWidth = 40;
  constexpr std::size_t kMaxWrapWidth = 400;
  if (previous.size() < kMinWrapWidth || previous.size() > kMaxWrapWidth ||
      previous.ends_with('"')) {
    return false;
  }
  const NameViews words = NamesIn(line);
  if (words.empty() || !std::all_of(words.begin(), words.end(), IsOneWord)) return false;
  // The wrapping may have split the first word and the last.
  if (words.size() > 2) return std::all_of(words.begin() + 1, words.end() - 1, LooksLikeExtension);
  return (IsAllNames(words) && (HasExtensionPrefix(line) || SplitsAName(previous, line))) ||
         IsRegisteredExtension(std::string(LastWord(previous)).append(words[0]));
}

}  // namespace

bool IsRegisteredExtension(std::string_view name) {
  const auto registry = RegisteredExtensions();
  return std::binary_search(registry.begin(), registry.end(), name);
}

bool StartsLongerExtension(std::string_view name) {
  const auto registry = RegisteredExtensions();
  const auto next = std::upper_bound(registry.begin(), registry.end(), name);
  return next != registry.end() && next->starts_with(name);
}

std::optional<ExtensionList> ParseExtensionText(std::string_view names, bool is_whole) {
  return ListOf(NamesIn(names), is_whole, false);
}

std::size_t MeasureExtensionBlock(Lines lines) {
  std::size_t count = 0;
  bool uses_commas = false;
  bool expects_more = false;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string_view text = lines[i].text;
    const NameViews words = NamesIn(text);
    if (!IsAllNames(words)) {
      if (IsDamagedListLine(text) && (count == 0 || expects_more)) return i + 1;
      if (IsDriverWarning(text) || (expects_more && IsWarning(text))) continue;
      break;
    }
    // After a warning, a word with no prefix may be the end of a name that the warning split.
    const bool may_lack_prefix = i == count && (expects_more || (count == 0 && words.size() > 1));
    if (!may_lack_prefix && !HasExtensionPrefix(words[0])) break;
    count = i + 1;
    expects_more = text.ends_with(',');
    uses_commas = uses_commas || Contains(text, ",");
    if (uses_commas && !expects_more) break;
  }
  return count;
}

ListedExtensions ReadExtensionBlock(Lines lines, const std::function<bool(Lines rest)>& is_end,
                                    PasteNotes& notes) {
  ListedExtensions listed{.line_count = MeasureExtensionBlock(lines)};
  if (listed.line_count == 0) return listed;
  NameViews words;
  for (const Line& line : lines.first(listed.line_count)) {
    const NameViews names = NamesIn(line.text);
    if (IsAllNames(names) || IsDamagedListLine(line.text)) {
      words.insert(words.end(), names.begin(), names.end());
    }
  }
  const Line& last = lines[listed.line_count - 1];
  const bool expects_more = last.text.ends_with(',');
  const bool is_whole = last.whole && !expects_more && is_end(lines.subspan(listed.line_count));
  listed.list = ListOf(std::move(words), is_whole, expects_more);
  NoteList(listed, lines, notes);
  return listed;
}

std::size_t MeasureExtensionLine(Lines lines) {
  std::size_t count = 1;
  while (count < lines.size() && ContinuesWrappedLine(lines[count - 1].text, lines[count].text)) {
    ++count;
  }
  return count;
}

ListedExtensions ReadExtensionLine(std::string_view names, Lines lines, PasteNotes& notes) {
  ListedExtensions listed{.line_count = MeasureExtensionLine(lines)};
  if (names.empty() || names == kWflinfoError || names == "NULL") {
    notes.MarkRead(lines[0]);
    return {.line_count = 1};
  }
  std::string text(names);
  for (const Line& line : lines.subspan(1, listed.line_count - 1)) {
    if (!SplitsAName(text, line.text)) text += ' ';
    text += line.text;
  }
  bool is_whole = lines[listed.line_count - 1].whole;
  const Lines rest = lines.subspan(listed.line_count);
  if (!rest.empty() && IsElision(rest[0].text)) is_whole = false;
  listed.list = ParseExtensionText(text, is_whole);
  NoteList(listed, lines, notes);
  return listed;
}

void AppendExtensions(const std::optional<ExtensionList>& from, std::optional<ExtensionList>& to) {
  if (!from && !to) return;
  if (!to) to = ExtensionList{.complete = false};
  to->complete = to->complete && from && from->complete;
  if (!from) return;
  for (const std::string_view name : from->names.Names()) to->names.Insert(name);
}

}  // namespace glgate
