
#include <algorithm>
#include <pugixml.hpp>
#include <set>
#include <utility>

#include "base/fmt.h"
#include "base/text.h"
#include "io/results/result_file.h"
#include "io/snapshots/snapshot_json.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

// A gate has up to a million tests, of fewer than 32 values each.
constexpr std::size_t kMaxResultValues = 32'000'000;

Node AttributesOf(const pugi::xml_node& element, Place place) {
  Node map{.kind = Node::Kind::kMap, .place = place};
  const auto add = [&map, place](const char* name, const char* value) {
    map.Add(name, {.kind = Node::Kind::kText, .place = place, .text = value});
  };
  for (const pugi::xml_attribute& it : element.attributes()) add(it.name(), it.value());
  for (const pugi::xml_node& it : element.child("properties").children("property")) {
    add(it.attribute("name").value(), it.attribute("value").value());
  }
  if (!element.child("failure").empty()) map.Add("failures", Node::List());
  return map;
}

// GoogleTest's XML in the shape of its JSON.
Node ParseJunit(std::string_view text, const std::string& file) {
  Place place{1, 1};
  std::size_t counted = 0;
  const auto place_of = [&](std::ptrdiff_t offset) {
    for (; counted < text.size() && std::cmp_less(counted, offset); ++counted) {
      if (text[counted] == '\n') ++place.line;
    }
    return place;
  };
  pugi::xml_document document;
  if (const pugi::xml_parse_result parsed = document.load_buffer(text.data(), text.size());
      !parsed) {
    throw InputError(LocationOf(place_of(parsed.offset), file),
                     fmt::format("not valid XML, or cut short: {}", parsed.description()));
  }
  const pugi::xml_node top = document.child("testsuites");
  if (const pugi::xml_node second = top.next_sibling()) {
    throw InputError(LocationOf(place_of(second.offset_debug()), file),
                     "not valid XML: a second document follows the first");
  }
  Node root = AttributesOf(top, place_of(top.offset_debug()));
  Node suites = Node::List();
  for (const pugi::xml_node& element : top.children("testsuite")) {
    Node suite = AttributesOf(element, place_of(element.offset_debug()));
    suite.Add("testsuite", Node::List());
    for (const pugi::xml_node& test : element.children("testcase")) {
      suite.items.back().Append(AttributesOf(test, place_of(test.offset_debug())));
    }
    suites.Append(std::move(suite));
  }
  root.Add("testsuites", std::move(suites));
  return root;
}

// "file:line".
Location ReadRow(const std::string& row) {
  const std::size_t colon = row.rfind(':');
  const std::optional<Number> line = ParseNumber(row.substr(colon + 1));
  if (colon == std::string::npos || !line) return {row};
  return {row.substr(0, colon), static_cast<int>(line->AsInt64())};
}

Result ReadResult(const Node& suite_name, const Node& test,
                  std::span<const WaiverSummary> recorded) {
  const std::vector<std::string_view> parts = Split(TextOf(suite_name), "/");
  if (parts.size() != 3) Refuse(suite_name, "expected <renderer>/<context>/<expectation>");
  const auto part = [&suite_name](std::string_view text) {
    return Node{.kind = Node::Kind::kText, .place = suite_name.place, .text = std::string(text)};
  };
  const std::optional<Key> key = ParseKey(TextOf(Need(test, "name")));
  if (!key) Refuse(test, "not the name of a test of glgate");
  Result result{.name = {std::string(parts[0]), EnumOf<ContextKind>(part(parts[1])),
                         std::string(parts[2]), *key},
                .outcome = {EnumOf<Verdict>(Need(test, "verdict")), TextAt(test, "found"),
                            TextAt(test, "required"), TextAt(test, "detail")},
                .location = ReadRow(TextAt(test, "row")),
                .waiver = TextAt(test, "waiver")};
  const std::string name = FullName(result.name);
  if (!std::all_of(name.begin(), name.end(),
                   [](char c) { return IsWordCharacter(c) || c == '/' || c == '.'; })) {
    Refuse(test, "not the name of a test of glgate");
  }
  for (const auto& [property, indices] :
       {std::pair("waivers", &result.waivers), {"lapsed_waivers", &result.lapsed_waivers}}) {
    const std::string text = TextAt(test, property);
    for (const std::string_view index : Split(text, " ")) {
      indices->push_back(CountOf(part(index)));
      if (indices->back() >= recorded.size()) Refuse(test, "names a waiver that is not recorded");
    }
  }
  if (const Node* index = test.Find("waived_by")) {
    result.waived_by = CountOf(*index);
    if (result.waived_by >= recorded.size()) Refuse(test, "names a waiver that is not recorded");
  } else if (result.outcome.verdict == Verdict::kWaived) {
    // Release 0.1 named the covering waiver only in the text of the `waiver` property.
    for (const std::size_t it : result.waivers) {
      if (Contains(result.waiver, LineText(recorded[it].location) + ':')) result.waived_by = it;
    }
  }
  return result;
}

// Removes the note on an unused waiver from `notes`. A report adds it again if it is still true.
WaiverSummary ReadWaiverSummary(const Node& node, std::vector<std::string>& notes) {
  WaiverSummary waiver{ReadRow(TextAt(node, "row")), TextAt(node, "test"), TextAt(node, "reason"),
                       BoolOf(Need(node, "pattern"))};
  if (const Node* unused = node.Find("unused")) {
    waiver.is_unused = BoolOf(*unused);
    if (waiver.is_unused && !notes.empty()) notes.pop_back();
  } else {
    // Release 0.1 marked an unused waiver only with a note.
    waiver.is_unused =
        std::erase(notes, fmt::format("{}: the waiver for {} matches nothing in this run",
                                      LineText(waiver.location), waiver.test)) > 0;
  }
  return waiver;
}

Run ReadRunHeader(const Node& header) {
  CheckFormat(header);
  const auto count = [&header](const char* key) {
    return static_cast<std::size_t>(CountOf(Need(header, key)));
  };
  Run run{.selection = {count("selected"), TextOf(Need(header, "digest")),
                        BoolOf(Need(header, "narrowed")),
                        header.Find("left_out") != nullptr ? count("left_out") : 0,
                        TextAt(header, "inputs")},
          .shard = count("shard"),
          .shard_count = count("shards"),
          .allow_unknown = BoolOf(Need(header, "allow_unknown")),

          .notes = TextsOf(Need(header, "notes"))};
  if (const Node* digests = header.Find("requirements")) {
    for (const Node& it : MembersOf(*digests))
      run.selection.requirement_digests[it.key] = TextOf(it);
  }
  if (run.shard >= run.shard_count) Refuse(header, "its shard is not one of its shards");
  for (std::string& text : TextsOf(Need(header, "problems")))
    run.problems.push_back({problem::Recorded{std::move(text)}});
  for (const Node& it : ItemsOf(Need(header, "waivers")))
    run.waivers.push_back(ReadWaiverSummary(it, run.notes));
  for (const Node& it : ItemsOf(Need(header, "renderers"))) {
    run.renderers.push_back(ReadRenderer(it));
  }
  return run;
}

Run ReadRun(const Node& root, const std::string& file) {
  const Node& property = Need(root, kRunProperty);
  Run run;
  try {
    run = ReadRunHeader(ParseJson(TextOf(property), "", kMaxResultValues));
  } catch (const InputError& error) {
    Refuse(property, error.diagnostics().at(0).message);
  }
  std::set<std::string> renderers;
  for (const RendererFacts& it : run.renderers) renderers.insert(it.name);
  std::size_t other_failures = 0;
  for (const Node& suite : ItemsOf(Need(root, "testsuites"))) {
    for (const Node& test : ItemsOf(Need(suite, "testsuite"))) {
      if (test.Find("verdict") == nullptr) {
        // A test with no name stands for the run's own problems.
        if (test.Find("failures") != nullptr && !TextAt(test, "name").empty()) ++other_failures;
        continue;
      }
      run.results.push_back(ReadResult(Need(suite, "name"), test, run.waivers));
      if (!renderers.contains(run.results.back().name.renderer)) {
        Refuse(suite, "names a renderer that is not recorded");
      }
    }
  }
  if (other_failures != 0) {
    run.problems.push_back({problem::ForeignFailures{file, other_failures}});
  }
  return run;
}

}  // namespace

std::optional<Run> ParseResultFile(std::string_view text, const std::string& file) {
  const std::string_view start = Trim(text).substr(0, 1);
  if (start != "<" && start != "{") return std::nullopt;
  const Node root = start == "<" ? ParseJunit(text, file) : ParseJson(text, file, kMaxResultValues);
  if (root.Find(kRunProperty) == nullptr) return std::nullopt;
  std::optional<Run> run;
  InFile(file, [&] { run = ReadRun(root, file); });
  return run;
}

}  // namespace glgate
