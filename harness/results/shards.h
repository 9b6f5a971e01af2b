// Puts the shards of each run back together.
#pragma once

#include <algorithm>

#include "results/run.h"

namespace glgate {

struct CheckFile {
  std::string name;
  Run run;
};

// One for each run that these are shards of, as if it had not been sharded, and named after its
// first file. Whatever a run lacks is among its problems. A shard that is there already starts
// another run, since it may well be another machine's.
std::vector<CheckFile> JoinShards(std::vector<CheckFile> files);

// A run opens only the contexts that its tests need, so `other` may know more of the same driver.
void AddContexts(const RendererFacts& other, RendererFacts& renderer);

// The same row of the same file, wherever each machine has its checkout.
bool IsSameWaiver(const WaiverSummary& a, const WaiverSummary& b);

template <typename Item>
void AddOnce(Item item, std::vector<Item>& items) {
  if (std::find(items.begin(), items.end(), item) == items.end()) items.push_back(std::move(item));
}

}  // namespace glgate
