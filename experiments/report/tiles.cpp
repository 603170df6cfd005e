#include "report/tiles.hpp"

#include <algorithm>
#include <opencv2/imgproc.hpp>
#include <optional>
#include <string>

#include "report/case_renderer.hpp"

namespace rgif::experiments {
namespace {

void show_in_upper_left(const cv::Mat& other, cv::Mat& picture) {
  cv::Mat half = cv::Mat::zeros(picture.size(), CV_8U);
  cv::fillConvexPoly(half, std::vector<cv::Point>{{0, 0}, {picture.cols, 0}, {0, picture.rows}},
                     255);
  other.copyTo(picture, half);
  cv::line(picture, {picture.cols, 0}, {0, picture.rows}, cv::Scalar::all(255),
           1 + picture.cols / 400, cv::LINE_AA);
}

}  // namespace

std::vector<Tile> tiles_of(const Results& results, const Row& row, const View& view,
                           std::vector<ColourBar>& bars) {
  const CaseRenderer renderer(results, row, view);
  const auto render = [&](const std::string& show) {
    const std::optional<ColourBar> bar = renderer.colour_bar(show);
    cv::Mat picture = renderer.render(row, show);
    if (bar && !picture.empty() && std::ranges::count(bars, *bar) == 0) bars.push_back(*bar);
    return picture;
  };
  const cv::Mat picture = render(view.show);
  const cv::Mat other = view.split.empty() ? picture : render(view.split);
  if (picture.empty() || other.empty()) return {};
  Tile whole{picture.clone()};
  if (!view.split.empty()) show_in_upper_left(other, whole.picture);
  if (view.inset) {
    const cv::Rect corner = cv::Rect({}, renderer.input_size()) & cv::Rect({}, picture.size());
    cv::Mat place = whole.picture(corner);
    cv::resize(render("input"), place, corner.size(), 0, 0, cv::INTER_AREA);
    whole.frames.push_back(corner);
  }
  if (!view.zoom) return {whole};
  const cv::Rect detail = renderer.detail();
  if (view.crop) return {{whole.picture(detail)}};
  whole.frames.push_back(detail);
  return {whole, {picture(detail), {{{}, detail.size()}}}};
}

}  // namespace rgif::experiments
