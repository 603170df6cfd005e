title: A time-of-flight camera
datasets: [tofmark]
factors: [1]
methods:
  - nearest
  - linear
  - {method: jbu, tuned: jbu-tofmark}
  - {method: wls, tuned: wls-tofmark}
  - {label: "TGV, published images", manifest: published-tgv}
  - {label: "SD filter, published images", manifest: published-sd-filter}
  - rgif-plus-fast
  - rgif-plus
tables:
  - {name: errors, title: Errors on tofmark, metric: [bad_13, mae_rounded]}
panels:
  - {name: scenes, title: The three scenes, columns: [guide, truth, "SD filter, published images", rgif-plus]}
