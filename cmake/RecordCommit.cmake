# Records the commit that is being built. Changed results and docs do not make it "modified".
execute_process(COMMAND git -C ${ROOT} rev-parse --short=12 HEAD
                OUTPUT_VARIABLE commit OUTPUT_STRIP_TRAILING_WHITESPACE ERROR_QUIET RESULT_VARIABLE failed)
execute_process(COMMAND git -C ${ROOT} status --porcelain -- lib baselines experiments tools configs
                OUTPUT_VARIABLE changes ERROR_QUIET)
if(failed)
  set(commit unknown)
elseif(changes)
  string(APPEND commit -modified)
endif()
file(CONFIGURE OUTPUT ${OUTPUT} CONTENT
     "namespace rgif::experiments { const char* built_commit() { return \"${commit}\"; } }\n")
