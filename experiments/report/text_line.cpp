#include "report/text_line.hpp"

#include <fontconfig/fontconfig.h>

#include <memory>
#include <opencv2/freetype.hpp>
#include <opencv2/imgproc.hpp>

#include "rgif/error.hpp"

namespace rgif::experiments {
namespace {

constexpr int kLineHeight = 22;
constexpr int kLetterHeight = 15;
constexpr int kSmallestLetters = 6;
constexpr int kBaseline = 16;
constexpr int kFilled = -1;

/// DejaVu Sans has Latin, Greek and Cyrillic. Where it is missing, Fontconfig picks the nearest.
std::string font_file() {
  using Pattern = std::unique_ptr<FcPattern, void (*)(FcPattern*)>;
  const std::unique_ptr<FcConfig, void (*)(FcConfig*)> fonts(FcInitLoadConfigAndFonts(),
                                                             FcConfigDestroy);
  const Pattern wanted(FcNameParse(reinterpret_cast<const FcChar8*>("DejaVu Sans:scalable=true")),
                       FcPatternDestroy);
  FcConfigSubstitute(fonts.get(), wanted.get(), FcMatchPattern);
  FcDefaultSubstitute(wanted.get());
  FcResult result{};
  const Pattern found(FcFontMatch(fonts.get(), wanted.get(), &result), FcPatternDestroy);
  FcChar8* file = nullptr;
  if (!found || FcPatternGetString(found.get(), FC_FILE, 0, &file) != FcResultMatch)
    throw Error("there is no font for the labels of panels; install fonts-dejavu-core");
  return reinterpret_cast<const char*>(file);
}

cv::freetype::FreeType2& label_font() {
  static const cv::Ptr<cv::freetype::FreeType2> font = [] {
    cv::Ptr<cv::freetype::FreeType2> loaded = cv::freetype::createFreeType2();
    loaded->loadFontData(font_file(), 0);
    return loaded;
  }();
  return *font;
}

}  // namespace

cv::Mat text_line(const std::string& text, int width) {
  cv::freetype::FreeType2& font = label_font();
  int height = kLetterHeight;
  int below = 0;
  // Hinting makes the width no multiple of the height, so each height is tried.
  while (height > kSmallestLetters &&
         font.getTextSize(text, height, kFilled, &below).width > width - 4)
    --height;
  cv::Mat line(kLineHeight, width, CV_8UC3, cv::Scalar::all(255));
  font.putText(line, text, {1, kBaseline}, height, cv::Scalar::all(20), kFilled, cv::LINE_AA, true);
  return line;
}

}  // namespace rgif::experiments
