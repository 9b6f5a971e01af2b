#include "formats/dumps/dumps.h"

#include "formats/text_file.h"
#include "fuzz.h"

namespace glgate {

void Fuzz(std::string_view input) {
  if (const auto snapshot = ImportDump(DecodeText(std::string(input), "input"), "input")) {
    UseSnapshot(*snapshot);
  }
}

}  // namespace glgate
