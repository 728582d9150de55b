//! Config: the tables of options, and the settings in force for one class.

mod declared;
mod module;
mod option;
mod resolved;
mod v1_options;
mod v2_options;

pub(crate) use declared::{CLASS_CONFIG_DEPRECATED, ModelConfig};
pub(crate) use module::MODULE;
pub use option::{ConfigOption, OptionKind};
pub(crate) use resolved::{Config, default_of};
