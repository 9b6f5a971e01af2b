#include "benchmarks/runner/bench_runner.h"

#include <algorithm>
#include <set>

#include "base/diagnostic.h"
#include "base/fmt.h"
#include "base/text.h"
#include "benchmarks/runner/bench_process.h"
#include "model/renderer_identity.h"
#include "os/environment.h"
#include "os/installation.h"
#include "probe/protocol.h"

namespace glgate {
namespace {

// A renderer with its own probe uses the glgate-bench in that probe's folder.
std::string BenchProgramOf(const RendererSpec& spec) {
  if (spec.probe.empty()) {
    return os::InstalledPath(fmt::format("bin/glgate-bench{}", os::kProgramSuffix));
  }
  return spec.probe.substr(0, spec.probe.find_last_of("/\\") + 1) + "glgate-bench" +
         (spec.probe.ends_with(".exe") ? ".exe" : "");
}

os::Command BenchCommandLine(const RendererSpec& spec, const std::vector<std::string>& flags) {
  os::Command command{spec.launcher, spec.environment};
  command.arguments.insert(command.arguments.end(), {BenchProgramOf(spec), kServeArgument});
  command.arguments.insert(command.arguments.end(), flags.begin(), flags.end());
  return command;
}

// Whether a row needs threaded dispatch on or off. Nothing if the renderer's default will do.
std::optional<bool> ThreadingFor(std::string_view row) {
  // The handoff row calibrates the threaded rows, so it runs in their process.
  if (row.starts_with(kThreadedRows) || row == kHandoffRow) return true;
  return row.starts_with(kDirectRows) ? std::optional(false) : std::nullopt;
}

bool IsSameMachine(const BenchmarkMachine& a, const BenchmarkMachine& b) {
  return a.host_name == b.host_name && a.cpu_model == b.cpu_model && a.num_cpus == b.num_cpus;
}

// The flags that change what a time means: a longer batch is more likely to be interrupted.
std::string TimingFlagsOf(std::vector<std::string> flags) {
  std::erase_if(flags, [](const std::string& it) { return !it.starts_with("--benchmark_min_"); });
  return Join(flags, " ");
}

class RendererBench {
 public:
  RendererBench(const RendererSpec& spec, const std::optional<RendererFacts>& recorded,
                const BenchOptions& options)
      : spec_(spec),
        request_{spec.platform, spec.library, spec.device, recorded},
        options_(options) {}

  RendererBenchmarks Run(BenchmarkMachine& machine) {
    Plan(machine);
    for (int repetition = 1; repetition <= options_.repetitions && HasWork(); ++repetition) {
      options_.on_repetition(repetition);
      for (const auto threading : {std::optional<bool>(), {false}, {true}}) {
        Repeat(repetition, threading);
      }
    }
    if (result_.left_out) result_.rows.clear();
    result_.name = spec_.name;
    return result_;
  }

 private:
  BenchProcessResult Start(std::vector<std::string> rows, std::optional<bool> threading) const {
    os::Command command = BenchCommandLine(spec_, options_.flags);
    if (threading) {
      command.environment["mesa_glthread"] = *threading ? "true" : "false";
      command.environment["__GL_THREADED_OPTIMIZATIONS"] = *threading ? "1" : "0";
    }
    BenchRequest request = request_;
    request.environment = command.environment;
    request.rows = std::move(rows);
    request.draws = spec_.draws;
    return RunBenchProcess(command, request, options_.timeout);
  }

  void Plan(BenchmarkMachine& machine) {
    const BenchProcessResult process = Start({}, std::nullopt);
    if (!process.renderer) {
      result_.left_out = process.no_answer;
      if (!process.greeted && process.no_answer) {
        result_.left_out = {
            spec_.probe.empty() ? Verdict::kUnknown : Verdict::kSkip,
            BenchProgramOf(spec_) + " does not start: " + process.no_answer->reason};
      }
      return;
    }
    result_ = *process.renderer;
    if (result_.left_out) return;
    if (machine == BenchmarkMachine()) machine = process.machine;
    if (!IsSameMachine(machine, process.machine)) result_.machine = process.machine;
    result_.settings[kDrawsSetting] = spec_.draws ? "true" : "false";
    result_.settings["timing_flags"] = TimingFlagsOf(options_.flags);
    if (spec_.expect && !spec_.expect->is_found_in(GlRendererOf(result_))) {
      result_.left_out = {
          Verdict::kUnknown,
          fmt::format("expected \"{}\", found \"{}\"", spec_.expect->text, GlRendererOf(result_))};
    }
    const auto is_selected = [&](const BenchmarkRow& row) {
      return options_.selects(spec_.name + "/" + row.name);
    };
    std::set<Threads> to_calibrate;
    for (const BenchmarkRow& row : result_.rows) {
      if (options_.repetitions == 0 || !is_selected(row)) continue;
      to_calibrate.insert({Threads::kNone, ThreadsOf(row.name)});
    }
    std::erase_if(result_.rows, [&](const BenchmarkRow& row) {
      return !is_selected(row) &&
             !(IsCalibration(row.name) && to_calibrate.contains(ThreadsOf(row.name)));
    });
  }

  bool HasWork() const {
    return !result_.left_out && std::any_of(result_.rows.begin(), result_.rows.end(),
                                            [](const BenchmarkRow& row) { return !row.left_out; });
  }

  // Measures one repetition of the rows that need this threading. A crash or hang loses only the
  // row that was running, and a new process measures the rest.
  void Repeat(int repetition, std::optional<bool> threading) {
    while (!result_.left_out) {
      std::vector<std::string> due;
      for (const BenchmarkRow& row : result_.rows) {
        if (row.left_out || std::ssize(row.repetitions) >= repetition) continue;
        if (ThreadingFor(row.name) == threading) due.push_back(row.name);
      }
      if (due.empty()) return;
      Take(Start(std::move(due), threading));
    }
  }

  void Take(const BenchProcessResult& process) {
    if (process.renderer && process.renderer->left_out) {
      result_.left_out = process.renderer->left_out;
    } else if (process.renderer &&
               !IsSameDriver(ContextFactsOf(*process.renderer), ContextFactsOf(result_))) {
      result_.left_out = {Verdict::kUnknown,
                          fmt::format("the driver changed to \"{}\" during the run",
                                      GlRendererOf(*process.renderer))};
    } else if (process.no_answer && process.interrupted_row.empty()) {
      result_.left_out = process.no_answer;
    }
    for (const BenchmarkRow& row : process.rows) Record(row);
    if (process.no_answer) Record({process.interrupted_row, {}, process.no_answer});
  }

  void Record(const BenchmarkRow& measured) {
    for (BenchmarkRow& row : result_.rows) {
      if (row.name != measured.name) continue;
      if (measured.left_out) row = measured;
      row.repetitions.insert(row.repetitions.end(), measured.repetitions.begin(),
                             measured.repetitions.end());
    }
  }

  const RendererSpec& spec_;
  BenchRequest request_;
  const BenchOptions& options_;
  RendererBenchmarks result_;
};

}  // namespace

RendererBenchmarks BenchmarkRenderer(const RendererSpec& spec,
                                     const std::optional<RendererFacts>& recorded,
                                     const BenchOptions& options, BenchmarkMachine& machine) {
  return RendererBench(spec, recorded, options).Run(machine);
}

void CheckBenchFlags(const std::vector<std::string>& flags) {
  const BenchProcessResult process =
      RunBenchProcess(BenchCommandLine({}, flags), {.recorded = RendererFacts{.name = "none"}},
                      std::chrono::minutes(1));
  if (!process.greeted && process.no_answer) throw InputError(process.no_answer->reason);
}

}  // namespace glgate
