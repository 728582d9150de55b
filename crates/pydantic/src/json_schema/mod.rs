//! The `pydantic.json_schema` module.
