#include "gate/gate.h"

#include <algorithm>
#include <utility>

#include "base/fmt.h"
#include "base/parallel.h"
#include "base/text.h"
#include "gate/inputs_digest.h"
#include "io/waivers/waiver_reader.h"
#include "judge/idle_requirements.h"
#include "results/conclusion.h"
#include "results/shards.h"

namespace glgate {
namespace {

// GoogleTest needs about 2 KiB of memory for each test.
constexpr std::size_t kMaxTests = 1'000'000;

std::vector<Problem> EmptySourceProblems(const Renderers& renderers) {
  std::vector<Problem> problems;
  problems.reserve(renderers.empty_sources.size());
  for (const std::string& source : renderers.empty_sources) {
    problems.push_back({problem::EmptySource{source}});
  }
  return problems;
}

Problem AbsenceProblem(const Renderer& renderer) {
  const RendererFacts& facts = renderer.facts();
  return {problem::AbsentRenderer{facts.name, AbsenceReason(facts)}};
}

// A live renderer could be asked, so --allow-unknown does not excuse what it left unknown.
void AddUnansweredProblem(const std::string& renderer, std::span<const Result> results, Run& run) {
  const std::size_t count = std::count_if(results.begin(), results.end(), [](const Result& it) {
    return it.outcome.verdict == Verdict::kUnknown;
  });
  if (count > 0) run.problems.push_back({problem::UnansweredTests{renderer, count}});
}

// A result file keeps only enough facts to identify the driver. The rest belongs in a snapshot.
RendererFacts WithStringsOnly(RendererFacts renderer) {
  const auto keep_strings_and_flags = [](Values& values) {
    std::erase_if(values, [](const auto& entry) {
      const Value& value = entry.second.value;
      return !std::holds_alternative<std::string>(value) && !std::holds_alternative<bool>(value);
    });
  };
  keep_strings_and_flags(renderer.values);
  renderer.pixel_formats.reset();
  renderer.unknown_keys.clear();
  renderer.lists_all_contexts = Truth::kUnknown;  // a run opens only the contexts that it needs
  for (ContextFacts& context : renderer.contexts) {
    keep_strings_and_flags(context.values);
    context.unknown_keys.clear();
  }
  return renderer;
}

}  // namespace

Gate::Gate(GateOptions options) : options_(std::move(options)) {
  if (options_.expectations.empty()) options_.expectations = {"baseline", "spec"};
  ErrorList errors;
  errors.Try([&] { plan_ = TestPlan::Read(options_.expectations, options_.cases); });
  for (const std::string& file : options_.waiver_files) {
    errors.Try([&] {
      for (Waiver& waiver : ReadWaiverFile(file)) waivers_.push_back(std::move(waiver));
    });
  }
  errors.Try([&] { renderers_ = ReadRenderers(options_.renderers); });
  errors.ThrowIfAny();
  renderers_ = FindRenderers(options_.renderers, std::move(renderers_), options_.probe);
  if (size() > kMaxTests) {
    throw InputError(
        fmt::format("{} tests are more than the limit of {}; for a fleet, use "
                    "`glgate survey`",
                    size(), kMaxTests));
  }
}

TestName Gate::NameOf(std::size_t test) const {
  const std::span<const PlannedTest> tests = plan_.tests();
  return tests[test % tests.size()].NameFor(renderers_.chosen[test / tests.size()].facts().name);
}

const Location& Gate::RowOf(std::size_t test) const {
  const PlannedTest& planned = plan_.tests()[test % plan_.tests().size()];
  return glgate::RowOf(*planned.expectation, *planned.check, planned.context->kind);
}

std::vector<std::string> Gate::InputPaths() const {
  std::vector<std::string> paths = InputPathsOf(options_.renderers);
  paths.insert(paths.end(), plan_.paths().begin(), plan_.paths().end());
  paths.insert(paths.end(), options_.waiver_files.begin(), options_.waiver_files.end());
  return paths;
}

std::vector<Problem> Gate::Problems() const {
  std::vector<Problem> problems = EmptySourceProblems(renderers_);
  for (const Renderer& renderer : renderers_.chosen) {
    if (IsAbsent(renderer.facts())) problems.push_back(AbsenceProblem(renderer));
  }
  return problems;
}

Selection Gate::SelectionOf(std::span<const Selected> selected) const {
  std::vector<std::string> names;
  for (std::size_t i = 0; i < size(); ++i) {
    if (selected[i] != Selected::kNo) names.push_back(FullName(NameOf(i)));
  }
  return {names.size(), DigestOf(names), names.size() < size() || !options_.renderers.names.empty(),
          size() - names.size()};
}

Run Gate::Execute(std::span<const Selected> selected, std::size_t shard, std::size_t shard_count) {
  const bool again = std::exchange(executed_, true);
  const std::size_t count = plan_.tests().size();
  std::vector<std::vector<Result>> results(renderers_.chosen.size());
  // Jobs that no renderer needs go to a second probe. More would take over 512 MiB on llvmpipe.
  constexpr std::size_t kMaxProbes = 2;
  const int probes = static_cast<int>(std::clamp<std::size_t>(
      ThreadsFor(options_.probe.jobs) / std::max<std::size_t>(results.size(), 1), 1, kMaxProbes));
  ParallelFor(results.size(), options_.probe.jobs, [&](std::size_t i) {
    Renderer& renderer = renderers_.chosen[i];
    const std::span<const Selected> own = selected.subspan(i * count, count);
    if (std::find(own.begin(), own.end(), Selected::kYes) != own.end()) {
      if (again && renderer.live) renderer.live->Forget();
      renderer.Start(options_.probe);
      results[i] = RunRenderer(renderer, plan_, own, waivers_, probes);
    }
    if (renderer.live) renderer.live->Stop();
  });

  Run run{.selection = SelectionOf(selected),
          .shard = shard,
          .shard_count = shard_count,
          .allow_unknown = options_.allow_unknown};
  run.problems = EmptySourceProblems(renderers_);
  for (std::size_t i = 0; i < results.size(); ++i) {
    const RendererFacts& facts = renderers_.chosen[i].facts();
    // An absent renderer with no selected test is reported only if nothing else is selected.
    if (IsAbsent(facts) && (!results[i].empty() || run.selection.count == 0)) {
      run.problems.push_back(AbsenceProblem(renderers_.chosen[i]));
    } else if (renderers_.chosen[i].live) {
      AddUnansweredProblem(facts.name, results[i], run);
    }
    if (!results[i].empty()) run.renderers.push_back(WithStringsOnly(facts));
    std::move(results[i].begin(), results[i].end(), std::back_inserter(run.results));
  }
  for (std::string& note : NotesOn(renderers_)) run.notes.push_back(std::move(note));
  for (const Expectation& expectation : plan_.expectations()) {
    run.selection.requirement_digests[expectation.name] = DigestOfRequirements(expectation);
    for (const Diagnostic& warning : FindIdleRequirements(expectation))
      AddOnce(DiagnosticText(warning), run.notes);
  }
  for (const Waiver& it : waivers_) {
    run.waivers.push_back({it.location, it.test, it.reason, it.HasWildcard()});
  }
  if (shard_count == 1) {
    ConcludeWholeRun(run);
  } else {
    run.selection.inputs_digest = DigestOfInputs(waivers_, renderers_);
  }
  return run;
}

}  // namespace glgate
