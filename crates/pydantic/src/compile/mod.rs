//! Annotations, fields and decorators to a core schema.
