#include "benchmarks/comparison/setup_diff.h"

#include <map>

#include "base/fmt.h"
#include "base/text.h"

namespace glgate {
namespace {

// GL_RENDERER without its version numbers, which a driver update changes. RendererName would not do
// here, because it also drops the GPU inside a wrapper such as zink or ANGLE.
std::string DeviceOf(const RendererBenchmarks& renderer) {
  const std::string text = GlRendererOf(renderer);
  std::string device;
  for (const std::string_view word : Split(text, " (),")) {
    if (!Contains(word, ".")) (device += word) += ' ';
  }
  return fmt::format("{}({}, {})", device,
                     renderer.platform.empty() ? "snapshot" : renderer.platform, renderer.context);
}

// Does nothing unless both runs recorded the value.
void AddChange(std::string_view what, const std::string& before, const std::string& after,
               std::vector<std::string>& changes) {
  if (before.empty() || after.empty() || before == after) return;
  changes.push_back(fmt::format("{} was \"{}\", and is \"{}\"", what, before, after));
}

void AddChanges(const TextsByName& before, const TextsByName& after,
                std::vector<std::string>& changes) {
  for (const auto& [name, text] : before) {
    if (after.contains(name)) AddChange(name, text, after.at(name), changes);
  }
}

void DiffMachines(const BenchmarkMachine& before, const BenchmarkMachine& after, SetupDiff& diff) {
  const auto count_text = [](int count) { return count > 0 ? std::to_string(count) : ""; };
  AddChange("the processor", before.cpu_model, after.cpu_model, diff.conflicts);
  AddChange("the number of CPUs", count_text(before.num_cpus), count_text(after.num_cpus),
            diff.conflicts);
  // Each container on one machine has a new host name, so the processor decides if it is known.
  const bool same_processor = !before.cpu_model.empty() && before.cpu_model == after.cpu_model;
  AddChange("the host", before.host_name, after.host_name,
            same_processor ? diff.notes : diff.conflicts);
  AddChange("CPU frequency scaling", before.cpu_scaling_enabled ? "on" : "off",
            after.cpu_scaling_enabled ? "on" : "off", diff.notes);
}

void DiffEnvironments(TextsByName before, TextsByName after, SetupDiff& diff) {
  for (const auto& [name, value] : before) after.try_emplace(name, "not set");
  for (const auto& [name, value] : after) before.try_emplace(name, "not set");
  AddChanges(before, after, diff.notes);
}

}  // namespace

SetupDiff DiffSetups(const RendererBenchmarks& before, const BenchmarkMachine& old_machine,
                     const RendererBenchmarks& after, const BenchmarkMachine& new_machine) {
  SetupDiff diff;
  if (before.context.empty() || after.context.empty()) {
    diff.notes.emplace_back("paired by name alone, as a run does not describe it");
  } else if (DeviceOf(before) != DeviceOf(after)) {
    diff.other_device = fmt::format("it was {}, and is {}", DeviceOf(before), DeviceOf(after));
  } else if (before.settings.empty() || after.settings.empty()) {
    diff.notes.emplace_back("a run does not record its build and settings, which may differ");
  } else {
    DiffEnvironments(before.environment, after.environment, diff);
  }
  DiffMachines(before.machine.value_or(old_machine), after.machine.value_or(new_machine), diff);
  AddChanges(before.settings, after.settings, diff.conflicts);
  AddChanges(before.strings, after.strings, diff.notes);
  return diff;
}

}  // namespace glgate
