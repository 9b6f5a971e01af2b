#pragma once

#include <mutex>
#include <span>
#include <string>
#include <string_view>

namespace glgate {

// For stdout. `asked` is --gtest_color: "auto" means on a terminal, unless NO_COLOR is set.
bool UsesColor(std::string_view asked = "auto");

// A line on stderr, such as "note: ...". Control characters are spelled out.
void PrintAside(std::string_view label, std::string_view text);

// What was passed over in snapshots and dumps, and the files and folders that hold no renderer.
void PrintSourceRemarks(std::span<const std::string> notes, std::span<const std::string> empty);

// One line on stderr that each call replaces. It shows nothing unless that is a terminal.
class ProgressLine {
 public:
  ProgressLine();
  ~ProgressLine() { Clear(); }

  // From any thread.
  void Show(std::string_view text);
  void Clear() { Show(""); }

 private:
  bool enabled_;
  std::mutex mutex_;
  std::string shown_;
};

}  // namespace glgate
