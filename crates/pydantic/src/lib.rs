//! What `import pydantic` gives a script.
//!
//! [`modules`] hands the interpreter the modules of a [`Version`], and [`inspect`] shows what the
//! script has defined with them:
//!
//! ```
//! use modelpad_pydantic::{Version, inspect, modules};
//! use modelpad_python::{Interpreter, Options, Program};
//!
//! let source = "from pydantic import BaseModel\nclass Oven(BaseModel, frozen=True):\n    degrees: int";
//! let interpreter = Interpreter::new(Options {
//!     modules: modules(Version::V2),
//!     ..Options::default()
//! });
//! interpreter.run(&Program::compile("oven.py", source)?)?;
//!
//! let oven = inspect::definitions()[0].describe()?;
//! assert_eq!(oven.fields[0].annotation, "int");
//! assert_eq!(oven.config[0].option, "frozen");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod adapters;
mod arguments;
#[cfg(test)]
mod compatibility;
mod compile;
mod config;
mod core;
mod decorators;
mod deferred;
mod deprecated;
mod errors;
mod fields;
mod generics;
pub mod inspect;
mod interpreter;
mod json_schema;
mod model;
mod networks;
mod package;
mod repr;
mod scope;
mod serialization;
mod signature;
mod types;
mod v1;
mod version;
mod warnings;

pub use config::{ConfigOption, OptionKind};
pub use package::{all_modules, modules};
pub use version::Version;
