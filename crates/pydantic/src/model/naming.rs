//! The checks on the name of a field.

use modelpad_python::types::dataclasses;
use modelpad_value::exception::ATTRIBUTE_ERROR;
use modelpad_value::{Class, Result, Str, Value, value_error};

use super::{MODEL_METACLASS, Model};
use crate::config::Config;
use crate::warnings::user_warning;

const PROTECTED_BY_DEFAULT: [&str; 2] = ["model_validate", "model_dump"];

/// `getattr(class, name, None)` for a public name.
pub(super) fn class_attribute(class: &Class, name: &Str) -> Result<Option<Value>> {
    if !class.metaclass().is(&MODEL_METACLASS) {
        return Value::from(class).attr_opt(name);
    }
    // The metaclass's `__getattr__` knows private names only, so it need not be made to raise.
    match Value::from(class).generic_attr(name) {
        Err(error) if error.is_a(&ATTRIBUTE_ERROR) => Ok(None),
        outcome => outcome,
    }
}

impl Model {
    pub(super) fn check_protected_namespaces(&self, name: &Str, config: &Config) -> Result<()> {
        let namespaces = match config.get("protected_namespaces") {
            Some(namespaces) => namespaces.to_vec()?,
            None if name.starts_with("model_") => PROTECTED_BY_DEFAULT.map(Value::from).into(),
            None => return Ok(()),
        };
        let (mut violated, mut others) = (Vec::new(), Vec::new());
        for namespace in &namespaces {
            let (matches, written) = match namespace.as_str() {
                Some(prefix) => (name.starts_with(prefix.as_str()), format!("'{prefix}'")),
                None if namespace.class().inherits_named("re", "Pattern") => (
                    !namespace.call_method("match", &[name.into()])?.is_none(),
                    format!("re.compile({})", namespace.attr("pattern")?.repr()?),
                ),
                None => continue,
            };
            if matches {
                violated.push(namespace.repr()?);
            } else {
                others.push(written);
            }
        }
        violated
            .iter()
            .try_for_each(|namespace| self.report_conflict(name, namespace, &others))
    }

    fn report_conflict(&self, name: &Str, namespace: &str, others: &[String]) -> Result<()> {
        for base in self.0.bases() {
            if let Some(member) = class_attribute(base, name)?
                && Model::of(base).is_none_or(|base| base.field(name).is_none())
            {
                return Err(value_error(format!(
                    "Field '{name}' conflicts with member {} of protected namespace {namespace}.",
                    member.str()?
                )));
            }
        }
        let comma = if others.len() == 1 { "," } else { "" };
        user_warning(&format!(
            "Field '{name}' in {} conflicts with protected namespace {namespace}.\n\nYou may be \
             able to solve this by setting the 'protected_namespaces' configuration to ({}{comma}).",
            Value::from(self.0.name()).repr()?,
            others.join(", ")
        ))
    }

    /// Warns about a field declared in this class that hides an attribute of a base.
    pub(super) fn check_shadowing(&self, name: &Str) -> Result<()> {
        for base in self.0.bases() {
            if class_attribute(base, name)?.is_none() {
                continue;
            }
            let is_dataclass_field = dataclasses::is_dataclass(base)
                && dataclasses::fields(base)
                    .iter()
                    .any(|field| field.name == *name);
            if !is_dataclass_field {
                user_warning(&format!(
                    "Field name \"{name}\" in \"{}\" shadows an attribute in parent \"{}\"",
                    self.0.qualname(),
                    base.qualname()
                ))?;
            }
        }
        Ok(())
    }
}
