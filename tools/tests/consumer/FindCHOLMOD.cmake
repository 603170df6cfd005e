# Many projects have such a module, and most define variables but no target. rgif must not use it.
set(CHOLMOD_FOUND TRUE)
set(CHOLMOD_LIBRARIES cholmod)
