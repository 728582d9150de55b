//! Pydantic 1 beside Pydantic 2.
