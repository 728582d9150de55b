//! The `pydantic.types` module.
