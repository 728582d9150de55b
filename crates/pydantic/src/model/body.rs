//! Sorting the names that a class body assigns, before the class exists.

use modelpad_engine::instance::EXTRA;
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::{CLASSMETHOD, PROPERTY, STATICMETHOD};
use modelpad_value::{Dict, Exception, Result, Set, Str, Value};

use crate::config::Config;
use crate::decorators::Marked;
use crate::errors::user_error;
use crate::fields::{COMPUTED_FIELD_INFO, FieldInfo, PrivateAttribute};
use crate::repr::is_function;

/// The names that a class body assigns, by what they may turn out to be.
#[derive(Default)]
pub(super) struct ClassBody {
    /// Those assigned a `PrivateAttr()`. They are taken out of the namespace.
    pub private_attributes: Vec<(Str, PrivateAttribute)>,
    /// Other names with one underscore, which are private unless annotated with `ClassVar`.
    pub private_values: Vec<Str>,
    /// Public names, which need an annotation.
    pub public_values: Vec<Str>,
    /// Methods, properties and instances of the `ignored_types`.
    pub ignored: Vec<Str>,
    pub assigns_config: bool,
}

impl ClassBody {
    pub(super) fn read(namespace: &Dict, config: &Config, class_vars: &Set) -> Result<Self> {
        if namespace.has_name("__root__") {
            return Err(root_field_error());
        }
        // Assigning `Field(init=False)` to it is for type checkers; it must not hide the slot.
        namespace.remove_name(EXTRA);
        let ignored_types = config.get("ignored_types");
        let mut body = Self::default();
        for (name, value) in namespace.names() {
            if name == "model_config" {
                body.assigns_config = !value.is_none();
            } else if is_ignored(&value, ignored_types.as_ref())? {
                body.ignored.push(name);
            } else if !is_nested_class(&value, namespace) {
                body.add(name, &value, class_vars)?;
            }
        }
        for (name, _) in &body.private_attributes {
            namespace.remove_name(name);
        }
        Ok(body)
    }

    fn add(&mut self, name: Str, value: &Value, class_vars: &Set) -> Result<()> {
        if let Some(attribute) = PrivateAttribute::of(value) {
            check_private_name(&name)?;
            self.private_attributes.push((name, attribute));
        } else if name.starts_with('_') && FieldInfo::of(value).is_some() {
            let plain = Some(name.trim_start_matches('_')).filter(|plain| !plain.is_empty());
            let plain = plain.unwrap_or("my_field");
            return Err(user_error(
                None,
                format!(
                    "Fields must not use names with leading underscores; e.g., use '{plain}' \
                     instead of '{name}'."
                ),
            ));
        } else if is_private_name(&name) {
            self.private_values.push(name);
        } else if !name.starts_with('_') && !class_vars.has_name(&name) {
            self.public_values.push(name);
        }
        Ok(())
    }
}

/// Whether a name starts with exactly one underscore.
pub(super) fn is_private_name(name: &str) -> bool {
    name.starts_with('_') && !name.starts_with("__")
}

pub(super) fn root_field_error() -> Exception {
    user_error(
        None,
        "To define root models, use `pydantic.RootModel` rather than a field called '__root__'",
    )
}

fn check_private_name(name: &str) -> Result<()> {
    let message = if name.starts_with("__") {
        format!(
            "Private attributes must not use dunder names; use a single underscore prefix instead \
             of '{name}'."
        )
    } else if !name.starts_with('_') {
        format!(
            "Private attributes must not use valid field names; use sunder names, e.g. '_{name}' \
             instead of '{name}'."
        )
    } else {
        return Ok(());
    };
    Err(user_error(None, message))
}

fn is_nested_class(value: &Value, namespace: &Dict) -> bool {
    let (Value::Class(class), Some(Value::Str(outer))) =
        (value, namespace.get_name("__qualname__"))
    else {
        return false;
    };
    let is_inside = class
        .qualname()
        .strip_prefix(outer.as_str())
        .is_some_and(|rest| rest.starts_with('.'));
    is_inside
        && matches!(namespace.get_name("__module__"), Some(Value::Str(module)) if module == class.module())
}

fn is_ignored(value: &Value, ignored_types: Option<&Value>) -> Result<bool> {
    let is_usual = matches!(value, Value::Object(_) | Value::Instance(_))
        && (value.binds_as_method()
            || is_function(value)
            || value.downcast::<Marked>().is_some()
            || [&PROPERTY, &CLASSMETHOD, &STATICMETHOD, &COMPUTED_FIELD_INFO]
                .iter()
                .any(|it| value.is_a(it))
            || matches!(typing::form(value), Form::TypeAlias { args: [], .. })
            || value.class().module() == "functools");
    Ok(is_usual || ignored_types.map_or(Ok(false), |types| value.is_instance(types))?)
}
