#include "remote/driver_notes.h"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "base/text.h"
#include "model/renderer_identity.h"
#include "os/environment.h"
#include "platform/driver_variables.h"
#include "platform/platform.h"

namespace glgate {
namespace {

using Checked = std::vector<CheckedRenderer>;
using ChosenBy = CheckedRenderer::ChosenBy;

bool IsSoftware(const CheckedRenderer& renderer) {
  return IsAccelerated(renderer.live->facts()) == Truth::kNo;
}

bool SoftwareWasAskedFor(const CheckedRenderer& renderer) {
  const RendererSpec& spec = renderer.live->spec();
  return renderer.chosen_by == ChosenBy::kName || spec.expect || !spec.library.empty() ||
         spec.platform == "osmesa" || AsksForSoftware(ValuesOf(renderer.live->driver_variables()));
}

void NoteSoftware(const Checked& renderers, std::vector<std::string>& notes) {
  const bool only_software = std::all_of(renderers.begin(), renderers.end(), IsSoftware);
  std::vector<std::string> names;
  for (const CheckedRenderer& it : renderers) {
    if (!IsSoftware(it) || SoftwareWasAskedFor(it)) continue;
    if (only_software || it.chosen_by == ChosenBy::kEntry) names.push_back(it.live->facts().name);
  }
  if (names.empty()) return;
  notes.push_back(fmt::format(
      "no GPU was found for {}, so a software renderer was used. A GPU whose driver is broken "
      "looks the same: require `accelerated: true`, or ask for software with {}=1",
      Join(names, ", "), kAlwaysSoftware));
}

void NoteHiddenDevices(const LiveRenderer& renderer, std::vector<std::string>& notes) {
  const auto& properties = renderer.facts().properties;
  const auto hidden = properties.find(kHiddenDevicesProperty);
  if (hidden == properties.end()) return;
  notes.push_back(fmt::format("{} is set, which leaves out the GPUs that EGL lists ({})",
                              kAlwaysSoftware, hidden->second));
}

// Without `expect`, an inherited variable can change an entry's driver unnoticed.
void NoteInherited(const LiveRenderer& entry, std::vector<std::string>& notes) {
  std::vector<std::string> inherited;
  for (const auto& [name, variable] : entry.driver_variables()) {
    if (entry.spec().environment.contains(name) || IsLoaderVariable(name) ||
        !variable.ignored.empty() || os::Variable(name.c_str()) != variable.value) {
      continue;
    }
    inherited.push_back(name + '=' + variable.value);
  }
  if (inherited.empty() || entry.spec().expect) return;
  notes.push_back(fmt::format("{} inherits {} from the environment, and its entry has no `expect`",
                              entry.facts().name, Join(inherited, " and ")));
}

// A variable that one renderer obeys was not meant for the others.
void NoteIgnored(const Checked& renderers, std::vector<std::string>& notes) {
  std::set<std::string> obeyed;
  std::set<std::string> doubts;
  std::map<std::string, std::string> ignored;
  for (const CheckedRenderer& it : renderers) {
    for (const auto& [name, variable] : it.live->driver_variables()) {
      const std::string setting = name + '=' + variable.value;
      if (!variable.ignored.empty()) {
        ignored.emplace(setting, variable.ignored);
        continue;
      }
      obeyed.insert(setting);
      if (!variable.doubt.empty()) doubts.insert(fmt::format("in {}, {}", name, variable.doubt));
    }
  }
  for (const auto& [setting, reason] : ignored) {
    if (!obeyed.contains(setting))
      notes.push_back(fmt::format("{} had no effect: {}", setting, reason));
  }
  notes.insert(notes.end(), doubts.begin(), doubts.end());
}

}  // namespace

std::vector<std::string> DriverNotes(std::span<const CheckedRenderer> renderers) {
  Checked started(renderers.begin(), renderers.end());
  std::erase_if(started, [](const CheckedRenderer& it) {
    return it.live->facts().failed_to_start || it.live->gl_renderer().empty();
  });
  std::vector<std::string> notes;
  NoteSoftware(started, notes);
  for (const CheckedRenderer& it : started) {
    if (it.chosen_by == ChosenBy::kDiscovery) NoteHiddenDevices(*it.live, notes);
    if (it.chosen_by == ChosenBy::kEntry) NoteInherited(*it.live, notes);
  }
  NoteIgnored(started, notes);
  return notes;
}

}  // namespace glgate
