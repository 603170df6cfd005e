# Writes the list of catalogue entries, each with a hash of the code that it runs: its own file,
# the project headers that it includes, their source files, and so on. The run store's keys hold
# these hashes, so an edit reruns the methods that it can affect. Layout and comments do not count.
cmake_minimum_required(VERSION 3.22)

file(GLOB_RECURSE library_sources ${ROOT}/lib/src/*.cpp)

# Sets `digest_<file>` and `needs_<file>`, as global properties.
function(scan file)
  file(READ ${file} text)
  string(REGEX MATCHALL "#include \"[^\"]+\\.hpp\"" includes "${text}")
  set(needs)
  foreach(include IN LISTS includes)
    string(REGEX REPLACE "#include \"(.+)\\.hpp\"" "\\1" stem "${include}")
    foreach(folder lib/include lib/src . baselines)
      foreach(extension hpp cpp)
        cmake_path(SET candidate NORMALIZE ${ROOT}/${folder}/${stem}.${extension})
        if(EXISTS ${candidate})
          list(APPEND needs ${candidate})
        endif()
      endforeach()
    endforeach()
    if(stem MATCHES "^rgif(/.+)")  # A public header's source is in one of the library's folders.
      set(sources ${library_sources})
      list(FILTER sources INCLUDE REGEX "${CMAKE_MATCH_1}\\.cpp$")
      list(APPEND needs ${sources})
    endif()
  endforeach()
  string(REGEX REPLACE "[ \n]//[^\n]*" "" text "\n${text}")
  string(REGEX REPLACE "[ \t\r\n]" "" text "${text}")
  string(SHA256 digest "${text}")
  set_property(GLOBAL PROPERTY digest_${file} ${digest})
  set_property(GLOBAL APPEND PROPERTY scanned_files ${file})
  set_property(GLOBAL PROPERTY needs_${file} ${needs})
endfunction()

# Hashes `first` with all that it needs, and any further files alone.
function(hash_code result first)
  set(pending ${first})
  set(seen)
  set(digests)
  while(pending OR ARGN)
    set(follow TRUE)
    list(POP_FRONT pending file)
    if(NOT file)
      list(POP_FRONT ARGN file)
      set(follow FALSE)
    endif()
    if(NOT file IN_LIST seen)
      list(APPEND seen ${file})
      get_property(scanned GLOBAL PROPERTY digest_${file} SET)
      if(NOT scanned)
        scan(${file})
      endif()
      get_property(digest GLOBAL PROPERTY digest_${file})
      get_property(needs GLOBAL PROPERTY needs_${file})
      list(APPEND digests ${digest})
      if(follow)
        list(APPEND pending ${needs})
      endif()
    endif()
  endwhile()
  list(SORT digests)
  string(SHA256 hash "${digests}")
  set(${result} ${hash} PARENT_SCOPE)
endfunction()

# Every job passes through these. What they include would tie each method to all the others.
file(GLOB shared ${ROOT}/baselines/catalogue/apply.cpp ${ROOT}/lib/src/depth/depth.cpp
     ${ROOT}/lib/src/depth/measured.cpp)
file(GLOB methods ${ROOT}/baselines/catalogue/methods/*.cpp)
foreach(file IN LISTS methods)
  get_filename_component(name ${file} NAME_WE)
  hash_code(hash ${file} ${shared})
  string(APPEND declarations "namespace methods { Method ${name}_entry(); }\n")
  string(APPEND entries "  {methods::${name}_entry, \"${hash}\"},\n")
endforeach()
foreach(part enhance tonemap)
  hash_code(${part} ${ROOT}/lib/src/applications/${part}.cpp)
endforeach()
hash_code(metrics ${ROOT}/baselines/metrics/metrics.cpp)
file(GLOB formats ${ROOT}/lib/src/io/*)  # The decoders share a header, which leads to none of them.
hash_code(reading ${ROOT}/lib/src/io/image_io.cpp ${formats})

# An edit to a hashed file that the build does not watch would leave a stale hash in the keys.
get_property(scanned GLOBAL PROPERTY scanned_files)
file(WRITE ${OUTPUT}.files "${scanned}")
get_filename_component(folder ${OUTPUT} DIRECTORY)
if(EXISTS ${folder}/hashed_files.txt)
  file(READ ${folder}/hashed_files.txt watched)
  string(STRIP "${watched}" watched)
  list(REMOVE_ITEM scanned ${watched})
  if(scanned)
    message(FATAL_ERROR "Add to `hashed` in baselines/CMakeLists.txt: ${scanned}")
  endif()
endif()

file(WRITE ${OUTPUT} "#include \"catalogue/method_index.hpp\"
namespace rgif::experiments {
${declarations}
std::vector<IndexedMethod> method_index() { return {\n${entries}}; }
CodeHashes code_hashes() { return {\"${enhance}\", \"${tonemap}\", \"${metrics}\", \"${reading}\"}; }
}
")
