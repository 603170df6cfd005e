#include "report/panel.hpp"

#include <opencv2/imgproc.hpp>

#include "core/prepare/holes.hpp"
#include "core/prepare/resample.hpp"
#include "rgif/prepare.hpp"
#include "rgif/preview.hpp"
#include "rgif/tonemap.hpp"

namespace rgif::experiments {
namespace {

cv::Mat colour_bytes(const cv::Mat& normalised) {
  std::vector<cv::Mat> channels;
  cv::split(normalised, channels);
  if (channels.size() < 3) channels.assign(3, cv::Mat(channels[0]));
  channels.resize(3);
  cv::Mat picture;
  cv::merge(channels, picture);
  picture.convertTo(picture, CV_8U);
  return picture;
}

/// Radiance as a plain display would show it: exposed for its mean, with gamma 2.2.
cv::Mat linear_exposure(const cv::Mat& radiance) {
  cv::Mat values = usable_radiance(radiance);
  cv::pow(values * (0.25 / cv::mean(values.reshape(1))[0]), 1 / 2.2, values);
  return values * 255;
}

constexpr int kTileWidth = 400;
constexpr int kGap = 6;
constexpr int kLineHeight = 22;
constexpr std::size_t kMostCases = 12;

cv::Mat white(int height, int width) { return {height, width, CV_8UC3, cv::Scalar::all(255)}; }

cv::Mat text_line(const std::string& text, int width) {
  constexpr int kFont = cv::FONT_HERSHEY_SIMPLEX;
  cv::Mat line = white(kLineHeight, width);
  const double scale = std::min(
      0.52, (width - 4.0) / std::max(1, cv::getTextSize(text, kFont, 1, 1, nullptr).width));
  cv::putText(line, text, {1, kLineHeight - 6}, kFont, scale, cv::Scalar::all(20), 1, cv::LINE_AA);
  return line;
}

/// Joins pictures of any sizes, downwards or to the right, on white.
cv::Mat joined(const std::vector<cv::Mat>& parts, bool downwards, int gap) {
  cv::Rect whole;
  std::vector<cv::Rect> places;
  for (const cv::Mat& part : parts) {
    const int spacing = places.empty() ? 0 : gap;
    places.emplace_back(
        downwards ? cv::Point(0, whole.height + spacing) : cv::Point(whole.width + spacing, 0),
        part.size());
    whole |= places.back();
  }
  cv::Mat picture = white(whole.height, whole.width);
  for (std::size_t i = 0; i < parts.size(); ++i) parts[i].copyTo(picture(places[i]));
  return picture;
}

cv::Mat scaled_to(const cv::Mat& picture, int width) {
  cv::Mat scaled;
  const cv::Size size(width,
                      std::clamp(cvRound(1.0 * width * picture.rows / picture.cols), 1, 4 * width));
  cv::resize(picture, scaled, size, 0, 0,
             width < picture.cols ? cv::INTER_AREA : cv::INTER_NEAREST);
  return scaled;
}

/// The whole picture with the detail framed, above the detail; or one of the two.
cv::Mat tile_of(const cv::Mat& picture, const PanelSpec& spec, const std::string& scene) {
  if (!spec.zoom.contains(scene)) return scaled_to(picture, kTileWidth);
  const cv::Vec3d zoom = spec.zoom.at(scene);
  const int width = std::max(1, cvRound(zoom[2] * picture.cols));
  const int height = std::clamp(cvRound(width * (spec.crop ? 0.8 : 0.55)), 1, picture.rows);
  const cv::Rect detail(
      std::clamp(cvRound(zoom[0] * picture.cols) - width / 2, 0, picture.cols - width),
      std::clamp(cvRound(zoom[1] * picture.rows) - height / 2, 0, picture.rows - height), width,
      height);
  cv::Mat inset = scaled_to(picture(detail), kTileWidth);
  if (spec.crop) return inset;
  const cv::Scalar frame(0, 94, 213);
  const double scale = 1.0 * kTileWidth / picture.cols;
  cv::Mat whole = scaled_to(picture, kTileWidth);
  cv::rectangle(whole, detail.tl() * scale, detail.br() * scale, frame, 2);
  cv::rectangle(inset, cv::Rect({}, inset.size()), frame, 2);
  return joined({whole, inset}, true, 2);
}

std::string caption_of(const Row& row, const PanelColumn& column, Task task) {
  if (column.method.empty()) return column.show;
  std::string caption = row.shown("variant");
  if (column.show != "output")
    caption += ": " + (column.show == "data_view" ? "what its data term sees" : column.show);
  const std::string score = chief_score(row, task);
  return contains({"output", "error"}, column.show) && !score.empty() ? caption + ", " + score
                                                                      : caption;
}

cv::Mat colour_bar(const std::string& title, double top) {
  cv::Mat_<float> ramp(14, kTileWidth);
  for (int x = 0; x < ramp.cols; ++x) ramp.col(x).setTo(top * x / (ramp.cols - 1));
  std::vector<cv::Mat> ticks;
  ticks.reserve(5);
  for (int tick = 0; tick <= 4; ++tick)
    ticks.push_back(text_line(fmt::format("|{:g}", top * tick / 4), kTileWidth / 4));
  return joined({text_line(title, kTileWidth), heat_picture(ramp, top), joined(ticks, false, 0)},
                true, 0);
}

std::vector<cv::Mat> tiles_of_case(const Results& results, const PanelSpec& spec,
                                   const Rows& rows) {
  const CaseRenderer renderer(results, *rows.front(), spec.error_max, spec.shaded);
  std::vector<cv::Mat> tiles;
  for (const PanelColumn& column : spec.columns) {
    for (const Row* row : column.method.empty()
                              ? Rows{rows.front()}
                              : select(rows, Selection("method", {column.method}))) {
      const cv::Mat picture = renderer.render(*row, column.show);
      if (picture.empty()) continue;
      tiles.push_back(
          joined({text_line(caption_of(*row, column, results.presentation.task), kTileWidth),
                  tile_of(picture, spec, row->field("scene"))},
                 true, 0));
    }
  }
  return tiles;
}

}  // namespace

fs::path panel_path(const Results& results, const PanelSpec& spec) {
  const Rows rows = results.select(spec.where);
  const bool ours = std::ranges::all_of(rows, [](const Row* row) { return row->job.synthetic; });
  return results.folder / (ours ? "figures" : "pictures") / (spec.name + ".png");
}

cv::Mat draw_panel(const Results& results, const PanelSpec& spec) {
  std::vector<Rows> cases = results.stored_cases(spec.where);
  if (cases.size() > kMostCases) {
    fmt::print(stderr, "warning: the panel {} shows the first {} of {} cases; narrow its 'where'\n",
               spec.name, kMostCases, cases.size());
    cases.resize(kMostCases);
  }
  std::vector<cv::Mat> lines;
  for (const Rows& rows : cases) {
    const std::vector<cv::Mat> tiles = tiles_of_case(results, spec, rows);
    if (tiles.empty()) continue;
    const std::ptrdiff_t per_row =
        spec.per_row > 0 ? spec.per_row : std::min<std::ptrdiff_t>(std::ssize(tiles), 8);
    lines.push_back(text_line("[" + case_label(*rows.front()) + "]", kTileWidth));
    for (std::ptrdiff_t first = 0; first < std::ssize(tiles); first += per_row) {
      lines.push_back(joined(
          {tiles.begin() + first, tiles.begin() + std::min(std::ssize(tiles), first + per_row)},
          false, kGap));
    }
  }
  if (lines.empty()) return {};
  const auto shows = [&](const std::string& kind) {
    return std::ranges::count(spec.columns, kind, &PanelColumn::show) > 0;
  };
  if (shows("error")) lines.push_back(colour_bar("absolute error", spec.error_max));
  if (shows("bandwidth")) lines.push_back(colour_bar("bandwidth lambda", kBandwidthTop));
  cv::Mat panel = joined(lines, true, 2);
  cv::copyMakeBorder(panel, panel, kGap, kGap, kGap, kGap, cv::BORDER_CONSTANT,
                     cv::Scalar::all(255));
  return panel;
}

cv::Mat heat_picture(const cv::Mat& values, double top) {
  cv::Mat picture;
  values.convertTo(picture, CV_8U, 255 / top);
  cv::applyColorMap(picture, picture, cv::COLORMAP_MAGMA);
  return picture;
}

CaseRenderer::CaseRenderer(const Results& results, const Row& any_row, double error_max,
                           bool shaded)
    : store_(results.store),
      task_(results.presentation.task),
      error_max_(error_max),
      shaded_(shaded),
      frames_{.count = static_cast<int>(parse_number(any_row.field("frames")).value_or(1))},
      input_(last_frame(any_row.job.input)),
      guide_(last_frame(any_row.job.guide)),
      truth_(frames_.count == 1 ? store_.image(any_row.job.truth) : cv::Mat()),
      size_((guide_.empty() ? input_ : guide_).size()),
      range_(task_ == Task::kTonemap ? Range{0, 1} : picture_range(input_)) {
  if (task_ != Task::kUpsample) return;
  const cv::Mat depth = single_channel_depth(truth_.empty() ? input_ : truth_);
  range_ = robust_range(depth, known_mask(depth, {0}));
}

cv::Mat CaseRenderer::last_frame(const std::string& digest) const {
  const cv::Mat image = store_.image(digest);
  return image.empty() ? image : frames_.at(image, frames_.count - 1);
}

cv::Mat CaseRenderer::depth_picture(const cv::Mat& depth) const {
  if (shaded_ && task_ == Task::kUpsample) {
    const cv::Mat values = single_channel_depth(depth);
    return resize_nearest(shaded_surface(values, known_mask(values, {0}), range_), size_);
  }
  cv::Mat picture = colour_bytes(range_.normalise(depth));
  cv::applyColorMap(picture, picture, cv::COLORMAP_VIRIDIS);
  if (task_ == Task::kUpsample) picture.setTo(0, ~known_mask(depth, {0}));
  return picture.size() == size_ ? picture : resize_nearest(picture, size_);
}

cv::Mat CaseRenderer::error_picture(const cv::Mat& result) const {
  if (truth_.empty()) return {};
  const bool depth = task_ == Task::kUpsample;
  cv::Mat error;
  cv::subtract(depth ? single_channel_depth(result) : result, truth_, error, {}, CV_32F);
  cv::transform(cv::abs(error), error,
                cv::Mat(1, error.channels(), CV_32F, cv::Scalar(1.0 / error.channels())));
  return heat_picture(
      error.setTo(0, ~known_mask(truth_, depth ? std::vector{0.0} : std::vector<double>())),
      error_max_);
}

cv::Mat CaseRenderer::render(const Row& row, const std::string& show) const {
  cv::Mat image = show == "input" ? input_ : show == "guide" ? guide_ : truth_;
  if (!contains({"input", "guide", "truth"}, show)) {
    if (row.record.is_null()) return {};
    image = last_frame(row.record.at("images").value(show == "error" ? "output" : show, ""));
  }
  if (image.empty()) return {};
  if (show == "error") return error_picture(image);
  if (show == "bandwidth") return heat_picture(image, kBandwidthTop);
  if (show == "guide") return colour_bytes(normalised_guide(image));
  if (show == "input" && task_ == Task::kTonemap) return colour_bytes(linear_exposure(image));
  // False colour shows the small steps of a one-channel result that grey would hide.
  if (task_ == Task::kUpsample || (task_ == Task::kFilter && image.channels() == 1))
    return depth_picture(image);
  return colour_bytes(range_.normalise(image));
}

}  // namespace rgif::experiments
