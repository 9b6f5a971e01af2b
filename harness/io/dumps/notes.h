// Tells the user which parts of a paste were passed over.
#pragma once

#include <set>
#include <string>
#include <utility>
#include <vector>

#include "io/dumps/lines.h"

namespace glgate {

class PasteNotes {
 public:
  explicit PasteNotes(Lines paste) : paste_(paste), is_read_(paste.size()) {}

  void Add(int line, std::string text);

  // For lines of the paste that an importer has understood. Any other line that looks like a fact
  // about GL gets a note.
  void MarkRead(Lines lines);
  void MarkRead(const Line& line) { MarkRead({&line, 1}); }

  // "file:line: text", in the order of the lines.
  std::vector<std::string> Texts(const std::string& file);

 private:
  void AddUnreadLines();

  Lines paste_;
  std::vector<bool> is_read_;
  std::set<std::pair<int, std::string>> notes_;
};

}  // namespace glgate
