#include <string>

#include "io/text/encoding.hpp"
#include "io/text/numbers.hpp"
#include "io/text/strings.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

using namespace std::string_literals;

TEST(Encoding, EachFormOfUnicodeGivesTheSameText) {
  // "a", an e with an acute accent, a line end, and U+1F4F7, which UTF-16 writes as a pair.
  for (const std::string& bytes :
       {"a\xC3\xA9\r\n\xF0\x9F\x93\xB7"s, "\xEF\xBB\xBF\x61\xC3\xA9\r\xF0\x9F\x93\xB7"s,
        "\xFF\xFE\x61\0\xE9\0\n\0\x3D\xD8\xF7\xDC"s, "a\0\xE9\0\n\0\x3D\xD8\xF7\xDC"s,
        "\xFE\xFF\0a\0\xE9\0\n\xD8\x3D\xDC\xF7"s, "\0\0\0a\0\0\0\xE9\0\0\0\n\0\x01\xF4\xF7"s,
        "\xFF\xFE\0\0a\0\0\0\xE9\0\0\0\n\0\0\0\xF7\xF4\x01\0"s})
    EXPECT_EQ(decode_text(bytes), "a\xC3\xA9\n\xF0\x9F\x93\xB7");
}

TEST(Encoding, BrokenTextIsNotPassedOn) {
  EXPECT_FALSE(decode_text("\xFF\xFE\x61\0b"s));
  EXPECT_FALSE(decode_text("\xFF\xFE\x61\0\x3D\xD8"s));
  for (const char* bytes : {"caf\xE9", "\xC0\xAF", "\xED\xA0\x80"})
    EXPECT_FALSE(to_utf8(bytes, "UTF-8"));
  EXPECT_EQ(to_utf8("", "UTF-8"), "");
}

TEST(Numbers, TheWholeTextIsOneNumber) {
  EXPECT_EQ(parse_number("+5.2e+02"), 520);
  EXPECT_EQ(parse_number(".inf"), kInfinity);
  for (const char* text : {"", "nan", "1,5", "2x", "0x10", " 1", "++1", "1e999"})
    EXPECT_FALSE(parse_number(text)) << text;
  EXPECT_EQ(parse_integer("-12"), -12);
  EXPECT_EQ(parse_integer("fF", 16), 255);
  for (const char* text : {"", "1.0", "1 ", "99999999999999999999"})
    EXPECT_FALSE(parse_integer(text)) << text;
  EXPECT_EQ(leading_number(" -1,000"), -1);
  EXPECT_FALSE(leading_number("-inf"));
}

TEST(Strings, WordsLieBetweenRunsOfSeparators) {
  EXPECT_THAT(split_words(" a  bc\n"), testing::ElementsAre("a", "bc"));
  EXPECT_TRUE(split_words(",,", ",").empty());
  EXPECT_EQ(trim("  a b\t"), "a b");
  EXPECT_EQ(trim("  "), "");
}

}  // namespace
}  // namespace rgif::test
