#include "benchmarks/runner/bench_process.h"

#include <set>
#include <system_error>

#include "benchmarks/runner/bench_record.h"
#include "probe/protocol.h"
#include "remote/handshake.h"
#include "remote/receive.h"

namespace glgate {
namespace {

void Converse(os::Process& process, const os::Command& command, const BenchRequest& request,
              std::chrono::duration<double> timeout, BenchProcessResult& result) {
  Hello hello;
  result.no_answer = Handshake(process, command, timeout, "glgate-bench", hello);
  if (result.no_answer) return;
  result.greeted = true;
  process.Write(BenchRequestRecord(request));

  std::set<std::string> pending(request.rows.begin(), request.rows.end());
  while (!result.renderer || (!result.renderer->left_out && !pending.empty())) {
    BenchReply reply;
    result.no_answer = ReceiveRecord(process, timeout, {"glgate-bench", "while measuring"},
                                     [&reply](auto record) { reply = ParseBenchReply(record); });
    if (result.no_answer) return;
    if (reply.renderer) {
      result.renderer = std::move(reply.renderer);
      result.machine = reply.machine;
    }
    if (pending.contains(reply.entering)) result.interrupted_row = reply.entering;
    if (reply.row && pending.erase(reply.row->name) != 0) {
      result.rows.push_back(std::move(*reply.row));
    }
  }
}

}  // namespace

BenchProcessResult RunBenchProcess(const os::Command& command, const BenchRequest& request,
                                   std::chrono::duration<double> timeout) {
  BenchProcessResult result;
  try {
    os::Process process(command);
    Converse(process, command, request, timeout, result);
  } catch (const std::system_error& error) {
    result.no_answer = {Verdict::kUnknown, error.what()};
  }
  return result;
}

}  // namespace glgate
