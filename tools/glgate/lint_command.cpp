
#include "base/fmt.h"
#include "base/text.h"
#include "cases/cases.h"
#include "commands.h"
#include "io/expectations/expectation_path.h"
#include "io/expectations/expectation_reader.h"
#include "io/renderers/renderer_file.h"
#include "io/snapshots/misplaced_snapshot.h"
#include "io/text/text_file.h"
#include "io/tree/yaml.h"
#include "io/waivers/waiver_reader.h"
#include "judge/checks.h"
#include "judge/lint.h"
#include "platform/platforms.h"

namespace glgate {
namespace {

// Returns the warnings, and throws InputError for what `check` would refuse.
std::vector<Diagnostic> LintFile(const std::string& name) {
  const ExpectationPath path = FindNamedExpectation(name);
  const std::string text = ReadTextFile(path.path, kMaxYamlBytes);
  ErrorList found_again_below;
  Node root;
  found_again_below.Try([&] { root = ParseYaml(text, path.shown, found_again_below); });
  const std::vector<CaseDeclaration> cases = DeclaredCases();

  if (root.Find("waivers") != nullptr) {
    return LintWaivers(ParseWaivers(text, path.shown), cases);
  }
  if (root.Find("renderers") != nullptr) {
    RefuseSnapshot(text, path.shown);
    ParseRendererFile(text, path.shown, PlatformNames());
    return {};
  }
  ExpectationReader reader;
  const Expectation expectation = reader.Parse(text, path.shown);
  std::vector<Diagnostic> warnings = LintExpectation(expectation, ChecksOf(expectation, cases));
  warnings.insert(warnings.begin(), reader.warnings().begin(), reader.warnings().end());
  return warnings;
}

class LintCommand final : public Command {
 public:
  Usage Describe() override {
    return {"lint",
            "Check expectation, waiver and renderer files without a driver",
            {{"FILE", &files_, "", "Files of any of the three kinds, or shipped names", true}},
            {"glgate lint engine.yaml waivers.yaml"}};
  }

  ExitCode Execute() override {
    ErrorList errors;
    std::size_t warning_count = 0;
    for (const std::string& file : files_) {
      std::string text;
      errors.Try([&] {
        for (const Diagnostic& warning : LintFile(file)) {
          text += DiagnosticText(warning) + '\n';
          ++warning_count;
        }
      });
      WriteTextFile("-", text);
    }
    errors.ThrowIfAny();
    WriteTextFile("-", fmt::format("{} read: {}\n", Counted(files_.size(), "file"),
                                   warning_count == 0 ? "ok" : Counted(warning_count, "warning")));
    return ExitCode::kOk;
  }

 private:
  std::vector<std::string> files_;
};

}  // namespace

std::unique_ptr<Command> NewLintCommand() { return std::make_unique<LintCommand>(); }

}  // namespace glgate
