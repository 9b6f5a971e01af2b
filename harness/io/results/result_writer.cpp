#include <fmt/format.h>

#include <pugixml.hpp>
#include <sstream>

#include "base/release.h"
#include "base/text.h"
#include "base/utf8.h"
#include "io/results/result_file.h"
#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

void MakePrintable(Node& node) {
  node.key = Printable(node.key);
  node.text = Printable(node.text);
  for (Node& item : node.items) MakePrintable(item);
}

std::string IndicesText(const std::vector<std::size_t>& indices) {
  std::vector<std::string> texts;
  texts.reserve(indices.size());
  for (const std::size_t index : indices) texts.push_back(std::to_string(index));
  return Join(texts, " ");
}

Node WaiverNode(const WaiverSummary& waiver) {
  Node node = Node::Map();
  node.Add("row", Node::Text(LineText(waiver.location)));
  node.Add("test", Node::Text(waiver.test));
  node.Add("reason", Node::Text(waiver.reason));
  node.Add("pattern", Node::Flag(waiver.is_pattern));
  node.Add("unused", Node::Flag(waiver.is_unused));
  return node;
}

}  // namespace

TestProperties PropertiesOf(const Result& result) {
  const Outcome& outcome = result.outcome;
  TestProperties properties = {
      {"verdict", std::string(NameOf(outcome.verdict))},
      {"found", PrintableLine(outcome.found)},
      {"required", outcome.required},
      {"detail", outcome.detail},
      {"row", LineText(result.location)},
      {"waiver", result.waiver},
      {"waivers", IndicesText(result.waivers)},
      {"lapsed_waivers", IndicesText(result.lapsed_waivers)},
      {"waived_by", result.waived_by ? std::to_string(*result.waived_by) : ""}};
  std::erase_if(properties, [](const auto& property) { return property.second.empty(); });
  for (auto& [name, value] : properties) value = Printable(value);
  return properties;
}

std::string RunProperty(const Run& run, const std::vector<std::string>& problems,
                        const std::vector<std::string>& notes) {
  Node node = Node::Map();
  node.Add("format", Node::Literal(kFileFormat));
  node.Add("release", Node::Text(std::string(kRelease)));
  node.Add("shard", Node::Literal(run.shard));
  node.Add("shards", Node::Literal(run.shard_count));
  node.Add("selected", Node::Literal(run.selection.count));
  node.Add("digest", Node::Text(run.selection.digest));
  node.Add("narrowed", Node::Flag(run.selection.narrowed));
  node.Add("left_out", Node::Literal(run.selection.left_out));
  node.AddUnlessEmpty("inputs", run.selection.inputs_digest);
  Node digests = Node::Map();
  for (const auto& [name, digest] : run.selection.requirement_digests) {
    digests.Add(name, Node::Text(digest));
  }
  node.Add("requirements", std::move(digests));
  node.Add("allow_unknown", Node::Flag(run.allow_unknown));
  node.Add("problems", Node::TextList(problems));
  node.Add("notes", Node::TextList(notes));
  node.Add("waivers", Node::List());
  for (const WaiverSummary& waiver : run.waivers) node.items.back().Append(WaiverNode(waiver));
  node.Add("renderers", Node::List());
  for (const RendererFacts& it : run.renderers) node.items.back().Append(RendererNode(it));
  MakePrintable(node);
  return JsonLine(node);
}

std::string ResultWithoutTests(std::string_view format, const std::string& run_property,
                               const std::string& failure) {
  // A CI system counts only the failures of tests, so there is one test, without a name.
  if (format == "json") {
    Node root = ParseJson(R"({"tests": 1, "failures": 1, "name": "AllTests"})", "");
    root.Add(kRunProperty, Node::Text(run_property));
    root.Add(
        "testsuites",
        ParseJson(
            fmt::format(
                R"([{{"name": "glgate", "tests": 1, "failures": 1, "testsuite": [{{"name": "", "failures": [{{"failure": {}}}]}}]}}])",
                JsonLine(Node::Text(failure))),
            ""));
    return JsonText(root);
  }
  pugi::xml_document document;
  pugi::xml_node suites = document.append_child("testsuites");
  pugi::xml_node suite = suites.append_child("testsuite");
  for (pugi::xml_node element : {suites, suite}) {
    element.append_attribute("tests") = 1;
    element.append_attribute("failures") = 1;
  }
  suites.append_attribute(kRunProperty) = run_property.c_str();
  suite.append_attribute("name") = "glgate";
  pugi::xml_node test = suite.append_child("testcase");
  test.append_attribute("name") = "";
  test.append_child("failure").append_attribute("message") = failure.c_str();
  std::ostringstream text;
  document.save(text, "  ");
  return text.str();
}

std::string WithUtf8Restored(std::string_view gtest_json) {
  std::string restored;
  for (std::size_t at = 0; (at = gtest_json.find('\\')) != std::string_view::npos;) {
    const std::string_view escape = gtest_json.substr(at, 6);
    const bool is_byte = escape.size() == 6 && escape.starts_with("\\u00") && escape[4] >= '8';
    const std::string_view kept = gtest_json.substr(0, is_byte ? at : at + 2);
    restored += kept;
    if (is_byte)
      restored += static_cast<char>(std::stoi(std::string(escape.substr(4)), nullptr, 16));
    gtest_json.remove_prefix(kept.size() + (is_byte ? escape.size() : 0));
  }
  return restored.append(gtest_json);
}

}  // namespace glgate
