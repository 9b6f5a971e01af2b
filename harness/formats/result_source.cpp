#include "formats/result_source.h"

#include <fmt/core.h>

#include <set>

#include "formats/benchmarks/benchmark_json.h"
#include "formats/json.h"
#include "formats/result_file.h"
#include "formats/text_file.h"
#include "model/text.h"

namespace glgate {
namespace {

void AddResultFile(std::string_view text, const std::string& name, ResultFiles& files) {
  if (Trim(text).empty()) throw InputError({name}, "the file is empty");
  if (std::optional<Run> run = ParseResultFile(text, name)) {
    files.checks.push_back({name, std::move(*run)});
    return;
  }
  const Node root = Trim(text).starts_with('{') ? ParseJson(text, name) : Node();
  if (!IsBenchmarkJson(root)) {
    throw InputError({name}, "not a result of `glgate check --gtest_output` or `glgate bench -o`");
  }
  files.benchmarks.push_back({name, ReadBenchmarkResults(root, name)});
}

}  // namespace

ResultFiles ReadResultFiles(std::span<const std::string> paths) {
  ResultFiles files;
  ErrorList errors;
  std::set<std::string> seen_paths;
  // The times of its tests tell a file from that of an equal machine.
  std::map<std::string, std::string> names_by_text;
  for (const std::string& path : paths) {
    if (!seen_paths.insert(path).second) continue;
    const std::string name = ShownName(path);
    try {
      std::string text = ReadTextFile(path, kMostResultBytes);
      if (const auto first = names_by_text.find(text); first != names_by_text.end()) {
        files.notes.push_back(
            fmt::format("{} is a copy of {}, and counts once", name, first->second));
        continue;
      }
      AddResultFile(text, name, files);
      names_by_text.emplace(std::move(text), name);
    } catch (const InputError& error) {
      errors.Add(error.diagnostics().at(0));
      files.errors.push_back(DiagnosticText(error.diagnostics().at(0)));
    }
  }
  if (files.checks.empty() && files.benchmarks.empty()) errors.ThrowIfAny();
  return files;
}

}  // namespace glgate
