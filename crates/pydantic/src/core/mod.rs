//! The `pydantic_core` package.
