#include "gtest/filter_review.h"

#include <fmt/format.h>

#include <algorithm>
#include <vector>

#include "base/text.h"
#include "gtest/gtest_selection.h"

namespace glgate {
namespace {

// The pattern with `*` in place of the renderer's name that it begins with.
std::string ForAnyRenderer(std::string_view pattern) {
  const std::size_t slash = pattern.find('/');
  if (slash == std::string_view::npos || Contains(pattern.substr(0, slash), "."))
    return std::string(pattern);
  return '*' + std::string(pattern.substr(slash));
}

}  // namespace

void ReviewFilter(const FilterInForce& filter, const Gate& gate, Run& run) {
  if (gate.size() == 0 || filter.text == "*") return;
  const GtestFilter parsed(filter.text);
  std::vector<std::string> names;
  names.reserve(gate.size());
  for (std::size_t i = 0; i < gate.size(); ++i) names.push_back(FullName(gate.NameOf(i)));
  const auto matches_a_test = [&names](std::string_view pattern) {
    return std::any_of(names.begin(), names.end(),
                       [pattern](const std::string& name) { return MatchesGlob(pattern, name); });
  };
  const auto add_problem = [&](std::string_view text, bool is_one_pattern) {
    run.problems.push_back({problem::FilterSelectsNothing{std::string(text), is_one_pattern,
                                                          names.size(), names.back()}});
  };

  const std::size_t left_out =
      std::count_if(names.begin(), names.end(),
                    [&parsed](const std::string& name) { return !parsed.Selects(name); });
  if (left_out > 0) {
    run.notes.push_back(fmt::format("{}='{}' leaves out {} of {}", filter.source, filter.text,
                                    left_out, Counted(names.size(), "test")));
  }
  if (left_out == names.size()) return add_problem(filter.text, false);

  for (const std::string_view pattern : parsed.positive()) {
    if (matches_a_test(pattern)) continue;
    // Machines share a filter, so a pattern may be meant for a renderer that only another one has.
    if (matches_a_test(ForAnyRenderer(pattern))) {
      run.notes.push_back(fmt::format(
          "the filter's pattern '{}' matches no test, as it names no renderer of this run",
          pattern));
    } else {
      add_problem(pattern, true);
    }
  }
  for (const std::string_view pattern : parsed.negative()) {
    if (!matches_a_test(pattern))
      run.notes.push_back(fmt::format("the filter's pattern '-{}' matches no test", pattern));
  }
}

}  // namespace glgate
