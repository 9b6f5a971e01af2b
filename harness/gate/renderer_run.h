#pragma once

#include "gate/renderers.h"
#include "gate/test_plan.h"
#include "model/waiver.h"

namespace glgate {

enum class Selected : unsigned char { kNo, kInAnotherShard, kYes };

// The results of one started renderer's selected tests, in the plan's order. A live renderer is
// asked only what those tests need. `selected` has an entry for each test of the plan.
std::vector<Result> RunRenderer(Renderer& renderer, const TestPlan& plan,
                                std::span<const Selected> selected, std::span<const Waiver> waivers,
                                int probes);

}  // namespace glgate
