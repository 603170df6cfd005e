# Writes the list of catalogue entries, each with a hash of the code that it can run. The run
# store's keys hold these hashes. No C++ is parsed: the entries' names come from their objects'
# symbols, and what a file includes comes from the compiler.
#
# An entry's hash covers its own files, and whole targets: those of the pipeline, and any other
# part of the library from which its own files include a header.
cmake_minimum_required(VERSION 3.22)
include(${BUILD})
set(entry_folder ${ROOT}/baselines/catalogue/methods)

function(files_in result)
  list(TRANSFORM ARGN APPEND "/*pp" OUTPUT_VARIABLE patterns)
  list(TRANSFORM patterns PREPEND "${ROOT}/")
  file(GLOB_RECURSE files ${patterns})
  list(FILTER files EXCLUDE REGEX "/(tests|fuzz)/[^/]*$")
  set(${result} ${files} PARENT_SCOPE)
endfunction()

foreach(part core plus depth io recording)
  files_in(files_of_${part} lib/${part})
  list(APPEND files_of_${part} ${PUBLIC_HEADERS_${part}})
endforeach()
files_in(own_files baselines/catalogue/methods baselines/rivals)
files_in(catalogue baselines/catalogue)
list(REMOVE_ITEM catalogue ${own_files})
files_in(parsing lib/io/text)  # Parameters are read with it.
set(pipeline ${files_of_core} ${files_of_depth} ${parsing} ${catalogue})

# Sets `result` to the project's headers that a source includes, directly or not.
function(headers_of result source)
  get_property(headers GLOBAL PROPERTY headers_of_${source})
  if(NOT headers)
    # Other projects' headers are left unfound, which makes this quick.
    execute_process(
      COMMAND ${COMPILER} -MM -MG -MT rule -nostdinc -I${ROOT}/lib/include -I${ROOT}/lib
              -I${ROOT}/baselines ${source}
      OUTPUT_VARIABLE rule COMMAND_ERROR_IS_FATAL ANY)
    string(REPLACE "\\\n" " " rule "${rule}")
    separate_arguments(words UNIX_COMMAND "${rule}")
    foreach(word IN LISTS words)
      if(IS_ABSOLUTE ${word})
        cmake_path(NORMAL_PATH word)
        list(APPEND headers ${word})
      endif()
    endforeach()
    set_property(GLOBAL PROPERTY headers_of_${source} ${headers})
  endif()
  set(${result} ${headers} PARENT_SCOPE)
endfunction()

# Sets `result` to all that these sources can run. Among the entries and the rivals, a header
# brings the source of its name. In the library it brings its whole part, and the parts below that.
function(code_behind result)
  set(pending ${ARGN})
  set(found ${pending})
  while(pending)
    list(POP_FRONT pending source)
    headers_of(headers ${source})
    list(REMOVE_ITEM headers ${found})
    foreach(header IN LISTS headers)
      cmake_path(REPLACE_EXTENSION header .cpp OUTPUT_VARIABLE its_source)
      if(its_source IN_LIST own_files AND NOT its_source IN_LIST found)
        list(APPEND pending ${its_source})
        list(APPEND found ${its_source})
      endif()
      list(APPEND found ${header})
    endforeach()
  endwhile()
  set(linked ${pipeline})
  list(REMOVE_ITEM found ${pipeline})
  set(below)
  foreach(part plus depth io recording)
    list(APPEND below ${files_of_${part}})
    set(elsewhere ${found})
    list(REMOVE_ITEM elsewhere ${files_of_${part}})
    if(NOT elsewhere STREQUAL found)
      list(APPEND linked ${below})
    endif()
  endforeach()
  set(${result} ${found} ${linked} PARENT_SCOPE)
endfunction()

# Sets `result` to a hash of the files' names and bytes, and lists them in OUTPUT.files.
function(hash_of result name)
  set(files ${ARGN})
  list(REMOVE_DUPLICATES files)
  list(SORT files)
  set(digests)
  foreach(file IN LISTS files)
    file(SHA256 ${file} digest)
    list(APPEND digests ${digest})
  endforeach()
  string(REPLACE "${ROOT}/" "" files "${files}")
  file(APPEND ${OUTPUT}.files "${name};${files}\n")
  string(SHA256 hash "${files};${digests}")
  set(${result} ${hash} PARENT_SCOPE)
endfunction()

# An entry is a function NAME_entry() that other files can call.
execute_process(COMMAND ${NM} --demangle --defined-only --extern-only ${ENTRY_OBJECTS}
                OUTPUT_VARIABLE symbols COMMAND_ERROR_IS_FATAL ANY)
string(REGEX MATCHALL " T rgif::[A-Za-z0-9_:]+_entry\\(\\)\n" entries "${symbols}")
list(TRANSFORM entries REPLACE " T (.*)\\(\\)\n" "\\1")
list(SORT entries)

# A source that is named after no entry and no header might serve any method.
set(sources ${own_files})
list(FILTER sources INCLUDE REGEX "\\.cpp$")
set(unclaimed)
foreach(source IN LISTS sources)
  cmake_path(GET source STEM name)
  cmake_path(REPLACE_EXTENSION source .hpp OUTPUT_VARIABLE header)
  string(FIND "${entries};" "::${name}_entry;" named)
  if(NOT EXISTS ${header} AND NOT (source STREQUAL "${entry_folder}/${name}.cpp" AND named GREATER -1))
    list(APPEND unclaimed ${source})
  endif()
endforeach()

file(REMOVE ${OUTPUT}.files)
foreach(entry IN LISTS entries)
  string(FIND ${entry} "::" end REVERSE)
  string(SUBSTRING ${entry} 0 ${end} namespace)
  string(REPLACE "${namespace}::" "" function ${entry})
  string(REGEX REPLACE "_entry$" ".cpp" file ${entry_folder}/${function})
  if(NOT EXISTS ${file})
    file(GLOB_RECURSE file ${entry_folder}/*.cpp)  # It may be in any of them.
  endif()
  code_behind(files ${file} ${unclaimed})
  hash_of(hash ${function} ${files})
  string(APPEND declarations "namespace ${namespace} { Method ${function}(); }\n")
  string(APPEND rows "    {::${entry}, \"${hash}\"},\n")
endforeach()

files_in(metrics experiments/metrics)
files_in(datasets experiments/datasets)
hash_of(metrics_hash metrics ${metrics} ${files_of_core})
hash_of(reading_hash reading ${files_of_io} ${files_of_core})
# Inputs are also made with a rival's interpolation, and with the metric of flatness.
file(GLOB interpolation ${ROOT}/baselines/rivals/interpolation.?pp)
hash_of(datasets_hash datasets ${datasets} ${interpolation} ${metrics} ${files_of_io} ${files_of_core})
hash_of(recording_hash recording ${files_of_recording} ${files_of_io})

file(WRITE ${OUTPUT} "#include \"catalogue/method_index.hpp\"
${declarations}
std::vector<rgif::IndexedMethod> rgif::catalogue::method_index() {
  return {\n${rows}  };
}
rgif::CodeHashes rgif::catalogue::code_hashes() {
  return {.metrics = \"${metrics_hash}\",
          .reading = \"${reading_hash}\",
          .datasets = \"${datasets_hash}\",
          .recording = \"${recording_hash}\"};
}
")
