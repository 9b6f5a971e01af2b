#include "cases/proofs/bisection.h"

#include <gtest/gtest.h>

#include <limits>
#include <set>

namespace glgate {
namespace {

using enum SizeResult;

TEST(Bisect, FindsEveryBoundaryAndTriesOnlyNewMultiplesOfTheStep) {
  for (const int step : {1, 4, 16}) {
    for (int failing = 1; failing <= 70; ++failing) {
      for (int max = 0; max < failing; ++max) {
        std::set<int> tried;
        const Bisection found = Bisect(failing, step, [&](int size) {
          EXPECT_TRUE(size > 0 && size < failing && size % step == 0) << size;
          EXPECT_TRUE(tried.insert(size).second) << size;
          return size <= max ? kWorks : kFails;
        });
        ASSERT_EQ(found.max_working, max - max % step) << failing << " by " << step;
        ASSERT_TRUE(found.exact);
      }
    }
  }
}

TEST(Bisect, NeedsFewAttemptsForTheLargestSize) {
  constexpr int kMaxInt = std::numeric_limits<int>::max();
  int attempts = 0;
  const Bisection found = Bisect(kMaxInt, 1, [&attempts](int) {
    ++attempts;
    return kWorks;
  });
  EXPECT_EQ(found.max_working, kMaxInt - 1);
  EXPECT_LE(attempts, 31);
}

TEST(Bisect, ReportsOnlyASizeThatItSawWork) {
  for (int only = 1; only < 100; ++only) {
    const Bisection found =
        Bisect(100, 1, [only](int size) { return size == only ? kWorks : kFails; });
    EXPECT_TRUE(found.max_working == only || found.max_working == 0) << only;
  }
}

TEST(Bisect, IsInexactOnlyIfTheNextSizeUpIsUntested) {
  const Bisection blocked = Bisect(100, 1, [](int size) { return size > 30 ? kUntested : kWorks; });
  EXPECT_EQ(blocked.max_working, 30);
  EXPECT_FALSE(blocked.exact);

  const Bisection lower = Bisect(100, 1, [](int size) {
    if (size > 30) return kUntested;
    return size > 10 ? kFails : kWorks;
  });
  EXPECT_EQ(lower.max_working, 10);
  EXPECT_TRUE(lower.exact);
}

}  // namespace
}  // namespace glgate
