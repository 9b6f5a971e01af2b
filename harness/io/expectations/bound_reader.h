#pragma once

#include "io/tree/node.h"
#include "model/expectation.h"

namespace glgate {

struct PlacedBound {
  Bound bound;
  Place place;
};

// One member of `limits`, which may give several bounds. Throws InputError.
std::vector<PlacedBound> ReadBounds(const Node& member);

}  // namespace glgate
