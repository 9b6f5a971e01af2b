#include "benchmarks/runner/bench_record.h"

#include "benchmarks/results/benchmark_json.h"
#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"
#include "probe/protocol.h"

namespace glgate {

std::string BenchRequestRecord(const BenchRequest& request) {
  Node node = Node::Map();
  node.AddUnlessEmpty("platform", request.platform);
  node.AddUnlessEmpty("library", request.library);
  node.AddUnlessEmpty("device", request.device);
  if (request.recorded) node.Add("recorded", RendererNode(*request.recorded));
  Node environment = Node::Map();
  for (const auto& [name, value] : request.environment) environment.Add(name, Node::Text(value));
  node.Add("environment", std::move(environment));
  node.Add("rows", Node::TextList(request.rows));
  if (!request.draws) node.Add("draws", Node::Flag(false));
  return RecordOf(node);
}

std::string BenchReplyRecord(const BenchReply& reply) {
  Node node = Node::Map();
  if (reply.renderer) {
    node.Add("renderer", RendererOutlineNode(*reply.renderer));
    AddMachine(reply.machine, node);
  }
  node.AddUnlessEmpty("entering", reply.entering);
  if (reply.row) {
    node.Add("row", RowOutlineNode(*reply.row));
    if (!reply.row->left_out) AddRepetition(reply.row->repetitions.at(0), {}, node);
  }
  return RecordOf(node);
}

BenchRequest ParseBenchRequest(std::string_view record) {
  const Node node = ParseJson(record, "");
  BenchRequest request{.platform = TextAt(node, "platform"),
                       .library = TextAt(node, "library"),
                       .device = TextAt(node, "device"),
                       .rows = TextsOf(Need(node, "rows"))};
  if (const Node* draws = node.Find("draws")) request.draws = BoolOf(*draws);
  if (const Node* recorded = node.Find("recorded")) request.recorded = ReadRenderer(*recorded);
  for (const Node& variable : MembersOf(Need(node, "environment"))) {
    request.environment[variable.key] = TextOf(variable);
  }
  return request;
}

BenchReply ParseBenchReply(std::string_view record) {
  const Node node = ParseJson(record, "");
  BenchReply reply{.entering = TextAt(node, "entering")};
  if (const Node* renderer = node.Find("renderer")) {
    reply.renderer = ReadRendererOutline(*renderer);
    reply.machine = ReadMachine(node);
  }
  if (const Node* outline = node.Find("row")) {
    BenchmarkRow& row = reply.row.emplace(ReadRowOutline(*outline));
    if (!row.left_out) row.repetitions.push_back(ReadRepetition(node));
  }
  return reply;
}

}  // namespace glgate
