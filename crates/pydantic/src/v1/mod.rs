//! Pydantic 1.
