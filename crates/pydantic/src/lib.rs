//! What `import pydantic` gives a script.

mod adapters;
mod compile;
mod config;
mod core;
mod json_schema;
mod networks;
mod serialization;
mod types;
mod v1;
mod version;

pub use config::{ConfigOption, OptionKind};
pub use version::Version;
