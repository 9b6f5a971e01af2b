// Which sizes a proof is asked for, and its verdict. test_proofs.py runs the real proofs.

#include "cases/proofs/limit_proof.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <set>
#include <vector>

#include "probe/fake_gl.h"

namespace glgate {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

using AttemptFunction = std::function<void(const Attempt&)>;

// The driver advertises 100, and the budget is 100 bytes.
Outcome ProveHundred(const AttemptFunction& use, const AttemptFunction& exceed = nullptr) {
  FakeGl fake(ContextKind::kGlCore, "4.6");
  fake.Set<GLint>(GL_MAX_TEXTURE_SIZE, {100});
  return ProveLimit({"GL_MAX_TEXTURE_SIZE", use, exceed}, fake.Attach(), 100);
}

void DoNothing(const Attempt& /*attempt*/) {}

TEST(ProveLimit, AsksForOneMoreEvenIfTheLimitFillsTheBudget) {
  std::vector<int> sizes;
  const auto allocate = [&sizes](const Attempt& attempt) {
    attempt.Reserve(attempt.size);
    sizes.push_back(attempt.size);
  };
  EXPECT_EQ(ProveHundred(allocate, allocate).verdict, Verdict::kPass);
  EXPECT_THAT(sizes, ElementsAre(100, 101));
}

TEST(ProveLimit, GoesOnInAQuarterOfTheBudgetWhenMemoryIsShort) {
  const Outcome outcome =
      ProveHundred([](const Attempt& attempt) { attempt.Reserve(2.0 * attempt.size); });
  EXPECT_EQ(outcome.verdict, Verdict::kSkip);
  EXPECT_EQ(outcome.found, "8");
}

TEST(ProveLimit, DoesNotPassIfItCouldNotAskForOneMore) {
  const AttemptFunction obstacles[] = {[](const Attempt&) { throw OutOfReach(100, "in the way"); },
                                       [](const Attempt&) { throw OutOfMemory("in the way"); },
                                       [](const Attempt&) { throw Unsupported("in the way"); }};
  for (const AttemptFunction& exceed : obstacles) {
    const Outcome outcome = ProveHundred(DoNothing, exceed);
    EXPECT_EQ(outcome.verdict, Verdict::kSkip);
    EXPECT_THAT(outcome.detail, HasSubstr("whether 101 is refused is not known: in the way"));
  }
}

TEST(ProveLimit, GivesEachAttemptOfABisectionItsOwnMarks) {
  std::set<Rgba> marks;
  const Outcome outcome = ProveHundred([&marks](const Attempt& attempt) {
    EXPECT_TRUE(marks.insert(attempt.marks[0]).second);
    if (attempt.size > 73) throw DriverFailure("it breaks");
  });
  EXPECT_EQ(outcome.value, Numbers{73});
  EXPECT_EQ(outcome.detail, "with 100, it breaks; the most that works is 73");
}

TEST(ProveLimit, DoesNotTakeAnUntestedSizeForOneThatFails) {
  const Outcome outcome = ProveHundred([](const Attempt& attempt) {
    if (attempt.size == 100) throw DriverFailure("it breaks");
    if (attempt.size > 10) throw OutOfMemory("no room");
  });
  EXPECT_EQ(outcome.verdict, Verdict::kFail);
  EXPECT_THAT(outcome.detail, HasSubstr("the most that works is at least 10"));
}

TEST(ProveLimit, FailsOnAMissingFunctionWhateverElseHappens) {
  const AttemptFunction uses[] = {
      [](const Attempt& attempt) { attempt.gl.DeleteMemoryObjectsEXT(0, nullptr); },
      [](const Attempt& attempt) {
        attempt.gl.DeleteMemoryObjectsEXT(0, nullptr);
        throw Unsupported("a symptom");
      }};
  for (const AttemptFunction& use : uses) {
    const Outcome outcome = ProveHundred(use);
    EXPECT_EQ(outcome.verdict, Verdict::kFail);
    EXPECT_EQ(outcome.value, Numbers{0});
    EXPECT_THAT(outcome.detail, HasSubstr("the driver lacks glDeleteMemoryObjectsEXT"));
  }
}

}  // namespace
}  // namespace glgate
