#include "analysis/decision.hpp"

#include <algorithm>
#include <boost/math/distributions/students_t.hpp>
#include <cmath>
#include <map>
#include <numeric>

namespace rgif::experiments {
namespace {

/// One pair for each sample: the means over its noise seeds.
std::vector<PairedScore> sample_means(const std::vector<PairedScore>& pairs) {
  std::map<std::string, std::vector<const PairedScore*>> samples;
  for (const PairedScore& pair : pairs) samples[pair.sample].push_back(&pair);
  std::vector<PairedScore> means;
  for (const auto& [name, members] : samples) {
    PairedScore& mean = means.emplace_back(PairedScore{name, 0, 0, true});
    for (const PairedScore* pair : members) {
      mean.subject += pair->subject / static_cast<double>(members.size());
      mean.rival += pair->rival / static_cast<double>(members.size());
      mean.untuned = mean.untuned && pair->untuned;
    }
  }
  return means;
}

/// In the metric's units, or as the logarithm of a ratio.
double gain_of(const PairedScore& pair, const Criterion& criterion) {
  const double sign = criterion.higher_is_better ? 1 : -1;
  if (!criterion.relative) return sign * (pair.subject - pair.rival);
  // The floor keeps the ratio finite where a score is 0.
  const double floor =
      std::max({1e-3 * std::abs(pair.subject), 1e-3 * std::abs(pair.rival), 1e-12});
  // Scores below 0, as a gain in PSNR may be, have no ratio. Their relative difference stands in.
  if (pair.subject < 0 || pair.rival < 0)
    return sign * (pair.subject - pair.rival) /
           std::max(std::abs(pair.subject), std::abs(pair.rival));
  return sign * std::log(std::max(pair.subject, floor) / std::max(pair.rival, floor));
}

/// Turns a mean of `gain_of` into the units of the margins.
double in_margin_units(double gain, const Criterion& criterion) {
  const double sign = criterion.higher_is_better ? 1 : -1;
  return criterion.relative ? 100 * sign * std::expm1(sign * gain) : gain;
}

double average(const std::vector<double>& values) {
  return std::accumulate(values.begin(), values.end(), 0.0) / static_cast<double>(values.size());
}

Interval student_interval(const std::vector<double>& values, double confidence) {
  const auto count = static_cast<double>(values.size());
  const double mean = average(values);
  double squares = 0;
  for (const double value : values) squares += (value - mean) * (value - mean);
  const double t = boost::math::quantile(boost::math::students_t(count - 1), (1 + confidence) / 2);
  const double reach = t * std::sqrt(squares / (count - 1) / count);
  return {mean - reach, mean + reach};
}

bool any_is(const std::vector<Finding>& findings, Finding wanted) {
  return std::ranges::count(findings, wanted) > 0;
}

}  // namespace

Decision decide(const std::vector<PairedScore>& pairs, const Criterion& criterion) {
  const std::vector<PairedScore> samples = sample_means(pairs);
  Decision decision{.samples = static_cast<int>(samples.size())};
  std::vector<double> gains;
  std::vector<double> untuned_gains;
  for (const PairedScore& sample : samples) {
    decision.subject += sample.subject / decision.samples;
    decision.rival += sample.rival / decision.samples;
    gains.push_back(gain_of(sample, criterion));
    decision.won += gains.back() > 0 ? 1 : 0;
    if (sample.untuned) untuned_gains.push_back(gains.back());
  }
  if (gains.empty() || !std::isfinite(average(gains))) return {};
  decision.gain = in_margin_units(average(gains), criterion);
  if (!untuned_gains.empty() && untuned_gains.size() < gains.size())
    decision.untuned_gain = in_margin_units(average(untuned_gains), criterion);
  decision.finding = Finding::kInconclusive;
  if (gains.size() < 2) return decision;

  const auto [low, high] = student_interval(gains, criterion.confidence);
  const Interval interval{in_margin_units(low, criterion), in_margin_units(high, criterion)};
  decision.interval = interval;
  const auto reaches = [&](double gain) {
    return criterion.strict ? gain > criterion.margin : gain >= criterion.margin;
  };
  const bool untuned_reach = reaches(decision.untuned_gain.value_or(decision.gain));
  if (reaches(interval.low) && untuned_reach) decision.finding = Finding::kHolds;
  if (!reaches(interval.high) && !untuned_reach) decision.finding = Finding::kDoesNotHold;
  if (criterion.negligible && std::max(-interval.low, interval.high) <= *criterion.negligible)
    decision.finding = Finding::kNoRealDifference;
  return decision;
}

Finding all_of_these(const std::vector<Finding>& findings) {
  if (findings.empty()) return Finding::kNotMeasured;
  if (const auto ties = std::ranges::count(findings, Finding::kNoRealDifference); ties > 0)
    return ties == std::ssize(findings) ? Finding::kNoRealDifference : Finding::kDoesNotHold;
  for (const Finding worst :
       {Finding::kDoesNotHold, Finding::kNotMeasured, Finding::kInconclusive}) {
    if (any_is(findings, worst)) return worst;
  }
  return Finding::kHolds;
}

Finding at_each_of_these(const std::vector<Finding>& findings) {
  const bool refuted =
      any_is(findings, Finding::kDoesNotHold) || any_is(findings, Finding::kNoRealDifference);
  return refuted && any_is(findings, Finding::kHolds) ? Finding::kHoldsInPart
                                                      : all_of_these(findings);
}

}  // namespace rgif::experiments
