#include "results/run.h"

#include "base/fmt.h"

namespace glgate {

std::string DigestOf(std::span<const std::string> full_names) {
  std::uint64_t sum = 0;
  for (const std::string& name : full_names) {
    std::uint64_t hash = 0xCBF29CE484222325;  // FNV-1a: std::hash differs between machines
    for (const char c : name) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001B3;
    sum += hash ^ hash >> 29;
  }
  return fmt::format("{:016x}", sum);
}

ExitCode ExitCodeOf(const Run& run) {
  ExitCode code = run.problems.empty() ? ExitCode::kOk : ExitCode::kUndecided;
  for (const Result& result : run.results) {
    code = Worst(code, ExitCodeOf(result.outcome.verdict, run.allow_unknown));
  }
  return code;
}

}  // namespace glgate
