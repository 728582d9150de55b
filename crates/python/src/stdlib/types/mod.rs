//! Modules that describe types: `typing`, `enum`, `dataclasses` and the like.
