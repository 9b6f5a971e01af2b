#include "report/survey_report.h"

#include <algorithm>

#include "base/fmt.h"
#include "base/text.h"
#include "base/utf8.h"
#include "io/tree/fields.h"
#include "io/tree/json.h"

namespace glgate {
namespace {

constexpr std::size_t kMaxDevicesShown = 10;

// Rounded down, so that only all of them are 100%.
std::string ShareText(std::size_t count, std::size_t total) {
  const std::size_t per_mille = total == 0 ? 0 : count * 1000 / total;
  return fmt::format("{}.{}%", per_mille / 10, per_mille % 10);
}

std::string ObstacleTable(const std::vector<Obstacle>& obstacles) {
  if (obstacles.empty()) return "";
  std::size_t width = 0;
  for (const Obstacle& obstacle : obstacles) width = std::max(width, KeyText(obstacle.key).size());
  std::string text = "\nexcludes   alone  unknown  requirement\n";
  for (const Obstacle& it : obstacles) {
    text += fmt::format("{:>8} {:>7} {:>8}  {:<{}}  {}\n", it.excludes, it.alone, it.unknown,
                        KeyText(it.key), width, PrintableLine(LineText(it.location)));
  }
  return text;
}

// A heading, and then the names in wrapped lines.
std::string NamesText(std::string_view heading, const std::vector<std::string>& names) {
  constexpr std::size_t kWidth = 100;
  if (names.empty()) return "";
  std::string text = fmt::format("\n{}:\n ", heading);
  const std::string all = PrintableLine(Join(names, ", "));
  std::size_t column = 1;
  for (const std::string_view word : Split(all, " ")) {
    if (column > 1 && column + 1 + word.size() > kWidth) {
      text += "\n ";
      column = 1;
    }
    (text += ' ') += word;
    column += 1 + word.size();
  }
  return text + '\n';
}

std::string NamesText(const std::optional<DeviceNames>& names) {
  if (!names) return "";
  return NamesText("Pass", names->pass) + NamesText("Fail", names->fail) +
         NamesText("Unknown", names->unknown);
}

std::string DevicesWithoutContext(const std::vector<std::string>& devices) {
  if (devices.empty()) return "";
  std::string text = fmt::format("\n{} without the context:\n", Counted(devices.size(), "device"));
  for (std::size_t i = 0; i < std::min(devices.size(), kMaxDevicesShown); ++i) {
    text += "  " + PrintableLine(devices[i]) + '\n';
  }
  if (devices.size() > kMaxDevicesShown) {
    text += fmt::format("  and {} more, which --json lists\n", devices.size() - kMaxDevicesShown);
  }
  return text;
}

}  // namespace

std::string SurveyText(const SurveyResult& survey) {
  const std::size_t total = survey.pass + survey.fail + survey.unknown;
  return fmt::format("{} on {}: {} pass ({}), {} fail, {} unknown\n", survey.expectation,
                     Counted(total, "device"), survey.pass, ShareText(survey.pass, total),
                     survey.fail, survey.unknown) +
         ObstacleTable(survey.obstacles) + DevicesWithoutContext(survey.without_context) +
         NamesText(survey.names);
}

std::string SurveyJson(const SurveyResult& survey) {
  Node requirements = Node::List();
  for (const Obstacle& obstacle : survey.obstacles) {
    Node row = Node::Map();
    row.one_line = true;
    row.Add("test", Node::Text(KeyText(obstacle.key)));
    row.Add("excludes", Node::Literal(obstacle.excludes));
    row.Add("alone", Node::Literal(obstacle.alone));
    row.Add("unknown", Node::Literal(obstacle.unknown));
    row.Add("file", Node::Text(obstacle.location.file));
    row.Add("line", Node::Literal(obstacle.location.line));
    requirements.Append(std::move(row));
  }
  Node root = Node::Map();
  root.Add("format", Node::Literal(kFileFormat));
  root.Add("expectation", Node::Text(survey.expectation));
  root.Add("pass", Node::Literal(survey.pass));
  root.Add("fail", Node::Literal(survey.fail));
  root.Add("unknown", Node::Literal(survey.unknown));
  root.Add("requirements", std::move(requirements));
  root.Add("without_context", Node::TextList(survey.without_context));
  if (survey.names) {
    Node names = Node::Map();
    names.Add("pass", Node::TextList(survey.names->pass));
    names.Add("fail", Node::TextList(survey.names->fail));
    names.Add("unknown", Node::TextList(survey.names->unknown));
    root.Add("names", std::move(names));
  }
  return JsonText(root);
}

}  // namespace glgate
