#include "io/text/text_file.h"

#include <gtest/gtest.h>

#include "io/text/errors_for_test.h"

namespace glgate {
namespace {

using std::operator""s;

TEST(DecodeText, GivesTheSameTextForEveryEncoding) {
  for (const std::string& bytes : {"aé\n"s,
                                   "\xEF\xBB\xBF"
                                   "aé\r\n"s,
                                   "a\xE9\r"s,
                                   "\xFF\xFE"
                                   "a\0\xE9\0\r\0\n\0"s,
                                   "\xFE\xFF\0a\0\xE9\0\n"s, "a\0\xE9\0\n\0"s, "\0a\0\xE9\0\n"s,
                                   "\xFF\xFE\0\0a\0\0\0\xE9\0\0\0\n\0\0\0"s}) {
    EXPECT_EQ(DecodeText(bytes, "f"), "aé\n") << testing::PrintToString(bytes);
  }
  EXPECT_EQ(DecodeText("\x80 \x93é\x9F", "f"), "€ “éŸ");
  EXPECT_EQ(DecodeText("\xFF\xFE\x3D\xD8\x00\xDE"s, "f"), "😀");
}

TEST(DecodeText, RefusesBinaryAndTruncatedText) {
  for (const Refusal& refusal : {Refusal{"ab\ncd\0"s, "2", "NUL"},
                                 {"\xFF\xFE"
                                  "a\0\n\0b"s,
                                  "2", "cut short"},
                                 {"\xFF\xFE\x00\xDC"
                                  "a\0"s,
                                  "1", "UTF-16"}}) {
    EXPECT_EQ(Misreported(refusal, [](const std::string& it) { DecodeText(it, "f"); }), "");
  }
}

}  // namespace
}  // namespace glgate
