#include "judge/tally.h"

#include <gtest/gtest.h>

#include <span>
#include <vector>

namespace glgate {
namespace {

using enum Verdict;

Verdict OverallOf(Verdict context, const std::vector<Verdict>& requirements,
                  bool allow_unknown = false) {
  Tally tally;
  tally.Add(Kind::kContext, context);
  for (const Verdict verdict : requirements) tally.Add(Kind::kLimit, verdict);
  return tally.Overall(allow_unknown);
}

TEST(Tally, TheWorstVerdictStandsForAll) {
  for (const Verdict worse : kWorstFirst) {
    for (const Verdict better : std::span(kWorstFirst).subspan(RankOf(worse))) {
      EXPECT_EQ(OverallOf(kSkip, {better, worse, better}), worse) << NameOf(better);
    }
  }
}

TEST(Tally, AContextCountsOnlyWhereNothingElseIsRequired) {
  EXPECT_EQ(OverallOf(kPass, {}), kPass);
  EXPECT_EQ(OverallOf(kPass, {kSkip}), kSkip);
  EXPECT_EQ(OverallOf(kFail, {kSkip}), kFail);
  EXPECT_EQ(OverallOf(kWaived, {kSkip}), kSkip);
}

TEST(Tally, AllowingUnknownNeverMakesAPassOfNothing) {
  EXPECT_EQ(OverallOf(kPass, {kUnknown, kPass}, true), kPass);
  EXPECT_EQ(OverallOf(kPass, {kUnknown, kSkip}, true), kSkip);
  EXPECT_EQ(OverallOf(kUnknown, {}, true), kSkip);
}

}  // namespace
}  // namespace glgate
