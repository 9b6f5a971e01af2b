#include "runner/bench_process.h"

#include <fmt/core.h>

#include <set>
#include <system_error>

#include "formats/bench_record.h"
#include "formats/probe_record.h"
#include "model/diagnostic.h"
#include "model/text.h"

namespace glgate {
namespace {

// The next record; nothing, and `fault`, if there is none in time.
std::optional<std::string> NextBenchRecord(os::Process& process,
                                           std::chrono::duration<double> timeout,
                                           std::optional<Fault>& fault) {
  using Process = os::Process;
  const auto deadline =
      Process::Clock::now() + std::chrono::duration_cast<Process::Clock::duration>(timeout);
  Process::Read read = process.ReadLine(deadline, kMostRecordBytes);
  for (; read.status == Process::Status::kLine;
       read = process.ReadLine(deadline, kMostRecordBytes)) {
    if (const auto record = RecordIn(read.text)) return std::string(*record);
  }
  if (read.status == Process::Status::kTimedOut) {
    fault = {Verdict::kTimeout, fmt::format("no answer in {:.3g} s", timeout.count())};
  } else {
    const bool ended = read.status == Process::Status::kEnded;
    fault = {Verdict::kCrash, "glgate-bench " + (ended ? read.text : "wrote an endless line")};
  }
  const std::string errors = process.TakeErrorOutput();
  if (!Trim(errors).empty()) (fault->reason += '\n') += Trim(errors);
  return std::nullopt;
}

void Converse(os::Process& process, const BenchRequest& request,
              std::chrono::duration<double> timeout, BenchProcessResult& result) {
  std::optional<std::string> record = NextBenchRecord(process, timeout, result.fault);
  if (!record) return;
  CheckHello(*record);
  result.greeted = true;
  process.Write(BenchRequestRecord(request));

  std::set<std::string> pending(request.rows.begin(), request.rows.end());
  while (!result.renderer || (!result.renderer->left_out && !pending.empty())) {
    record = NextBenchRecord(process, timeout, result.fault);
    if (!record) return;
    BenchReply reply = ParseBenchReply(*record);
    if (reply.renderer) {
      result.renderer = std::move(reply.renderer);
      result.machine = reply.machine;
    }
    if (pending.contains(reply.entering)) result.faulty_row = reply.entering;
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
    Converse(process, request, timeout, result);
  } catch (const std::system_error& error) {
    result.fault = {Verdict::kUnknown, error.what()};
  } catch (const InputError& error) {
    result.fault = {Verdict::kCrash,
                    "glgate-bench cannot be understood: " + error.diagnostics().front().message};
  }
  return result;
}

}  // namespace glgate
