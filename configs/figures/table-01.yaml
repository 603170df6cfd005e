title: "Table 1. The parameters of each application"
note: These are read from the library's presets. A dash is a parameter that has no effect there.
rows:
  - - {table: presets}
