# Compiles FILES into the programs, so that they run anywhere with their configs and manifests.
foreach(file IN LISTS FILES)
  file(RELATIVE_PATH name ${ROOT} ${file})
  file(READ ${file} bytes HEX)
  string(REGEX REPLACE "(..)" "\\\\x\\1" bytes "${bytes}")
  string(APPEND entries "  {\"${name}\", \"${bytes}\"},\n")
endforeach()
file(WRITE ${OUTPUT} "#include \"catalogue/text/bundled.hpp\"
const rgif::BundledFiles& rgif::catalogue::bundled_files() {
  static const BundledFiles files{\n${entries}};
  return files;
}
")
