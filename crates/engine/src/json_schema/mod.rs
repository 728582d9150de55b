//! JSON Schema from a core schema.
