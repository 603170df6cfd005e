#include "catalogue/text/words.hpp"
#include "catalogue/text/yaml.hpp"
#include "support.hpp"

namespace rgif::test {
namespace {

TEST(Text, AMistypedKeyGetsTheFewNearestOfManyNames) {
  EXPECT_EQ(suggestion("alhpa", {"beta", "alpha"}),
            "did you mean 'alpha'? The choices are beta, alpha");
  EXPECT_EQ(suggestion("radius", {"beta", "alpha"}), "the choices are beta, alpha");
  Names many{"sampling", "samples"};
  for (int i = 0; i < 700; ++i) many.push_back(fmt::format("fitted_{}", i));
  EXPECT_THAT(
      suggestion("samplng", many),
      testing::StartsWith(
          "did you mean 'sampling'? The nearest of the 702 choices are sampling, samples, "));
  for (const char* given : {"samplng", "zzz", ""}) EXPECT_LT(suggestion(given, many).size(), 150);
}

TEST(Text, AmountsOfMemory) {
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

auto parsing(const std::string& text) {
  return [text] { return Yaml::parse(text, "a.yaml").entries(); };
}

std::string utf16(const std::string& ascii, bool big_endian = false) {
  std::string bytes = big_endian ? "\xFE\xFF" : "\xFF\xFE";
  for (const char letter : ascii)
    bytes += big_endian ? std::string{0, letter} : std::string{letter, 0};
  return bytes;
}

TEST(Yaml, NothingIsSwallowed) {
  for (const char* text :
       {"a: 1\nb: \"open\nc: 2\n", "a: 1\nb: &x 'it''s\n", "a: 1\nb: \"open\nc: 2\"\n",
        "a: 1\nb: \"open\nc: \"closed\"\n", "a:\n  - b: \"open\n    c: d\"\n"}) {
    EXPECT_THAT(parsing(text), rejects("a.yaml:2: the quote that opens here")) << text;
    EXPECT_THAT(parsing(utf16(text)), rejects("a.yaml:2: the quote")) << text;
  }
  EXPECT_THAT(parsing("a: 1\n...\nb: 2\n"), rejects("a.yaml:3: a second YAML document"));
  EXPECT_THAT(parsing(utf16("a: 1\n---\nb: 2\n", true)), rejects("a.yaml:2: a second"));
  EXPECT_THAT(parsing("{a: 1}\n, b: 2\n"), rejects("a.yaml:2: a stray comma"));
  EXPECT_THAT(parsing(utf16("a: 1") + "x"), rejects("not valid UTF-16"));
}

TEST(Yaml, SoundFilesStaySound) {
  for (const std::string& text :
       {std::string("---\na: \"x\n  y: z\"\n...\n# The end.\n"), std::string("a: 'x y: z'\n---\n"),
        std::string("\xEF\xBB\xBF# caf\xC3\xA9 \"\na: >-\n  x\n  y: z"), utf16("a: 'x y: z'"),
        utf16("a: 'x y: z'", true).substr(2)})
    EXPECT_EQ(Yaml::parse(text, "a.yaml")["a"].text(), "x y: z");
}

TEST(Yaml, MergeKeysYieldToOwnKeysAndToEarlierMaps) {
  const Yaml map = Yaml::parse(
      "a: &a {x: 1, y: 1}\nb: &b {<<: *a, y: 2, z: 2}\nc: {<<: [*b, *a], z: 3}", "a.yaml")["c"];
  EXPECT_EQ(map["x"].text() + map["y"].text() + map["z"].text(), "123");
  EXPECT_EQ(map.entries().size(), 3);
  EXPECT_FALSE(map["w"]);
  EXPECT_THAT([&] { map.allow({"y", "z"}); }, rejects("a.yaml:1: unknown key 'x'"));
  EXPECT_THAT(parsing("&a {<<: *a}"), rejects("merges itself"));
  EXPECT_THAT(parsing("<<: 3"), rejects("must be a map"));
}

TEST(Yaml, ValuesAreCheckedByKind) {
  const Yaml map = Yaml::parse("{n: 2.5, list: [a, b], none: , name: ../x, on: Yes}", "a.yaml");
  EXPECT_EQ(map["n"].number(0, 3), 2.5);
  EXPECT_TRUE(map["on"].flag());
  EXPECT_EQ(map["list"].texts(), (Names{"a", "b"}));
  EXPECT_THAT([&] { return map["n"].number(0, 2); }, rejects("from 0 to 2"));
  EXPECT_THAT([&] { return map["n"].integer(0, 3); }, rejects("whole number"));
  EXPECT_THAT([&] { return map["n"].integer(7, 9); }, rejects("a whole number from 7 to 9"));
  EXPECT_THAT([&] { return map["n"].flag(); }, rejects("true or false"));
  EXPECT_THAT([&] { return map["list"].text(); }, rejects("one plain value"));
  EXPECT_THAT([&] { return map["none"].text(); }, rejects("has no value"));
  EXPECT_THAT([&] { return map["absent"].some_items(); }, rejects("missing"));
  EXPECT_THAT([&] { return map["name"].plain_name(); }, rejects("names a file"));
}

}  // namespace
}  // namespace rgif::test
