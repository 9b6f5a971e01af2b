// What passes between glgate and a probe: lines of JSON behind a marker, since a launcher may
// print lines of its own.
#pragma once

#include "io/tree/node.h"
#include "model/probe_message.h"

namespace glgate {

// The argument that makes a probe answer requests from stdin.
inline constexpr char kServeArgument[] = "--serve";

inline constexpr std::size_t kMaxRecordBytes = 8 << 20;

// The protocol's version goes up when a record changes so that an older reader would misread it. A
// new capability, case or step is no such change: a probe says when it does not know one.
//   1  Release 0.1. Its hello has no number. It has a step for each sort of capability.
//   2  One step reads any capability, and a question that the probe does not know has a typed
//      answer. The hello may be answered with variables (probe/greeting.h).
inline constexpr int kProtocol = 2;
inline constexpr int kOldestProtocol = 1;

// What a probe says of itself in its first record.
struct Hello {
  std::string release;
  int protocol = kProtocol;
  int oldest_protocol = kOldestProtocol;
};

// Each record is a whole line.
std::string RecordOf(const Node& node);
std::string HelloRecord();
std::string VariablesRecord(const std::map<std::string, std::string>& variables);
std::string RequestRecord(const Request& request, int protocol = kProtocol);
std::string ReplyRecord(const Reply& reply);

// The record in a line. Nothing for a line that something else printed.
std::optional<std::string_view> RecordIn(std::string_view line);

// These four take what RecordIn gave, and throw InputError.
// Also throws if the two sides have no protocol in common, and then says which one to update.
Hello ParseHello(std::string_view record);
// Nothing for a record of another kind.
std::optional<std::map<std::string, std::string>> ParseVariables(std::string_view record);
// Nothing for a step that this release does not have.
std::optional<Request> ParseRequest(std::string_view record);
Reply ParseReply(std::string_view record, int protocol = kProtocol);

// A probe's answer to a question that it does not know.
Reply CannotAskReply();

// Why a probe could not answer such a question, and which side to update.
std::string CannotAskText(const Hello& probe);

// "read limit GL_MAX_SAMPLES", "open context".
std::string StepText(const Question& question);

}  // namespace glgate
