// Puts the shards of each run back together.
#pragma once

#include <algorithm>

#include "results/run.h"

namespace glgate {

struct CheckFile {
  std::string name;
  Run run;
};

// Returns one whole run for each set of shards, named after its first file. Missing shards and
// tests become problems. A second shard with the same index starts another run, since it may come
// from another machine.
std::vector<CheckFile> JoinShards(std::vector<CheckFile> files);

// A run opens only the contexts that its tests need, so `other` may know more of the same driver.
void AddContexts(const RendererFacts& other, RendererFacts& renderer);

// Whether the two are the same waiver. Paths are ignored, since checkouts differ between machines.
bool IsSameWaiver(const WaiverSummary& a, const WaiverSummary& b);

template <typename Item>
void AddOnce(Item item, std::vector<Item>& items) {
  if (std::find(items.begin(), items.end(), item) == items.end()) items.push_back(std::move(item));
}

}  // namespace glgate
