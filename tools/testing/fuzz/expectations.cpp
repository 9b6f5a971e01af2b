#include "fuzz.h"
#include "io/expectations/expectation_reader.h"
#include "io/snapshots/snapshot_source.h"
#include "io/text/text_file.h"
#include "judge/judge.h"
#include "judge/lint.h"

namespace glgate {

void Fuzz(std::string_view input) {
  static const RendererFacts kRenderer =
      ReadSnapshotFile("tools/testing/e2e/fixtures/format-1/snapshot.json").renderers.at(0);
  const Expectation expectation =
      ExpectationReader().Parse(DecodeText(std::string(input), "input"), "input");
  const std::vector<Check> checks =
      ChecksOf(expectation, std::vector<CaseDeclaration>{{{Kind::kProof, "a"}}});
  LintExpectation(expectation, checks);
  Require(!expectation.contexts.empty());
  for (const WantedContext& wanted : expectation.contexts) {
    const ChosenContext context = ChooseContext(wanted, {kRenderer});
    for (const Check& check : checks) Judge(check, context, {kRenderer});
  }
}

}  // namespace glgate
