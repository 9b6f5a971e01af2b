#include "formats/benchmark_json.h"
#include "formats/result_file.h"
#include "formats/text_file.h"
#include "fuzz.h"
#include "judge/conclusion.h"
#include "report/console.h"

namespace glgate {

void Fuzz(std::string_view input) {
  const std::string text = DecodeText(std::string(input), "input");
  if (std::optional<Run> run = ParseResultFile(text, "input")) {
    ConcludeWholeRun(*run);
    ConsoleText(*run, {.verbose = true});
  } else {
    BenchmarkJsonText(ParseBenchmarkResults(text, "input"));
  }
}

}  // namespace glgate
