#include "system/escape.hpp"

#include "support.hpp"

namespace rgif::test {
namespace {

using namespace experiments;

TEST(Text, EscapesKeepTextAsText) {
  EXPECT_EQ(escape_html("<b a='1'>&"), "&lt;b a=&#39;1&#39;&gt;&amp;");
  EXPECT_EQ(escape_latex(R"("a" `b` ---x)"), R"({``}a{''} \`{}b\`{} -{}-{}-x)");
  EXPECT_EQ(escape_latex("\\input{a_b}%"), "\\textbackslash{}input\\{a\\_b\\}\\%");
  EXPECT_EQ(escape_markdown("a|*b*<"), "a\\|\\*b\\*&lt;");
  EXPECT_EQ(quote_csv("=SUM(1,\"2\")"), "\"'=SUM(1,\"\"2\"\")\"");
  EXPECT_EQ(quote_csv("-1.5"), "-1.5");
  EXPECT_EQ(quote_shell("it's $x"), "'it'\\''s $x'");
  EXPECT_EQ(quote_gnuplot("it's `x`"), "'it’s `x`'");
}

}  // namespace
}  // namespace rgif::test
