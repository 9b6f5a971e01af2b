// Snapshots as JSON. expectations/schemas/snapshot.json describes every key.
#pragma once

#include "io/snapshots/values_json.h"
#include "io/tree/node.h"
#include "model/facts.h"

namespace glgate {

std::string SnapshotText(const Snapshot& snapshot);

// Throws InputError.
Snapshot ParseSnapshot(std::string_view text, const std::string& file);

// The parts that probe records and results share with snapshots.
Node RendererNode(const RendererFacts& renderer);
RendererFacts ReadRenderer(const Node& node);

Node BuffersNode(const Buffers& buffers);
Buffers ReadBuffers(const Node& node);

}  // namespace glgate
