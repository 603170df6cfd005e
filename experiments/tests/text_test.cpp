#include "support.hpp"
#include "text/escape.hpp"
#include "text/yaml.hpp"

namespace rgif::test {
namespace {

using namespace experiments;

TEST(Text, EscapesKeepTextAsText) {
  EXPECT_EQ(escape_html("<b a='1'>&"), "&lt;b a=&#39;1&#39;&gt;&amp;");
  EXPECT_EQ(escape_latex("\\input{a_b}%"), "\\textbackslash{}input\\{a\\_b\\}\\%");
  EXPECT_EQ(escape_markdown("a|*b*<"), "a\\|\\*b\\*&lt;");
  EXPECT_EQ(quote_csv("=SUM(1,\"2\")"), "\"'=SUM(1,\"\"2\"\")\"");
  EXPECT_EQ(quote_csv("-1.5"), "-1.5");
  EXPECT_EQ(quote_shell("it's $x"), "'it'\\''s $x'");
  EXPECT_EQ(quote_gnuplot("it's `x`"), "'it’s `x`'");
}

TEST(Text, NumbersAndAmountsOfMemory) {
  EXPECT_EQ(parse_number(".inf"), kInfinity);
  for (const char* text : {"", "nan", "1,5", "2x", "0x10"})
    EXPECT_FALSE(parse_number(text)) << text;
  EXPECT_EQ(parse_bytes("1.5GB"), 1'500'000'000);
  EXPECT_EQ(parse_bytes("2 MiB"), 2 * 1024 * 1024);
  for (const char* text : {"lots", "2KM", "-1G", "0"})
    EXPECT_THAT([&] { parse_bytes(text); }, rejects("2GB")) << text;
}

TEST(Yaml, ErrorsGiveTheLineAndASuggestion) {
  const auto check = [](const std::string& text) {
    return [text] { Yaml::parse(text, "a.yaml").allow({"methods", "factors"}); };
  };
  EXPECT_THAT(check("factors: 1\nmethdos: 2"),
              rejects("a.yaml:2: unknown key 'methdos'; did you mean 'methods'?"));
  EXPECT_THAT(check("factors: 1\nfactors: 2"), rejects("a.yaml:2: 'factors' is given twice"));
  EXPECT_THAT(check("factors: 1\n---\nmethods: 2"), rejects("a.yaml:2: a second YAML document"));
  EXPECT_THAT(check("caf\xE9: 1"), rejects("UTF-8"));
  EXPECT_THAT(check("factors: " + std::string(5000, '[')), rejects("nested"));
  EXPECT_THAT(check("# nothing"), rejects("empty"));
  EXPECT_THAT(check("# old Mac\rfactors: 1\rx: 2"), rejects("a.yaml:3: unknown key"));
  EXPECT_THAT(check("factors:\u00a01\nmethods: 2"), rejects("no-break"));
}

}  // namespace
}  // namespace rgif::test
