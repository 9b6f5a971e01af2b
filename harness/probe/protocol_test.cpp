#include "probe/protocol.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include "base/diagnostic.h"

namespace glgate {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(Protocol, RecordsSurviveALaunchersBanner) {
  const Reply reply{.outcome = {Verdict::kFail, "8191", "8192", "two\nlines", {8191}}};
  const std::string line = "board:/ $ " + ReplyRecord(reply);
  EXPECT_EQ(line.find('\n'), line.size() - 1);
  EXPECT_EQ(ParseReply(*RecordIn(line)).outcome, reply.outcome);
  EXPECT_EQ(RecordIn("Welcome to the board"), std::nullopt);
}

TEST(Protocol, AProbeCannotWaiveATest) {
  EXPECT_THROW(ParseReply(R"({"facts": {}, "outcome": {"verdict": "waived", "value": []}})"),
               InputError);
}

TEST(Protocol, TheVersionCountsAndNotTheRelease) {
  EXPECT_EQ(ParseHello(*RecordIn(HelloRecord())).protocol, kProtocol);
  EXPECT_EQ(ParseHello(R"({"probe": "0.1.0"})").protocol, 1);
  EXPECT_EQ(ParseHello(R"({"probe": "9.0.0", "protocol": 9, "oldest_protocol": 2})").protocol, 9);
}

TEST(Protocol, SaysWhichSideToUpdate) {
  EXPECT_THAT([] { ParseHello(R"({"probe": "0.0.1"})"); },
              ThrowsMessage<InputError>(HasSubstr("update the probe")));
  EXPECT_THAT([] { ParseHello(R"({"probe": "9.0.0", "protocol": 9, "oldest_protocol": 8})"); },
              ThrowsMessage<InputError>(HasSubstr("update glgate")));
  EXPECT_THAT(CannotAskText({"0.1.0", 1, 1}), HasSubstr("update the probe"));
  EXPECT_THAT(CannotAskText({"9.0.0", 9, 1}), HasSubstr("update glgate"));
}

TEST(Protocol, EveryCapabilityCanBeAskedForInEveryVersion) {
  for (int protocol = kOldestProtocol; protocol <= kProtocol; ++protocol) {
    for (const Capability& capability : AllCapabilities()) {
      const std::string record =
          RequestRecord({AskToRead(ContextKind::kGles, capability)}, protocol);
      EXPECT_EQ(record.find(R"("read")") == std::string::npos, protocol == 1) << record;
      const Question question = ParseRequest(*RecordIn(record)).value().question;
      EXPECT_EQ(question.step, Step::kRead);
      EXPECT_EQ(question.name, capability.name);
    }
  }
}

TEST(Protocol, AQuestionThatTheProbeDoesNotKnowIsUnknownAndNoFailure) {
  EXPECT_FALSE(ParseRequest(R"({"step": "of a later release"})").has_value());
  const std::string current = ReplyRecord(CannotAskReply());
  for (
      const Reply& reply :
      {ParseReply(*RecordIn(current)),
       ParseReply(
           R"({"facts": {}, "fault": {"verdict": "fail", "reason": "the probe does not know this limit"}})",
           1)}) {
    EXPECT_EQ(reply.no_answer.value().verdict, Verdict::kUnknown);
    EXPECT_EQ(reply.no_answer.value().cause, NoAnswer::Cause::kProbeCannotAsk);
  }
}

}  // namespace
}  // namespace glgate
