#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/kernels/taps.hpp"
#include "rgif/limits.hpp"

/// The weights and the values of the model's two terms, at one estimate `u`.
namespace rgif::kernels {

/// One value for each channel. The usual counts are compile-time constants, which keeps the values
/// in registers; a count of 0 stands for any other.
template <int Count, class Value>
using PerChannel = std::array<Value, Count == 0 ? kMaxSharedChannels : Count>;

/// The robust weight 2^(rate * sum over channels of difference^2), with a rate that is one number,
/// times a per-pixel factor if there is a map.
struct Rate {
  float rate = 0;
  const Plane* map = nullptr;
};

/// With Z = scale * omega * confidence * d (eq. 9), sets `mass = sum_j Z_ij` and
/// `residual = sum_j Z_ij (f_j - u_i)`.
struct DataTerm {
  const Planes& estimate;
  const Planes& target;     ///< `kOutsideGuide` in the margin.
  const Plane& confidence;  ///< Empty stands for 1.
  const Window& window;
  float scale;
  Rate rate;
};

/// `inliers` needs a rate map. It is set to sum_j Z_ij (1 + t_ij), t = difference^2 / (2
/// lambda_i^2).
void weigh_data(const DataTerm& term, Plane& mass, Planes& residual, Plane* inliers);

/// With S = scale * omega_g * s (eq. 9), stores the weights, and adds `sum_j S_ij` to `degree` and
/// `sum_j S_ij (u_j - u_i)` to `residual`, before S is rounded for storage.
struct SmoothnessTerm {
  const Planes& estimate;
  const Planes& guide;    ///< Scaled so that its weight is 2^(-sum of squared differences).
  std::vector<Tap> taps;  ///< The forward half of the window, times the scale.
  Rate rate;
};

/// The planes that the smoothness kernel adds to.
struct SmoothnessSums {
  Plane* degree;
  PerChannel<0, Plane*> residual;
  Plane* inliers;
};

/// Row `y`'s pairs, added to the sums of both of their pixels. With a rate map, s_ij is the sum of
/// the weights at lambda_i and lambda_j, and `inliers`, if given, gains sum_j scale * omega_g *
/// s_ij(lambda_i) (1 + t_ij).
void weigh_smoothness(const SmoothnessTerm& term, int y, const SmoothnessSums& sums,
                      std::uint32_t* weights);

/// sum_i sum_j weight_ij * phi(|a_i - b_j|^2), with phi the exponential error norm (eq. 4) and
/// weight_ij = omega_ij * confidence_j * guide weight. Either of the last two may be absent.
struct Penalty {
  const Planes& a;
  const Planes& b;
  const Window& window;
  Rate rate;
  const Plane* confidence = nullptr;
  const Planes* guide = nullptr;
};

double total_penalty(const Penalty& penalty);

}  // namespace rgif::kernels
