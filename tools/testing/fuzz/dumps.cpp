// Every importer. ci/fuzz seeds it with harness/io/dumps/samples/, which has a file for each.
#include "io/dumps/dumps.h"

#include <set>
#include <string>

#include "fuzz.h"
#include "io/text/text_file.h"

namespace glgate {

void Fuzz(std::string_view input) {
  const auto snapshot = ImportDump(DecodeText(std::string(input), "input"), "input");
  if (!snapshot) return;
  std::set<std::string> names;
  bool has_one_that_counts = false;
  for (const RendererFacts& renderer : snapshot->renderers) {
    Require(names.insert(renderer.name).second);
    has_one_that_counts = has_one_that_counts || !renderer.is_fallback;
  }
  Require(has_one_that_counts);
  UseSnapshot(*snapshot);
}

}  // namespace glgate
