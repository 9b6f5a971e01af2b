#include "io/dumps/notes.h"

#include <fmt/format.h>

#include <algorithm>

#include "base/diagnostic.h"
#include "base/text.h"
#include "io/dumps/extension_lines.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxNotes = 20;

bool LooksLikeFact(std::string_view line) {
  if (StartsWithAny(line, {"GL_MAX_", "GL_MIN_", "GL_VENDOR", "GL_RENDERER", "GL_VERSION",
                           "GL_SHADING_", "GL_EXTENSIONS", "GLES: "})) {
    return !line.starts_with("GLES: ") || Contains(line, ", ");
  }
  if (ContainsAny(line, {"renderer string:", "version string:"}) ||
      StartsWithAny(line, {"OpenGL version", "OpenGL renderer"})) {
    return Contains(line, "OpenGL ");
  }
  // The first word may be the end of a name that was split.
  const std::vector<std::string_view> words = Split(line.substr(0, 200), ", \t");
  return !words.empty() &&
         (IsRegisteredExtension(words[0]) ||
          (words.size() > 2 && IsRegisteredExtension(words[1]) && IsRegisteredExtension(words[2])));
}

// The start of a line, cut between characters.
std::string Excerpt(std::string_view line) {
  std::size_t length = 60;
  if (line.size() <= length) return std::string(line);
  while (length > 0 && (static_cast<unsigned char>(line[length]) & 0xC0) == 0x80) --length;
  return std::string(line.substr(0, length)) + "...";
}

}  // namespace

void PasteNotes::Add(int line, std::string text) { notes_.emplace(line, std::move(text)); }

void PasteNotes::MarkRead(Lines lines) {
  if (lines.empty()) return;
  std::fill_n(is_read_.begin() + (lines.data() - paste_.data()), lines.size(), true);
}

void PasteNotes::AddUnreadLines() {
  const auto is_unread = [this](std::size_t i) {
    return i < paste_.size() && !is_read_[i] && LooksLikeFact(paste_[i].text);
  };
  for (std::size_t i = 0; i < paste_.size(); ++i) {
    if (!is_unread(i)) continue;
    const Line& first = paste_[i];
    std::size_t more = 0;
    for (; is_unread(i + 1); ++i) ++more;
    Add(first.number,
        fmt::format("passed over \"{}\"{}: {}", Excerpt(first.text),
                    more > 0 ? " and the next " + Counted(more, "line") : "",
                    first.whole ? "it is not where, or how, a known tool prints it"
                                : "the file ends there without a newline, so it may be cut"));
  }
}

std::vector<std::string> PasteNotes::Texts(const std::string& file) {
  AddUnreadLines();
  std::vector<std::string> texts;
  for (const auto& [line, text] : notes_) {
    if (texts.size() == kMaxNotes) {
      texts.push_back(fmt::format("{}: and {} from here on", LineText({file, line}),
                                  Counted(notes_.size() - kMaxNotes, "more note")));
      break;
    }
    texts.push_back(fmt::format("{}: {}", LineText({file, line}), text));
  }
  return texts;
}

}  // namespace glgate
