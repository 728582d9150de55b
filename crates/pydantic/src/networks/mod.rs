//! The `pydantic.networks` module.
