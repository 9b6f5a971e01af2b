#include "cases/proofs/marks.h"

#include <gtest/gtest.h>

namespace glgate {
namespace {

TEST(Marks, DifferBetweenProofsContextsAttemptsAndSlots) {
  const Marks marks("one", ContextKind::kGlCore);
  const Marks others[] = {{"two", ContextKind::kGlCore},
                          {"one", ContextKind::kGles},
                          marks.SharedByContexts(),
                          marks.For(0),
                          marks.For(1),
                          marks.For(0).For(0)};
  for (int slot = 0; slot < 1000; ++slot) {
    EXPECT_FALSE(Resembles(marks[slot], marks[slot + 1])) << slot;
    EXPECT_FALSE(Resembles(marks.For(slot)[0], marks.For(slot + 1)[0])) << slot;
    for (const Marks& other : others) EXPECT_FALSE(Resembles(marks[slot], other[slot])) << slot;
  }
}

TEST(Marks, CanBeSharedByContexts) {
  EXPECT_EQ(Marks("one", ContextKind::kGlCore).For(8).SharedByContexts()[3],
            Marks("one", ContextKind::kGles).For(8).SharedByContexts()[3]);
}

TEST(Marks, HaveNoChannelThatAMissingSlotCouldGive) {
  const Marks marks("one", ContextKind::kGlCore);
  for (int slot = 0; slot < 10'000; ++slot) {
    for (const int channel : marks[slot]) ASSERT_TRUE(channel >= 32 && channel <= 223) << slot;
  }
}

}  // namespace
}  // namespace glgate
