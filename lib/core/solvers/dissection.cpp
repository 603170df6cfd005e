#include "core/solvers/dissection.hpp"

#include <algorithm>
#include <array>
#include <optional>

namespace rgif {
namespace {

/// Two halves, and the strip that keeps them apart; nothing if the region is too small to cut.
std::optional<std::array<cv::Rect, 3>> cut(const cv::Rect& region, int reach) {
  const auto [x, y, width, height] = region;
  const int length = std::max(width, height);
  // Halves that are much thinner than the strip would save less than they add in supernodes.
  if (reach == 0 || length < reach + 2 + reach / 2) return std::nullopt;
  const int first = (length - reach) / 2;
  const int second = length - reach - first;
  if (width >= height)
    return {{{{x, y, first, height},
              {x + first + reach, y, second, height},
              {x + first, y, reach, height}}}};
  return {{{{x, y, width, first},
            {x, y + first + reach, width, second},
            {x, y + first, width, reach}}}};
}

void append_order(const cv::Rect& region, int width, int reach, std::vector<long>& order) {
  cv::Rect last = region;
  if (const auto parts = cut(region, reach)) {
    append_order((*parts)[0], width, reach, order);
    append_order((*parts)[1], width, reach, order);
    last = (*parts)[2];
  }
  for (int y = last.y; y < last.br().y; ++y) {
    for (int x = last.x; x < last.br().x; ++x) order.push_back(long{y} * width + x);
  }
}

double entries_within(const cv::Rect& region, cv::Size size, int reach) {
  if (reach == 0) return region.area();
  const cv::Rect surroundings =
      (region - cv::Point(reach, reach) + cv::Size(2 * reach, 2 * reach)) & cv::Rect({}, size);
  const auto parts = cut(region, reach);
  // A strip is one dense block, coupled to itself and to the ring around its region.
  const double own = parts ? (*parts)[2].area() : region.area();
  const double block = own * (own + surroundings.area() - region.area());
  if (!parts) return block;
  // Away from the image's border both halves cost the same, which keeps the estimate instant.
  const bool interior = surroundings.size() == region.size() + cv::Size(2 * reach, 2 * reach);
  const double second = entries_within((*parts)[1], size, reach);
  return block + second + (interior ? second : entries_within((*parts)[0], size, reach));
}

}  // namespace

std::vector<long> dissection_order(cv::Size size, int reach) {
  std::vector<long> order;
  append_order({{}, size}, size.width, reach, order);
  return order;
}

double factor_entries(cv::Size size, int reach) { return entries_within({{}, size}, size, reach); }

}  // namespace rgif
