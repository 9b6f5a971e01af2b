// glgate-bench measures one repetition of one renderer's rows. `glgate bench` starts it.

#include <algorithm>
#include <cstdio>
#include <cstdlib>
#include <exception>

#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "base/diagnostic.h"
#include "benchmarks/families/families.h"
#include "benchmarks/program/measure.h"
#include "benchmarks/program/setup.h"
#include "benchmarks/runner/bench_record.h"
#include "os/environment.h"
#include "os/private_stdout.h"
#include "probe/greeting.h"
#include "probe/protocol.h"

namespace glgate {
namespace {

constexpr int kBadUsage = static_cast<int>(ExitCode::kBadInput);

[[noreturn]] void RefuseFlags() {
  std::fputs("Google Benchmark does not accept these flags\n", stderr);
  std::exit(kBadUsage);
}

// Stops glibc from returning freed memory to the system. Whether it does so depends on the heap's
// layout, and the page faults that follow make rows that allocate several times slower in some
// processes than in others.
void KeepFreedMemory() {
#ifdef __GLIBC__
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
#endif
}

BenchRequest RequestIn(std::string_view input) {
  const std::optional<std::string_view> record = RecordIn(input.substr(0, input.find('\n')));
  if (!record) std::_Exit(0);  // glgate closed stdin without a request
  return ParseBenchRequest(*record);
}

void Serve(const BenchRequest& request, const SendReply& send) {
  for (const auto& [name, value] : request.environment) os::SetVariable(name, value);
  BenchTarget target(request);
  Rows rows = AllRows(target);
  RendererBenchmarks renderer{.platform = request.platform,
                              .context = std::string(NameOf(target.facts().kind)),
                              .settings = ProgramSettings(),
                              .environment = SpeedVariables()};
  for (const auto& [capability, fact] : StringsOf(target.facts()))
    renderer.strings.emplace(capability->name, std::get<std::string>(fact.value));
  for (const Row& row : rows) renderer.rows.push_back({row.name});
  send({.renderer = std::move(renderer), .machine = ThisMachine()});

  std::erase_if(rows, [&](const Row& row) {
    return std::find(request.rows.begin(), request.rows.end(), row.name) == request.rows.end();
  });
  MeasureRows(target, rows, send);
}

}  // namespace
}  // namespace glgate

int main(int argc, char** argv) {
  if (argc < 2 || std::string_view(argv[1]) != glgate::kServeArgument) {
    std::fputs("glgate-bench is started by `glgate bench`; see `glgate bench --help`.\n", stderr);
    return glgate::kBadUsage;
  }
  const std::vector<std::string> arguments(argv, argv + argc);
  benchmark::Initialize(&argc, argv, glgate::RefuseFlags);
  if (benchmark::ReportUnrecognizedArguments(argc - 1, argv + 1)) return glgate::kBadUsage;

  std::string input;
  try {
    input = glgate::Greet(arguments);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return glgate::kBadUsage;
  }
  glgate::KeepFreedMemory();
  const glgate::os::PrivateStdout records;
  const auto send = [&](const glgate::BenchReply& reply) {
    if (!records.Write(glgate::BenchReplyRecord(reply))) std::_Exit(1);
  };
  try {
    glgate::Serve(glgate::RequestIn(input), send);
  } catch (const glgate::Unavailable& reason) {
    const glgate::NoAnswer no_answer{glgate::Verdict::kUnknown, reason.what()};
    send({.renderer = glgate::RendererBenchmarks{.left_out = no_answer}});
  } catch (const glgate::InputError& error) {
    std::fprintf(stderr, "%s\n", error.what());
    return glgate::kBadUsage;
  }
  return 0;
}
