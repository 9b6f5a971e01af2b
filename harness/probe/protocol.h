// What passes between glgate and a probe: lines of JSON behind a marker, since a launcher may
// print lines of its own.
#pragma once

#include "io/tree/node.h"
#include "model/probe_message.h"

namespace glgate {

// The argument that makes a probe answer requests from stdin.
inline constexpr char kServeArgument[] = "--serve";

inline constexpr std::size_t kMaxRecordBytes = 8 << 20;

// A probe's first record. Only a probe of the same release is sure to have the same cases.
std::string HelloRecord();

// Each record is a whole line.
std::string RecordOf(const Node& node);
std::string RequestRecord(const Request& request);
std::string ReplyRecord(const Reply& reply);

// The record in a line; nothing for a line of someone else's.
std::optional<std::string_view> RecordIn(std::string_view line);

// These three take what RecordIn gave, and throw InputError.
void CheckHello(std::string_view record);
Request ParseRequest(std::string_view record);
Reply ParseReply(std::string_view record);

}  // namespace glgate
