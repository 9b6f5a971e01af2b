#include "io/results/result_source.h"

#include <set>

#include "base/fmt.h"
#include "base/text.h"
#include "io/results/result_file.h"
#include "io/text/text_file.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

void AddResultFile(std::string_view text, const std::string& name,
                   const OtherResultReader& read_other, ResultFiles& files) {
  if (Trim(text).empty()) throw InputError({name}, "the file is empty");
  if (std::optional<Run> run = ParseResultFile(text, name)) {
    files.checks.push_back({name, std::move(*run)});
  } else if (!Trim(text).starts_with('{') || !read_other(ParseJson(text, name), name)) {
    throw InputError({name}, "not a result of `glgate check --gtest_output` or `glgate bench -o`");
  }
}

}  // namespace

ResultFiles ReadResultFiles(std::span<const std::string> paths,
                            const OtherResultReader& read_other) {
  ResultFiles files;
  ErrorList errors;
  std::set<std::string> seen_paths;
  // Results hold timings, so two files with the same text are copies, not two identical machines.
  std::map<std::string, std::string> names_by_text;
  for (const std::string& path : paths) {
    if (!seen_paths.insert(path).second) continue;
    const std::string name = ShownName(path);
    try {
      std::string text = ReadTextFile(path, kMaxResultBytes);
      if (const auto first = names_by_text.find(text); first != names_by_text.end()) {
        files.notes.push_back(
            fmt::format("{} is a copy of {}, and counts once", name, first->second));
        continue;
      }
      AddResultFile(text, name, read_other, files);
      names_by_text.emplace(std::move(text), name);
    } catch (const InputError& error) {
      errors.Add(error.diagnostics().at(0));
      files.errors.push_back(error.diagnostics().at(0));
    }
  }
  if (names_by_text.empty()) errors.ThrowIfAny();
  return files;
}

}  // namespace glgate
