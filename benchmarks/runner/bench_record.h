// Encodes the messages between glgate and glgate-bench. They follow a hello record, and are framed
// like the probe's (probe/protocol.h).
#pragma once

#include "benchmarks/runner/bench_message.h"

namespace glgate {

std::string BenchRequestRecord(const BenchRequest& request);
std::string BenchReplyRecord(const BenchReply& reply);

// Both parse a record that RecordIn returned, and throw InputError.
BenchRequest ParseBenchRequest(std::string_view record);
BenchReply ParseBenchReply(std::string_view record);

}  // namespace glgate
