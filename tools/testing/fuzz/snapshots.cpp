#include "fuzz.h"
#include "io/snapshots/snapshot_json.h"
#include "io/text/text_file.h"

namespace glgate {

void Fuzz(std::string_view input) {
  UseSnapshot(ParseSnapshot(DecodeText(std::string(input), "input"), "input"));
}

}  // namespace glgate
