#include "io/dumps/dumps.h"

#include "fuzz.h"
#include "io/text/text_file.h"

namespace glgate {

void Fuzz(std::string_view input) {
  if (const auto snapshot = ImportDump(DecodeText(std::string(input), "input"), "input")) {
    UseSnapshot(*snapshot);
  }
}

}  // namespace glgate
