#include "io/dumps/sections.h"

#include <utility>

#include "base/text.h"

namespace glgate {
namespace {

constexpr const Importer* kImporters[] = {
#define GLGATE_IMPORTER(name) &(name),
#include "io/dumps/importers.inc"
#undef GLGATE_IMPORTER
};

// The output of `lspci | grep VGA` is often followed by a whole dump, with no prompt between.
bool MayBeAboutGl(std::string_view command) {
  return ContainsAny(Lower(command), {"gl", "info", "dumpsys", "kmscube", ".txt", ".log"});
}

class Splitter {
 public:
  std::vector<ToolOutput> Split(Lines lines) {
    while (!lines.empty()) lines = lines.subspan(Take(lines));
    return std::move(outputs_);
  }

 private:
  // Returns how many lines it has dealt with.
  std::size_t Take(Lines lines) {
    const std::string_view text = lines[0].text;
    if (text.empty()) return Extend();
    for (const Importer* importer : kImporters) {
      if (importer == open_ && importer->continues(text)) return Extend();
      if (const std::size_t count = importer->measure(lines); count > 0) {
        outputs_.push_back(
            {importer, {lines.first(count), lines.data() + lines.size(), is_filtered_}});
        open_ = importer->continues != nullptr ? importer : nullptr;
        command_has_output_ = true;
        return count;
      }
    }
    if (text == kCodeFence) {
      // A command is often given above the block that holds its output.
      if (command_has_output_) is_filtered_ = false;
      open_ = nullptr;
    } else if (EndsOutput(text)) {
      is_filtered_ = ShowsFilter(text) && MayBeAboutGl(text);
      command_has_output_ = false;
      open_ = nullptr;
    }
    return Extend();
  }

  // Adds the next line to the open section, if there is one.
  std::size_t Extend() {
    if (open_ != nullptr) {
      Lines& lines = outputs_.back().section.lines;
      lines = {lines.data(), lines.size() + 1};
    }
    return 1;
  }

  std::vector<ToolOutput> outputs_;
  const Importer* open_ = nullptr;  // of the last section, until its end is seen
  bool is_filtered_ = false;
  bool command_has_output_ = false;
};

}  // namespace

std::span<const Importer* const> AllImporters() { return kImporters; }

std::vector<ToolOutput> FindToolOutputs(Lines lines) { return Splitter().Split(lines); }

}  // namespace glgate
