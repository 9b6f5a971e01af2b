#include "base/utf8.h"
#include "cases/cases.h"
#include "io/expectations/expectation_reader.h"
#include "io/text/text_file.h"
#include "judge/idle_requirements.h"
#include "library/access.h"

namespace glgate {
namespace {

Requirements RequirementsOf(Expectation expectation) {
  std::vector<Check> checks = ChecksOf(expectation, DeclaredCases());
  return detail::Access::Make<Requirements>({std::move(expectation), std::move(checks)});
}

}  // namespace

Requirements Requirements::Load(const std::string& name) {
  return WithPublicErrors([&name] { return RequirementsOf(ExpectationReader().Read(name)); });
}

Requirements Requirements::Parse(std::string_view yaml, const std::string& path) {
  return WithPublicErrors([&] {
    return RequirementsOf(ExpectationReader().Parse(DecodeText(std::string(yaml), path), path));
  });
}

Assessment Requirements::Check(const Capabilities& capabilities) const {
  return Assess(*this, capabilities, {}, nullptr);
}

std::vector<std::string> Requirements::Warnings() const {
  std::vector<std::string> lines;
  for (const Diagnostic& warning : FindIdleRequirements(impl_->expectation)) {
    lines.push_back(PrintableLine(DiagnosticText(warning)));
  }
  return lines;
}

}  // namespace glgate
