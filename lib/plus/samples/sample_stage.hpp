#pragma once

#include "plus/samples/seeds.hpp"

/// The solve takes every sample for true but for white noise. This stage, at the samples' own size,
/// makes them so: it drops the wrong ones, fills large holes, and levels the noise that they share.
namespace rgif::plus {

/// A scanner that sits apart from the camera sees far points that the camera sees covered. They
/// show as samples with much nearer ones on all sides. Returns `confidence` with 0 for those,
/// unless the guide shows a gap: then they look like other far samples, and unlike the near ones.
/// `nearness` is in proportion to inverse depth; `spacing` is the samples', in pixels.
cv::Mat without_seen_through(const cv::Mat& nearness, const cv::Mat& confidence,
                             const Planes& guide, float spacing);

class SampleStage {
 public:
  static constexpr int kPlanes = 9;  ///< Its memory, in planes of the samples' size.

  SampleStage(cv::Size samples, std::size_t colours);

  /// Sets `seen.outliers`, unless it is given. `guide` is in levels, and has the result's size.
  void judge(Observation& seen, const Planes& guide);
  /// Follows `judge`. The samples and their confidence are then views of this object's planes.
  void clean(Observation& seen, const Schedule& schedule);

 private:
  // The steps of `clean`, in their order.

  /// A matcher's samples are most often wrong in speckles and on the rim of a hole, where its own
  /// tests nearly failed. Takes their confidence away, as far as `seen.outliers` goes. A small
  /// thing stays whole if its seeds agree with all that looks like them.
  void drop_mismatches(Observation& seen) const;

  /// A hole takes the consensus of the planes of the first seeds that sixteen rays from it meet.
  /// The consensus leans to the far side, since what one camera of a pair cannot see is background.
  /// It goes into large holes, and in place of the samples of doubted seeds.
  void fill_from_planes(const Observation& seen);

  /// A robust data term. Each sample becomes the guided weighted median of its neighbours,
  ///
  ///     argmin_u  own |u - y_i| + sum_j likeness_ij |u - y_j + slope . (j - i)|
  ///
  /// in which its own weight falls from that of all others to that of one as `outliers` goes to 1.
  void outvote(const Observation& seen, const Schedule& schedule);

  /// Noise that is shared over a length L averages out only over several L. So the windows' radii
  /// run from about L to 10 L, and a window weighs  radius^3 share^7,  where `share` of it lies on
  /// its plane to within the noise. Wide windows win on a wall, and narrow ones on a bottle.
  void level_waves(const Observation& seen, const Schedule& schedule);

  void set_trust(const cv::Mat& confidence);

  SeedGrid seeds_;
  Planes reduced_guide_;
  const Planes* guide_ = nullptr;
  float tolerance_ = 0;  ///< Depths within this are on one surface.
  Plane depth_;
  Plane filled_;  ///< How far each pixel is a value of `fill_from_planes`, from 0 to 1.
  Plane trust_;
  Plane scratch_;
};

}  // namespace rgif::plus
