# Writes the list of catalogue entries, each with a hash of the code that it runs. The run store's
# keys hold these hashes, so an edit reruns the methods that it can affect.
#
# The code is found as the compiler and the linker find it, from the targets' own sources and include
# paths, which the file BUILD sets. A file needs the headers that it includes, and a header needs
# each source that defines something that it declares, whatever the two are called. Object files
# would tell less: one holds a whole batch of sources, and differs from compiler to compiler.
cmake_minimum_required(VERSION 3.22)
include(${BUILD})
file(REAL_PATH ${ROOT} ROOT)

# Sets `result` to the files `first` and all that they need, without passing through any further files named.
function(closure result first)
  set(found ${first})
  set(pending ${first})
  while(pending)
    list(POP_FRONT pending file)
    set(new ${needs_${file}})
    list(REMOVE_ITEM new ${found} ${ARGN})
    list(REMOVE_DUPLICATES new)
    list(APPEND found ${new})
    list(APPEND pending ${new})
  endwhile()
  set(${result} ${found} PARENT_SCOPE)
endfunction()

# Sets `result` to the project's files among `paths`, relative to its root.
function(own_files result)
  set(files)
  foreach(path IN LISTS ARGN)
    if(EXISTS ${path})
      file(REAL_PATH ${path} path)
      file(RELATIVE_PATH file ${ROOT} ${path})
      list(APPEND files ${file})
    endif()
  endforeach()
  list(FILTER files EXCLUDE REGEX "^\\.\\./")
  set(${result} ${files} PARENT_SCOPE)
endfunction()

# Sets `result` to what `text` declares or defines for other files, which clang-format starts in the
# first column. A member goes by its class, and a function as NAME/TYPE, with the type of its first
# parameter to tell overloads apart.
function(names_in result text)
  string(FIND "${text}" "\nnamespace {" start)
  while(start GREATER -1)
    string(SUBSTRING "${text}" 0 ${start} before)
    string(SUBSTRING "${text}" ${start} -1 after)
    string(FIND "${after}" "\n}  // namespace\n" end)
    if(end EQUAL -1)
      break()
    endif()
    string(SUBSTRING "${after}" ${end} -1 after)
    set(text "${before}${after}")
    string(FIND "${text}" "\nnamespace {" start)
  endwhile()
  string(REGEX REPLACE "//[^\n]*|\n(namespace|using) [^\n]*|\\[\\[[a-z_]+\\]\\] |const " "" text "${text}")
  string(REGEX REPLACE "<[^<>\n]*(<[^<>\n]*>[^<>\n]*)*>|\n(class|struct) [A-Za-z]+;" "" text "${text}")
  string(REGEX REPLACE "\n(class|struct) ([A-Za-z0-9]+)" "\n\\2()" text "${text}")
  string(REGEX REPLACE " ?[][;={]" "()" text "${text}")
  string(REGEX MATCHALL "\n([A-Za-z]| +friend )[^\n(]*\\([ \n]*[A-Za-z_0-9:]*" names "${text}")
  list(TRANSFORM names REPLACE "\\([ \n]*" "/")
  list(TRANSFORM names REPLACE "^.*[ \n*&]" "")
  list(TRANSFORM names REPLACE "^([a-z_0-9]+::)+" "")
  list(TRANSFORM names REPLACE "^([A-Za-z0-9]+)::.*" "\\1/")
  list(FILTER names EXCLUDE REGEX "^[A-Z_]*/")  # Macros.
  list(REMOVE_DUPLICATES names)
  set(${result} ${names} PARENT_SCOPE)
endfunction()

# Layout and comments do not count.
function(digest_of result text)
  string(REGEX REPLACE "[ \n]//[^\n]*" "" text "\n${text}")
  string(REGEX REPLACE "[ \t\r\n]" "" text "${text}")
  string(SHA256 digest "${text}")
  set(${result} ${digest} PARENT_SCOPE)
endfunction()

own_files(sources ${SOURCES})
set(files ${sources})
set(pending ${sources})
while(pending)
  list(POP_FRONT pending file)
  file(READ ${ROOT}/${file} text)
  cmake_path(GET file PARENT_PATH folder)
  string(REGEX MATCHALL "#include \"[^\"]+" includes "${text}")
  list(TRANSFORM includes REPLACE "#include \"" "")
  set(candidates)
  foreach(path IN LISTS INCLUDE_PATHS ITEMS ${ROOT}/${folder})
    list(TRANSFORM includes PREPEND ${path}/ OUTPUT_VARIABLE there)
    list(APPEND candidates ${there})
  endforeach()
  own_files(needs_${file} ${candidates})
  foreach(header IN LISTS needs_${file})
    if(NOT header IN_LIST files)
      list(APPEND files ${header})
      list(APPEND pending ${header})
    endif()
  endforeach()
  names_in(names_in_${file} "${text}")
  if(NOT file IN_LIST sources)
    foreach(name IN LISTS names_in_${file})
      string(REGEX REPLACE "/.*" "" bare ${name})
      list(APPEND declaring_${name} ${file})
      list(APPEND declaring_${bare} ${file})
    endforeach()
  endif()
  digest_of(digest_${file} "${text}")
endwhile()

# Before any header needs a source, a source's closure is what it includes.
foreach(source IN LISTS sources)
  closure(included_by_${source} ${source})
endforeach()
set(unplaced ${sources})
foreach(source IN LISTS sources)
  foreach(name IN LISTS names_in_${source})
    # A type may be spelt in two ways, so the name alone has to do where nothing else matches.
    string(REGEX REPLACE "/.*" "" bare ${name})
    foreach(spelling ${name} ${bare})
      set(found FALSE)
      foreach(header IN LISTS declaring_${spelling})
        if(header IN_LIST included_by_${source})
          list(APPEND needs_${header} ${source})
          set(found TRUE)
        endif()
      endforeach()
      if(found)
        list(REMOVE_ITEM unplaced ${source})
        break()
      endif()
    endforeach()
  endforeach()
endforeach()

# Sets `hash_NAME` to the hash of these files. OUTPUT.files lists them.
function(hash_files name)
  set(hashed ${ARGN})
  list(REMOVE_DUPLICATES hashed)
  file(APPEND ${OUTPUT}.files "${name};${hashed}\n")
  foreach(file IN LISTS hashed)
    list(APPEND digests ${digest_${file}})
  endforeach()
  list(SORT digests)
  string(SHA256 hash "${digests}")
  set(hash_${name} ${hash} PARENT_SCOPE)
endfunction()

file(WRITE ${OUTPUT}.files "")
function(hash_closure name first)
  closure(hashed "${first}" ${ARGN})
  hash_files(${name} ${hashed})
  set(hash_${name} ${hash_${name}} PARENT_SCOPE)
endfunction()

# Every job passes through apply.cpp. The pipeline can also call the library's own two methods, but
# a job gives it the entry's. Two tasks have stages of their own, and hashes for them.
set(entry_folder baselines/catalogue/methods/)
set(apply baselines/catalogue/apply.cpp)
set(own_methods lib/include/rgif/minimise.hpp lib/include/rgif/plus.hpp)
# A source that no header leads to could be run by any job.
list(FILTER unplaced EXCLUDE REGEX "^${entry_folder}")
closure(shared "${apply};${unplaced}" ${own_methods}
        lib/include/rgif/enhance.hpp lib/include/rgif/tonemap.hpp)
hash_closure(enhance lib/src/applications/enhance.cpp ${own_methods})
hash_closure(tonemap lib/src/applications/tonemap.cpp ${own_methods})
hash_closure(stream "${apply};${unplaced}")
hash_closure(metrics baselines/metrics/metrics.cpp)
hash_closure(reading lib/src/io/image_io.cpp)

# Sets `result` to the headers that declare a name which the code in `text` uses. Every options
# struct has a fields_of, so that name tells nothing.
function(headers_named result text)
  string(REGEX REPLACE "\"[^\"\n]*\"|//[^\n]*|fields_of" "" text "${text}")
  string(REGEX MATCHALL "[A-Za-z_0-9]+" names "${text}")
  list(REMOVE_DUPLICATES names)
  set(headers)
  foreach(name IN LISTS names)
    list(APPEND headers ${declaring_${name}})
  endforeach()
  set(${result} ${headers} PARENT_SCOPE)
endfunction()

# An entry is hashed as if it had its file to itself: without the other entries there, and without
# the includes that only those use.
function(hash_entry entry file text)
  string(REPLACE "\nMethod ${entry}(" "\nMethod kept(" own "${text}")
  string(REGEX REPLACE "\nMethod [A-Za-z_0-9]+_entry\\([^\n]*(\n+ [^\n]*)*(\n})?" "" own "${own}")
  headers_named(foreign "${text}")
  headers_named(named "${own}")
  list(REMOVE_ITEM foreign "" ${named})
  list(REMOVE_ITEM needs_${file} "" ${foreign})
  string(REGEX REPLACE "#include \"[^\n]*" "" own "${own}")
  digest_of(digest_${file} "${own}")
  closure(hashed ${file})
  hash_files(${entry} ${hashed} ${shared})
  set(hash_${entry} ${hash_${entry}} PARENT_SCOPE)
endfunction()

list(FILTER sources INCLUDE REGEX "^${entry_folder}")
foreach(file IN LISTS sources)
  file(READ ${ROOT}/${file} text)
  string(REGEX MATCHALL "\nMethod [A-Za-z_0-9]+_entry\\(" names "${text}")
  list(TRANSFORM names REPLACE "\nMethod |\\(" "")
  if(NOT names)  # It is laid out in some other way, and goes by the file's name.
    cmake_path(GET file STEM stem)
    set(names ${stem}_entry)
  endif()
  foreach(name IN LISTS names)
    hash_entry(${name} ${file} "${text}")
    string(APPEND declarations "namespace methods { Method ${name}(); }\n")
    string(APPEND entries "  {methods::${name}, \"${hash_${name}}\"},\n")
  endforeach()
endforeach()

file(WRITE ${OUTPUT} "#include \"catalogue/method_index.hpp\"
namespace rgif::experiments {
${declarations}
std::vector<IndexedMethod> method_index() { return {\n${entries}}; }
CodeHashes code_hashes() {
  return {\"${hash_enhance}\", \"${hash_tonemap}\", \"${hash_metrics}\", \"${hash_reading}\",
          \"${hash_stream}\"};
}
}
")

# The build runs this again when any file that it has read changes.
list(TRANSFORM files PREPEND ${ROOT}/)
string(REGEX REPLACE "([ #])" "\\\\\\1" rule "${OUTPUT}:;${files}")
string(REPLACE ";" " " rule "${rule}")
file(WRITE ${OUTPUT}.d "${rule}\n")
