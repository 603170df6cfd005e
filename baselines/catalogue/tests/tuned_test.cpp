#include "catalogue/tuned.hpp"

#include "catalogue/text/bundled.hpp"
#include "catalogue/text/yaml.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

TEST(TunedFiles, AnyTextReadsBackAsItWas) {
  for (const char* text :
       {"a, b", "x: y", "#1", "", "null", "it's \"so\"", "[1]", "a}", " a", "*"}) {
    const Tuning tuning{{.settings = {{"mode", text}, {"a: b", "1"}}}};
    EXPECT_EQ(parse_tuning(Yaml::parse(tuning_text(tuning), "t.yaml")).at(0).settings,
              tuning[0].settings);
  }
}

TEST(TunedFiles, NumbersAndWordsStayUnquoted) {
  const Tuning tuning{
      {.factor = 4, .settings = {{"a", "-1e-05"}, {"b", "true"}, {"c", "eigen-cg"}}}};
  EXPECT_EQ(tuning_text(tuning),
            "- {task: upsample, factor: 4, set: {a: -1e-05, b: true, c: eigen-cg}}\n");
  const std::string name = "configs/methods/defaults.yaml";
  EXPECT_EQ(tunings_text(parse_tunings(Yaml::bundled(name))), bundled_files().at(name));
}

}  // namespace
}  // namespace rgif::test
