//! `TypeAdapter`, `validate_call` and `pydantic.dataclasses`.
