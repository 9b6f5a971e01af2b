#pragma once

#include "benchmarks/families/bench_target.h"
#include "benchmarks/families/row.h"

namespace glgate {

using SendReply = std::function<void(const BenchReply&)>;

// Takes one repetition of each row with Google Benchmark. Says which row it is about to enter, so
// that a crash can be laid at its door, and sends each row when it is done or left out.
void MeasureRows(const BenchTarget& target, const Rows& rows, const SendReply& send);

}  // namespace glgate
