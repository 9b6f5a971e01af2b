#include "benchmarks/program/setup.h"

#include <benchmark/benchmark.h>

#include <algorithm>
#include <fstream>
#include <thread>

#include "base/fmt.h"
#include "base/release.h"
#include "base/text.h"
#include "os/environment.h"
#include "probe/overrides.h"

namespace glgate {
namespace {

// In addition to the variables that change what a driver reports (probe/overrides.h).
constexpr std::string_view kSpeedVariables[] = {
    "GALLIUM_THREAD", "LD_PRELOAD",    "LP_NATIVE_VECTOR_WIDTH",      "LP_NUM_THREADS",
    "LP_PERF",        "MESA_DEBUG",    "MESA_SHADER_CACHE_DISABLE",   "VK_INSTANCE_LAYERS",
    "ZINK_DEBUG",     "mesa_glthread", "__GL_THREADED_OPTIMIZATIONS", "__GL_YIELD"};

// Returns "" on systems other than Linux, and on processors whose name Linux does not give.
std::string CpuModel() {
  std::ifstream cpuinfo("/proc/cpuinfo");
  for (std::string line; std::getline(cpuinfo, line);) {
    if (line.starts_with("model name")) return std::string(Trim(line.substr(line.find(':') + 1)));
  }
  return "";
}

std::string BuildText() {
#if defined(__clang__)
  std::string text = fmt::format("glgate {}, Clang {}", kRelease, __clang_major__);
#elif defined(__GNUC__)
  std::string text = fmt::format("glgate {}, GCC {}", kRelease, __GNUC__);
#elif defined(_MSC_VER)
  std::string text = fmt::format("glgate {}, MSVC {}", kRelease, _MSC_VER / 10);
#else
  std::string text = fmt::format("glgate {}", kRelease);
#endif
#if (defined(__GNUC__) && !defined(__OPTIMIZE__)) || (defined(_MSC_VER) && defined(_DEBUG))
  text += ", not optimised";
#endif
#ifdef GLGATE_SANITIZED
  text += ", with sanitizers";
#endif
  return text;
}

}  // namespace

BenchmarkMachine ThisMachine() {
  const benchmark::CPUInfo& cpu = benchmark::CPUInfo::Get();
  return {.host_name = benchmark::SystemInfo::Get().name,
          .num_cpus = cpu.num_cpus,
          .mhz_per_cpu = static_cast<int>(cpu.cycles_per_second / 1e6),
          .cpu_scaling_enabled = cpu.scaling == benchmark::CPUInfo::ENABLED,
          .load_avg = cpu.load_avg,
          .cpu_model = CpuModel()};
}

TextsByName ProgramSettings() {
  return {{"build", BuildText()},
          {"usable_cpus", std::to_string(std::thread::hardware_concurrency())}};
}

TextsByName SpeedVariables() {
  const std::map<std::string, std::string> overrides = OverridesIn(os::Environment());
  TextsByName variables(overrides.begin(), overrides.end());
  for (const auto& [name, value] : os::Environment()) {
    if (!value.empty() && std::ranges::count(kSpeedVariables, name) > 0) variables[name] = value;
  }
  return variables;
}

}  // namespace glgate
