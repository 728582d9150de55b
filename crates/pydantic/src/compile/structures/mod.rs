//! The schemas of things with named parts: models, dataclasses, typed dicts, named tuples, calls.

pub(super) mod calls;
pub(super) mod dataclass_fields;
pub(super) mod dataclasses;
mod decorated;
mod fields;
mod models;
pub(super) mod named_tuples;
mod typed_dicts;

use modelpad_value::{Class, Dict, Result, Value};

use super::compiler::Compiler;
use crate::config::Config;
use crate::errors::undefined_if_name_error;

/// The annotations written in the body of this very class.
fn own_annotations(class: &Class) -> Option<Dict> {
    class.dict().get_name("__annotations__")?.as_dict().cloned()
}

/// The `__pydantic_config__` of the first of some classes that has one.
fn declared_config<'a>(classes: impl IntoIterator<Item = &'a Class>) -> Result<Option<Config>> {
    let mut classes = classes.into_iter();
    match classes.find_map(|class| class.dict().get_name("__pydantic_config__")) {
        None | Some(Value::None) => Ok(None),
        Some(Value::Dict(config)) => Config::new(config).map(Some),
        Some(other) => Config::prepare(&other).map(Some),
    }
}

impl Compiler {
    /// The evaluated annotations of a class and its bases.
    fn type_hints(&self, class: &Class) -> Result<Dict> {
        let hints = Dict::new();
        for base in class.mro().rev() {
            let Some(annotations) = own_annotations(base) else {
                continue;
            };
            let scope = self.scope.inside(base);
            for (name, annotation) in annotations.names() {
                let hint = scope.eval(&annotation).map_err(undefined_if_name_error)?;
                hints.set_name(&name, hint);
            }
        }
        Ok(hints)
    }
}
