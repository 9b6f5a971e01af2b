#include "gtest/gtest_selection.h"

#include <gtest/gtest.h>

namespace glgate {
namespace {

TEST(GtestFilter, SelectsAsGoogleTestDoes) {
  const std::pair<const char*, bool> rows[] = {{"*", true},          {"", false},     {"-", true},
                                               {"a.b", true},        {"a.?", true},   {"a", false},
                                               {"x:a.*", true},      {"-a.*", false}, {"-x", true},
                                               {"a.*-x:*.b", false}, {"x-y", false}};
  for (const auto& [filter, selects] : rows)
    EXPECT_EQ(GtestFilter(filter).Selects("a.b"), selects) << filter;
}

}  // namespace
}  // namespace glgate
