#include "formats/snapshot_json.h"
#include "formats/text_file.h"
#include "fuzz.h"

namespace glgate {

void Fuzz(std::string_view input) {
  UseSnapshot(ParseSnapshot(DecodeText(std::string(input), "input"), "input"));
}

}  // namespace glgate
