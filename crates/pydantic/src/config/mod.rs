//! Config: the tables of options, and the settings in force for one class.

mod option;
mod v1_options;
mod v2_options;

pub use option::{ConfigOption, OptionKind};
