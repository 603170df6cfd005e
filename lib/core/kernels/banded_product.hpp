#pragma once

#include <cstddef>

/// Products with banded matrices, for separable resampling.
namespace rgif::kernels {

/// `out = sum_t weights[t] * rows[t * stride]`, over a `width` that is a multiple of `kBlock`.
void mix_rows(const float* rows, std::ptrdiff_t stride, const float* weights, int taps, int width,
              float* out);

/// `out[i] = sum_t entries[i * taps + t] * in[first[i] + t]`
void gather_band(const float* in, const int* first, const float* entries, int taps, int count,
                 float* out);

/// The same for `blocks` runs of `kBlock` outputs, each run with one `first` and interleaved
/// entries.
void spread_band(const float* in, const int* first, const float* entries, int taps, int blocks,
                 float* out);

}  // namespace rgif::kernels
