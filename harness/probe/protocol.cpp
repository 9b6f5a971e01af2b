#include "probe/protocol.h"

#include "base/fmt.h"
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

Node TextMapNode(const std::map<std::string, std::string>& texts) {
  Node node = Node::Map();
  for (const auto& [name, value] : texts) node.Add(name, Node::Text(value));
  return node;
}

std::map<std::string, std::string> ReadTextMap(const Node& node) {
  std::map<std::string, std::string> texts;
  for (const Node& member : MembersOf(node)) texts[member.key] = TextOf(member);
  return texts;
}

Node DriverVariablesNode(const DriverVariables& variables) {
  Node all = Node::Map();
  for (const auto& [name, variable] : variables) {
    Node node = Node::Map();
    node.Add("value", Node::Text(variable.value));
    node.AddUnlessEmpty("ignored", variable.ignored);
    node.AddUnlessEmpty("doubt", variable.doubt);
    all.Add(name, std::move(node));
  }
  return all;
}

DriverVariables ReadDriverVariables(const Node& all) {
  DriverVariables variables;
  for (const Node& node : MembersOf(all)) {
    variables[node.key] = {TextAt(node, "value"), TextAt(node, "ignored"), TextAt(node, "doubt")};
  }
  return variables;
}

// Protocol 1 has a step of its own for each of these two, and "read limit" for all else.
struct FormerStep {
  std::string_view name;
  const Capability& reads;
};
constexpr FormerStep kFormerSteps[] = {{"read extensions", kExtensionsQuery},
                                       {"draw on GPU", kGpuQuery}};
constexpr std::string_view kFormerLimitStep = "read limit";

const FormerStep* FormerStepFor(const Question& question) {
  for (const FormerStep& step : kFormerSteps) {
    if (question.step == Step::kRead && question.name == step.reads.name) return &step;
  }
  return nullptr;
}

std::string_view StepName(const Question& question, int protocol) {
  if (protocol > 1 || question.step != Step::kRead) return NameOf(question.step);
  const FormerStep* step = FormerStepFor(question);
  return step != nullptr ? step->name : kFormerLimitStep;
}

std::optional<Question> ReadStep(const std::string& step, const std::string& name) {
  for (const FormerStep& former : kFormerSteps) {
    if (step == former.name)
      return Question{.step = Step::kRead, .name = std::string(former.reads.name)};
  }
  const std::optional<Step> known = step == kFormerLimitStep ? Step::kRead : FromName<Step>(step);
  if (!known) return std::nullopt;
  return Question{.step = *known, .name = name};
}

// A probe of protocol 1 says that it does not know a question only with these words.
bool IsFormerCannotAsk(const Reply& reply) {
  return (reply.no_answer && reply.no_answer->reason == "the probe does not know this limit") ||
         reply.outcome.detail == "the probe does not have this case";
}

}  // namespace

std::string RecordOf(const Node& node) {
  return std::string(kRecordMarker) + JsonLine(node) + '\n';
}

std::string HelloRecord() {
  Node node = Node::Map();
  node.Add("probe", Node::Text(std::string(kRelease)));
  node.Add("protocol", Node::Literal(kProtocol));
  node.Add("oldest_protocol", Node::Literal(kOldestProtocol));
  return RecordOf(node);
}

std::string VariablesRecord(const std::map<std::string, std::string>& variables) {
  Node node = Node::Map();
  node.Add("restart_with", TextMapNode(variables));
  return RecordOf(node);
}

std::string RequestRecord(const Request& request, int protocol) {
  const Question& question = request.question;
  Node node = Node::Map();
  node.Add("step", Node::Text(std::string(StepName(question, protocol))));
  node.Add("context", Node::Text(std::string(NameOf(question.context))));
  if (protocol > 1 || FormerStepFor(question) == nullptr)
    node.AddUnlessEmpty("name", question.name);
  if (question.buffers != Buffers{}) node.Add("buffers", BuffersNode(question.buffers));
  node.AddUnlessEmpty("platform", request.platform);
  node.AddUnlessEmpty("library", request.library);
  node.AddUnlessEmpty("device", request.device);
  node.Add("memory", Node::Literal(request.memory_budget));
  node.Add("environment", TextMapNode(request.environment));
  if (!request.draws) node.Add("draws", Node::Flag(false));
  return RecordOf(node);
}

std::string ReplyRecord(const Reply& reply) {
  Node node = Node::Map();
  if (reply.no_answer) node.Add("fault", NoAnswerNode(*reply.no_answer));
  if (!reply.devices.empty()) node.Add("devices", Node::TextList(reply.devices));
  node.Add("facts", RendererNode(reply.facts));
  if (reply.outcome != Outcome{}) node.Add("outcome", OutcomeNode(reply.outcome));
  node.AddUnlessEmpty("stray_output", reply.stray_output);
  if (!reply.driver_variables.empty()) {
    node.Add("driver_variables", DriverVariablesNode(reply.driver_variables));
  }
  return RecordOf(node);
}

std::optional<std::string_view> RecordIn(std::string_view line) {
  // A launcher's prompt or banner may lack its newline.
  const std::size_t marker = line.find(kRecordMarker);
  if (marker == std::string_view::npos) return std::nullopt;
  return line.substr(marker + kRecordMarker.size());
}

Hello ParseHello(std::string_view record) {
  const Node node = ParseJson(record, "");
  Hello hello{TextOf(Need(node, "probe"))};
  if (const Node* protocol = node.Find("protocol")) {
    hello.protocol = CountOf(*protocol);
    hello.oldest_protocol = CountOf(Need(node, "oldest_protocol"));
  } else {
    hello.protocol = hello.oldest_protocol = hello.release == "0.1.0" ? 1 : 0;
  }
  if (hello.protocol < kOldestProtocol) {
    throw InputError(
        fmt::format("it is of release {}, which is too old for glgate {}; update the probe",
                    hello.release, kRelease));
  }
  if (hello.oldest_protocol > kProtocol) {
    throw InputError(
        fmt::format("it is of release {}, which is too new for glgate {}; update glgate",
                    hello.release, kRelease));
  }
  return hello;
}

std::optional<std::map<std::string, std::string>> ParseVariables(std::string_view record) {
  const Node node = ParseJson(record, "");
  const Node* variables = node.Find("restart_with");
  if (variables == nullptr) return std::nullopt;
  return ReadTextMap(*variables);
}

std::optional<Request> ParseRequest(std::string_view record) {
  const Node node = ParseJson(record, "");
  const std::optional<Question> question =
      ReadStep(TextOf(Need(node, "step")), TextAt(node, "name"));
  if (!question) return std::nullopt;
  const Node* buffers = node.Find("buffers");
  const Node* draws = node.Find("draws");
  return Request{{question->step, EnumOf<ContextKind>(Need(node, "context")), question->name,
                  buffers != nullptr ? ReadBuffers(*buffers) : Buffers{}},
                 TextAt(node, "platform"),
                 TextAt(node, "library"),
                 TextAt(node, "device"),
                 WholeNumberOf(Need(node, "memory")).AsUint64(),
                 ReadTextMap(Need(node, "environment")),
                 draws == nullptr || BoolOf(*draws)};
}

Reply ParseReply(std::string_view record, int protocol) {
  const Node node = ParseJson(record, "");
  Reply reply{.facts = ReadRenderer(Need(node, "facts")),
              .stray_output = TextAt(node, "stray_output")};
  if (const Node* no_answer = node.Find("fault")) reply.no_answer = ReadNoAnswer(*no_answer);
  if (const Node* devices = node.Find("devices")) reply.devices = TextsOf(*devices);
  if (const Node* outcome = node.Find("outcome")) reply.outcome = ReadOutcome(*outcome);
  if (const Node* variables = node.Find("driver_variables")) {
    reply.driver_variables = ReadDriverVariables(*variables);
  }
  return protocol == 1 && IsFormerCannotAsk(reply) ? CannotAskReply() : reply;
}

Reply CannotAskReply() {
  return {.no_answer = NoAnswer{Verdict::kUnknown, "the probe does not know this question",
                                NoAnswer::Cause::kProbeCannotAsk}};
}

std::string CannotAskText(const Hello& probe) {
  return probe.protocol > kProtocol
             ? fmt::format(
                   "the probe, of release {}, no longer has this question; update glgate, which is "
                   "of release {}",
                   probe.release, kRelease)
             : fmt::format(
                   "the probe, of release {} and protocol {}, is too old for this question; update "
                   "the probe to the one that came with this glgate",
                   probe.release, probe.protocol);
}

std::string StepText(const Question& question) {
  if (const FormerStep* step = FormerStepFor(question)) return std::string(step->name);
  const bool reads_limit = question.step == Step::kRead && FindLimit(question.name) != nullptr;
  return fmt::format("{}{}{}", reads_limit ? kFormerLimitStep : NameOf(question.step),
                     question.name.empty() ? "" : " ", question.name);
}

}  // namespace glgate
