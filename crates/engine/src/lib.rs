//! Pydantic's core schema, validators, serializers and JSON Schema.
