#include <algorithm>

#include "commands.h"
#include "io/expectations/expectation_reader.h"
#include "io/snapshots/snapshot_source.h"
#include "io/text/text_file.h"
#include "judge/idle_requirements.h"
#include "report/survey_report.h"
#include "terminal.h"

namespace glgate {
namespace {

class SurveyCommand final : public Command {
 public:
  Usage Describe() override {
    return {
        "survey",
        "Count the devices that meet an expectation, and rank what excludes the others",
        {{"EXPECTATION", &expectation_, "", "A file or a shipped name", true},
         {"SNAPSHOT", &snapshots_, "", "Snapshots, dumps, folders of them, mesa-gpus, or -", true},
         {"--names", &names_, "",
          "Name the devices that pass and fail, as is always done for mesa-gpus"},
         {"--json", &json_, "", "Print JSON"}},
        {"glgate survey engine.yaml devices/", "glgate survey engine.yaml mesa-gpus"}};
  }

  ExitCode Execute() override {
    const Expectation expectation = ExpectationReader().Read(expectation_);
    for (const Diagnostic& warning : FindIdleRequirements(expectation))
      PrintAside("note", DiagnosticText(warning));
    Survey survey(expectation);
    if (names_ || std::any_of(snapshots_.begin(), snapshots_.end(), NamesShippedGpus))
      survey.KeepNames();
    const SourceRemarks remarks = ForEachRenderer(
        snapshots_, [&survey](const RendererFacts& device, const std::string& label) {
          survey.Add(device, label);
        });
    PrintSourceRemarks(remarks.notes, remarks.empty);
    const SurveyResult result = survey.Result();
    WriteTextFile("-", json_ ? SurveyJson(result) : SurveyText(result));
    if (result.pass + result.fail + result.unknown > 0) return ExitCode::kOk;
    PrintAside("no decision", "there is no device in what was given");
    return ExitCode::kUndecided;
  }

 private:
  std::string expectation_;
  std::vector<std::string> snapshots_;
  bool names_ = false;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> NewSurveyCommand() { return std::make_unique<SurveyCommand>(); }

}  // namespace glgate
