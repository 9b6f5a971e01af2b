#include "probe/protocol.h"

#include <fmt/core.h>

#include "base/release.h"
#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

constexpr std::string_view kRecordMarker = "@glgate ";

Node OutcomeNode(const Outcome& outcome) {
  Node node = Node::Map();
  node.Add("verdict", Node::Text(std::string(NameOf(outcome.verdict))));
  node.AddUnlessEmpty("found", outcome.found);
  node.AddUnlessEmpty("required", outcome.required);
  node.AddUnlessEmpty("detail", outcome.detail);
  node.Add("value", ValueNode(outcome.value));
  return node;
}

Outcome ReadOutcome(const Node& node) {
  const Node& verdict_node = Need(node, "verdict");
  const auto verdict = EnumOf<Verdict>(verdict_node);
  if (verdict == Verdict::kWaived || verdict == Verdict::kStale) {
    Refuse(verdict_node, "not a verdict for a probe to give");
  }
  return {verdict, TextAt(node, "found"), TextAt(node, "required"), TextAt(node, "detail"),
          ReadValue(Need(node, "value"))};
}

}  // namespace

std::string RecordOf(const Node& node) {
  return std::string(kRecordMarker) + JsonLine(node) + '\n';
}

std::string HelloRecord() {
  Node node = Node::Map();
  node.Add("probe", Node::Text(std::string(kRelease)));
  return RecordOf(node);
}

std::string RequestRecord(const Request& request) {
  const Question& question = request.question;
  Node node = Node::Map();
  node.Add("step", Node::Text(std::string(NameOf(question.step))));
  node.Add("context", Node::Text(std::string(NameOf(question.context))));
  node.AddUnlessEmpty("name", question.name);
  if (question.buffers != Buffers{}) node.Add("buffers", BuffersNode(question.buffers));
  node.AddUnlessEmpty("platform", request.platform);
  node.AddUnlessEmpty("library", request.library);
  node.AddUnlessEmpty("device", request.device);
  node.Add("memory", Node::Literal(request.memory_budget));
  Node environment = Node::Map();
  for (const auto& [name, value] : request.environment) environment.Add(name, Node::Text(value));
  node.Add("environment", std::move(environment));
  return RecordOf(node);
}

std::string ReplyRecord(const Reply& reply) {
  Node node = Node::Map();
  if (reply.no_answer) node.Add("fault", NoAnswerNode(*reply.no_answer));
  if (!reply.devices.empty()) node.Add("devices", Node::TextList(reply.devices));
  node.Add("facts", RendererNode(reply.facts));
  if (reply.outcome != Outcome{}) node.Add("outcome", OutcomeNode(reply.outcome));
  node.AddUnlessEmpty("stray_output", reply.stray_output);
  return RecordOf(node);
}

std::optional<std::string_view> RecordIn(std::string_view line) {
  // A launcher's prompt or banner may lack its newline.
  const std::size_t marker = line.find(kRecordMarker);
  if (marker == std::string_view::npos) return std::nullopt;
  return line.substr(marker + kRecordMarker.size());
}

void CheckHello(std::string_view record) {
  const Node node = ParseJson(record, "");
  const std::string& release = TextOf(Need(node, "probe"));
  if (release != kRelease) {
    throw InputError(fmt::format("it is of release {}, and glgate of {}", release, kRelease));
  }
}

Request ParseRequest(std::string_view record) {
  const Node node = ParseJson(record, "");
  const Node* buffers = node.Find("buffers");
  std::map<std::string, std::string> environment;
  for (const Node& variable : MembersOf(Need(node, "environment"))) {
    environment[variable.key] = TextOf(variable);
  }
  return {{EnumOf<Step>(Need(node, "step")), EnumOf<ContextKind>(Need(node, "context")),
           TextAt(node, "name"), buffers != nullptr ? ReadBuffers(*buffers) : Buffers{}},
          TextAt(node, "platform"),
          TextAt(node, "library"),
          TextAt(node, "device"),
          WholeNumberOf(Need(node, "memory")).AsUint64(),
          std::move(environment)};
}

Reply ParseReply(std::string_view record) {
  const Node node = ParseJson(record, "");
  Reply reply{.facts = ReadRenderer(Need(node, "facts")),
              .stray_output = TextAt(node, "stray_output")};
  if (const Node* no_answer = node.Find("fault")) reply.no_answer = ReadNoAnswer(*no_answer);
  if (const Node* devices = node.Find("devices")) reply.devices = TextsOf(*devices);
  if (const Node* outcome = node.Find("outcome")) reply.outcome = ReadOutcome(*outcome);
  return reply;
}

}  // namespace glgate
