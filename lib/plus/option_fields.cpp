#include "plus/option_fields.hpp"

namespace rgif {

Fields fields_of(PlusOptions& options) {
  Fields fields{
      choice_field("sampling", options.sampling, kSamplingNames,
                   "how each sample was made; default auto"),
      choice_field("edges", options.edges, kEdgesNames, "sharp is for point clouds; default soft"),
      choice_field("quantity", options.quantity, kQuantityNames,
                   "distance is solved in inverse depth; default auto"),
      {"smoothness", &options.smoothness, 0, 1000, "factor on the weight of smoothness"},
      {"plane_scales", &options.plane_scales, 0, 6, "window sizes of the plane fit"},
      flag_field("fit_samples", options.fit_samples, "fit the samples, not their enlargement"),
      flag_field("detect_points", options.detect_points, "false makes sampling=auto mean area"),
      flag_field("anneal", options.anneal, "sharpen the penalty step by step"),
      flag_field("test_guide", options.test_guide,
                 "trust the guide as far as it predicts the samples"),
      flag_field("vary_noise", options.vary_noise, "let the noise vary with distance"),
      flag_field("inverse_depth", options.inverse_depth,
                 "solve a sensor's own distances in inverse depth"),
      flag_field("drop_occluded", options.drop_occluded,
                 "drop scattered points seen through a nearer object")};
  for (const PlusFinding& finding : kPlusFindings)
    fields.push_back(
        {finding.name, &(options.*finding.given), finding.low, finding.high, finding.help});
  return fields;
}

}  // namespace rgif
