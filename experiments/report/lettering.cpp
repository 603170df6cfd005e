#include "report/lettering.hpp"

#include <fmt/format.h>
#include <pango/pangocairo.h>

namespace rgif::experiments {
namespace {

/// Without hinting, text keeps its shape at any scale.
PangoContext* text_context() {
  static PangoContext* const context = [] {
    PangoContext* made = pango_font_map_create_context(pango_cairo_font_map_get_default());
    cairo_font_options_t* options = cairo_font_options_create();
    cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
    cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
    cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
    pango_cairo_context_set_font_options(made, options);
    cairo_font_options_destroy(options);
    pango_context_set_round_glyph_positions(made, FALSE);
    return made;
  }();
  return context;
}

PangoLayout* new_layout(const std::string& text, const TextStyle& style) {
  PangoLayout* layout = pango_layout_new(text_context());
  PangoFontDescription* font = pango_font_description_new();
  pango_font_description_set_family(font, style.family);
  pango_font_description_set_absolute_size(font, style.size * PANGO_SCALE);
  pango_layout_set_font_description(layout, font);
  pango_font_description_free(font);
  pango_layout_set_width(layout, style.width < 0 ? -1 : pango_units_from_double(style.width));
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_alignment(layout, style.centred ? PANGO_ALIGN_CENTER : PANGO_ALIGN_LEFT);
  pango_layout_set_text(layout, text.c_str(), -1);
  return layout;
}

bool has_font(const std::string& letter) {
  const std::unique_ptr<PangoLayout, void (*)(void*)> layout(new_layout(letter, {}),
                                                             g_object_unref);
  return pango_layout_get_unknown_glyphs_count(layout.get()) == 0;
}

}  // namespace

Canvas recording_canvas() {
  cairo_surface_t* surface = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, nullptr);
  Canvas canvas(cairo_create(surface), cairo_destroy);
  cairo_surface_destroy(surface);
  return canvas;
}

Lettering::Lettering(const std::string& text, const TextStyle& style)
    : layout_(new_layout(with_drawable_letters(text), style), g_object_unref) {}

cv::Size2d Lettering::size() const {
  int width = 0;
  int height = 0;
  pango_layout_get_size(layout_.get(), &width, &height);
  return {pango_units_to_double(width), pango_units_to_double(height)};
}

void Lettering::draw(cairo_t* canvas, cv::Point2d top_left) const {
  cairo_move_to(canvas, top_left.x, top_left.y);
  pango_cairo_show_layout(canvas, layout_.get());
  cairo_new_path(canvas);
}

void Lettering::outline(cairo_t* canvas) const {
  cairo_move_to(canvas, 0, -pango_units_to_double(pango_layout_get_baseline(layout_.get())));
  pango_cairo_layout_path(canvas, layout_.get());
}

Names letters_of(const std::string& text) {
  using Owned = std::unique_ptr<char, void (*)(void*)>;
  const Owned valid(g_utf8_make_valid(text.c_str(), -1), g_free);
  const Owned composed(g_utf8_normalize(valid.get(), -1, G_NORMALIZE_NFC), g_free);
  Names letters;
  for (char* at = composed.get(); *at != 0; at = g_utf8_next_char(at)) {
    const bool control = g_unichar_iscntrl(g_utf8_get_char(at)) != 0;
    letters.push_back(control ? " " : std::string(at, g_utf8_next_char(at)));
  }
  return letters;
}

std::string with_drawable_letters(const std::string& text) {
  std::string drawable;
  for (const std::string& letter : letters_of(text))
    drawable += letter.size() == 1 || has_font(letter)
                    ? letter
                    : fmt::format("[U+{:04X}]", g_utf8_get_char(letter.c_str()));
  return drawable;
}

}  // namespace rgif::experiments
