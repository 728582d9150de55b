//! Pydantic 1 validation.
