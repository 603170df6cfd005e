#include "report/decision.hpp"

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

double gain_of(const PairedScore& pair, const Criterion& criterion) {
  const double gain = (pair.rival - pair.subject) * (criterion.higher_is_better ? -1 : 1);
  // The floors keep the percentage finite against a rival that scores 0.
  const double whole = std::max({std::abs(pair.rival), 1e-3 * std::abs(pair.subject), 1e-12});
  return criterion.relative ? 100 * gain / whole : gain;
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
  return std::find(findings.begin(), findings.end(), wanted) != findings.end();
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
    if (sample.untuned) untuned_gains.push_back(gains.back());
  }
  if (gains.empty() || !std::isfinite(average(gains))) return {};
  decision.gain = average(gains);
  if (!untuned_gains.empty() && untuned_gains.size() < gains.size())
    decision.untuned_gain = average(untuned_gains);
  decision.finding = Finding::kInconclusive;
  if (gains.size() < 2) return decision;

  const Interval interval = student_interval(gains, criterion.confidence);
  decision.interval = interval;
  const auto reaches = [&](double gain) {
    return criterion.strict ? gain > criterion.margin : gain >= criterion.margin;
  };
  const bool untuned_reach = reaches(decision.untuned_gain.value_or(decision.gain));
  if (reaches(interval.low) && untuned_reach) decision.finding = Finding::kHolds;
  if (!reaches(interval.high) && !untuned_reach) decision.finding = Finding::kDoesNotHold;
  return decision;
}

Finding all_of_these(const std::vector<Finding>& findings) {
  if (findings.empty()) return Finding::kNotMeasured;
  for (const Finding worst :
       {Finding::kDoesNotHold, Finding::kNotMeasured, Finding::kInconclusive}) {
    if (any_is(findings, worst)) return worst;
  }
  return Finding::kHolds;
}

Finding at_each_of_these(const std::vector<Finding>& findings) {
  return any_is(findings, Finding::kHolds) && any_is(findings, Finding::kDoesNotHold)
             ? Finding::kHoldsInPart
             : all_of_these(findings);
}

}  // namespace rgif::experiments
