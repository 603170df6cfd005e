#include "catalogue/configured_method.hpp"

#include <fmt/format.h>
#include <algorithm>
#include <new>
#include <utility>

#include "catalogue/catalogue.hpp"
#include "catalogue/tuned.hpp"
#include "catalogue/tuned_for.hpp"
#include "core/pipeline/named_values.hpp"
#include "core/prepare/guide_alignment.hpp"
#include "rgif/units.hpp"

namespace rgif {
inline namespace catalogue {
namespace {

/// An entry that is only a function.
class FunctionAlgorithm final : public Algorithm {
 public:
  FunctionAlgorithm(const Method& method, Setup setup)
      : method_(method), setup_(std::move(setup)) {}

  MethodResult run(const Prepared& input, int layer) override {
    MethodResult result;
    result.image = method_.run({setup_, input, layer, result.summary});
    return result;
  }

 private:
  const Method& method_;
  Setup setup_;
};

std::string commonest_class(const std::vector<RunSummary>& frames) {
  return std::string(std::ranges::max(kInputClassNames, {}, [&](std::string_view name) {
    return std::ranges::count_if(frames, [&](const RunSummary& frame) {
      return value_text(frame.findings.at(kTunedFor)) == name;
    });
  }));
}

}  // namespace

void require_takes_initial(const Method& method, Task task, const Abilities& abilities) {
  if (!abilities.takes_initial)
    reject("method {} takes no first estimate; use rgif, or leave it out", method.name);
  if (facts_of(task).guide == GuideUse::kNone)
    reject("{} takes no first estimate; filter, upsample and denoise do", name_of(task));
}

ConfiguredMethod::ConfiguredMethod(const Method& method, Task task, Settings settings,
                                   Controls controls)
    : method_(&method), task_(task), given_(std::move(settings)), controls_(std::move(controls)) {
  set_up();
  if (!controls_.initial.empty()) require_takes_initial(method, task, abilities());
}

bool ConfiguredMethod::follows() const { return follows_input(*method_, task_, given_); }

Settings ConfiguredMethod::chosen() const {
  return follows() ? overlay(given_, {{kTunedFor, std::string(name_of(class_))}}) : given_;
}

void ConfiguredMethod::set_up() {
  complete_ = complete_settings(*method_, task_, factor_, chosen());
  const Setup setup{task_, Values(complete_), factor_, controls_};
  algorithm_ =
      method_->make ? method_->make(setup) : std::make_unique<FunctionAlgorithm>(*method_, setup);
}

void ConfiguredMethod::follow(const Prepared& input) {
  const InputClass kind = follows() ? classify(input) : class_;
  if (input.factor() == factor_ && kind == class_) return;
  factor_ = input.factor();
  class_ = kind;
  set_up();
}

Abilities ConfiguredMethod::abilities() const {
  Abilities abilities = algorithm_->abilities();
  abilities.settles = abilities.settles || follows();
  return abilities;
}

void ConfiguredMethod::add_values_in_force(NamedValues& parameters) const {
  const Values values(complete_);
  for (const auto& [name, text] : complete_) {
    const Parameter& parameter = find_parameter(*method_, name);
    if (parameter.dropped) continue;
    if (parameter.type == Parameter::Type::kChoice) {
      parameters.emplace(name, text);
    } else if (parameter.type == Parameter::Type::kFlag) {
      parameters.emplace(name, values.flag(name));
    } else {
      parameters.emplace(name, values.real(name));
    }
  }
}

MethodResult ConfiguredMethod::run(const Prepared& input, int layer) {
  follow(input);
  const cv::Mat& target = input.problem.target;
  MethodResult result;
  try {
    result = algorithm_->run(input, layer);
  } catch (const cv::Exception& error) {
    if (error.code == cv::Error::StsNoMem) throw std::bad_alloc();
    throw Error(fmt::format(
        "method {} cannot work on {} x {} pixels of {} channels with these parameters: {}; "
        "try another method. OpenCV says: {}",
        method_->name, target.cols, target.rows, target.channels(), settings_text(complete_),
        error.err));
  }
  const cv::Mat& image = result.image;
  if (image.size() != target.size() || image.type() != target.type() || !all_finite(image)) {
    throw Error(fmt::format(
        "method {} did not give a finite image of the right size with these parameters: {}",
        method_->name, settings_text(complete_)));
  }

  add_values_in_force(result.summary.parameters);
  if (task_ == Task::kUpsample) result.summary.findings.merge(values_of(input.alignment));
  std::vector<std::string>& warnings = result.summary.remarks.warnings;
  for (const Parameter& parameter : method_->parameters) {
    if (parameter.dropped && given_.contains(parameter.name)) {
      warnings.push_back(fmt::format("method {} does not use {} any more; leave it out",
                                     method_->name, parameter.name));
    }
  }
  if (controls_.cloud && !abilities().sharp_edges) {
    warnings.push_back(
        fmt::format("method {} has no sharp edges here, so the cloud has points between surfaces; "
                    "use rgif-plus with edges=sharp",
                    method_->name));
  }
  return result;
}

RunSummary ConfiguredMethod::inspect(const Prepared& frame) {
  follow(frame);
  RunSummary summary = algorithm_->inspect(frame);
  if (follows()) summary.findings[kTunedFor] = std::string(name_of(class_));
  return summary;
}

NamedValues ConfiguredMethod::settle(const std::vector<RunSummary>& frames) {
  NamedValues findings = algorithm_->settle(frames);
  const bool followed = follows();
  if (followed) findings[kTunedFor] = commonest_class(frames);
  // Findings are parameters, and as such they outlast a change of factor.
  for (const auto& [name, value] : findings) given_[name] = value_text(value);
  complete_ = complete_settings(*method_, task_, factor_, given_);
  if (followed) set_up();
  return findings;
}

cv::Mat ConfiguredMethod::map_tones(const cv::Mat& radiance, double exposure, double saturation) {
  return algorithm_->map_tones(radiance, exposure, saturation);
}

std::string ConfiguredMethod::identity() const {
  return fmt::format("{} {}\n{}\n{}", method_->name, method_->code_hash,
                     settings_text(checked_settings(*method_, given_)),
                     tuning_text(bundled_tuning(method_->name)));
}

}  // namespace catalogue
}  // namespace rgif
