//! Modules about the running program: `sys`, `warnings`, `functools`, `collections` and the like.
