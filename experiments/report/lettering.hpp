#pragma once

#include <cairo.h>

#include <memory>
#include <opencv2/core.hpp>
#include <string>

#include "catalogue/text/words.hpp"

struct _PangoLayout;  // NOLINT(bugprone-reserved-identifier): Pango's own name.

/// Text in any script, by Pango, which finds a font for each letter.
namespace rgif::experiments {

using Canvas = std::unique_ptr<cairo_t, void (*)(cairo_t*)>;

/// A canvas that only remembers what is drawn on it.
Canvas recording_canvas();

struct TextStyle {
  double size = 8;    ///< In the canvas's units.
  double width = -1;  ///< At which lines break; below 0, they do not.
  bool centred = false;
  const char* family = "DejaVu Sans";
};

class Lettering {
 public:
  Lettering(const std::string& text, const TextStyle& style);

  [[nodiscard]] cv::Size2d size() const;
  void draw(cairo_t* canvas, cv::Point2d top_left) const;
  /// Adds its letters' outlines to the canvas's path, with the origin where the baseline starts.
  void outline(cairo_t* canvas) const;

 private:
  std::unique_ptr<_PangoLayout, void (*)(void*)> layout_;
};

/// Each letter's bytes, with its accent where Unicode joins the two. Bytes that are not UTF-8, as a
/// file's name may have, become U+FFFD, and control characters spaces.
Names letters_of(const std::string& text);

/// The text with each letter that no installed font has written as its number: "[U+13000]".
std::string with_drawable_letters(const std::string& text);

}  // namespace rgif::experiments
