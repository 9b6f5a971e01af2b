#include "base/diagnostic.h"
#include "benchmarks/runner/bench_record.h"
#include "fuzz.h"
#include "probe/protocol.h"

namespace glgate {

void Fuzz(std::string_view input) {
  const std::string_view record = RecordIn(input).value_or(input);
  ErrorList refusals;
  refusals.Try([&] { ParseHello(record); });
  refusals.Try([&] { RequestRecord(ParseRequest(record).value_or(Request{})); });
  refusals.Try([&] { ParseBenchRequest(record); });
  refusals.Try([&] { ParseBenchReply(record); });
  const std::string line = ReplyRecord(ParseReply(record));
  Require(line.find('\n') == line.size() - 1);
}

}  // namespace glgate
