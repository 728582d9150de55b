//! What `import pydantic` gives a script.

mod adapters;
mod compile;
mod core;
mod json_schema;
mod networks;
mod serialization;
mod types;
mod v1;
