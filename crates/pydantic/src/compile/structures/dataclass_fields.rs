//! The `FieldInfo`s of a dataclass.

use modelpad_python::types::dataclasses;
use modelpad_value::{Class, Dict, Result, Str, Value};

use super::own_annotations;
use crate::config::Config;
use crate::errors::{Code, user_error};
use crate::fields::{Attr, FieldInfo, Origin, Source, is_class_var};
use crate::generics::TypeVarMap;
use crate::interpreter::attribute_docstring;
use crate::scope::Scope;

/// The fields of a dataclass by name. One whose annotation cannot be evaluated yet is left pending.
pub(crate) fn collect(class: &Class, config: &Config, scope: &Scope) -> Result<Dict> {
    let declared = Value::from(class).attr("__dataclass_fields__")?;
    let uses_docstrings = config.flag("use_attribute_docstrings");
    let fields = Dict::new();
    for base in class.mro().rev().filter(|it| dataclasses::is_dataclass(it)) {
        let Some(annotated) = own_annotations(base) else {
            continue;
        };
        let scope = scope.inside(base);
        for (name, declaration) in declared.expect_dict()?.names() {
            if !annotated.has_name(&name) {
                continue;
            }
            if let Some(field) = from_declaration(&name, &declaration, &scope)? {
                field.apply_config(&name, config)?;
                if uses_docstrings && field.get(Attr::Description).is_none() {
                    field.set(Attr::Description, attribute_docstring(class, &name));
                }
                expose_default(class, &name, &field);
                fields.set_name(&name, field);
            }
        }
    }
    Ok(fields)
}

/// The field for one entry of `__dataclass_fields__`, unless there is nothing to validate.
fn from_declaration(name: &str, declaration: &Value, scope: &Scope) -> Result<Option<FieldInfo>> {
    let Some(declared) = dataclasses::as_field(declaration) else {
        return Ok(None);
    };
    let hint = scope.try_eval(&declared.annotation)?;
    let has_default = declared.default.is_some() || declared.default_factory.is_some();
    if is_class_var(&hint.annotation) || !(declared.init || has_default) {
        return Ok(None);
    }
    let assigned = match declared.default.as_ref().and_then(FieldInfo::of) {
        Some(field) if field.flag(Attr::InitVar) => {
            if field.get(Attr::Init).is_some() && !field.flag(Attr::Init) {
                return Err(user_error(
                    Code::ClashingInitAndInitVar,
                    format!(
                        "Dataclass field {name} has init=False and init_var=True, but these are \
                         mutually exclusive."
                    ),
                ));
            }
            return Ok(None);
        }
        Some(field) => field.into(),
        None => declaration.clone(),
    };
    let field =
        FieldInfo::from_annotated_attribute(&hint.annotation, &assigned, Source::Dataclass)?;
    field.set_origin(Origin {
        annotation: hint.annotation,
        assignment: Some(assigned),
        is_pending: !hint.evaluated,
    });
    Ok(Some(field))
}

/// Makes the class attribute the default itself, where it was a `Field()` or absent.
fn expose_default(class: &Class, name: &Str, field: &FieldInfo) {
    let attribute = class.lookup(name);
    if let Some(default) = field.default()
        && attribute.is_none_or(|attribute| FieldInfo::of(&attribute).is_some())
    {
        class.set(name, default);
    }
}

/// A copy of a field with its annotation evaluated, which `scope` must be able to do by now.
pub(super) fn completed(
    name: &Str,
    field: &FieldInfo,
    config: &Config,
    scope: &Scope,
    type_vars: &TypeVarMap,
) -> Result<FieldInfo> {
    if field.is_complete() {
        return Ok(field.copy());
    }
    let origin = field.origin();
    let annotation = type_vars.replace(&scope.eval(&origin.annotation)?)?;
    let fresh = FieldInfo::declare(&annotation, origin.assignment.as_ref(), Source::Dataclass)?;
    if fresh.get(Attr::Description).is_none() {
        fresh.set(Attr::Description, field.get(Attr::Description));
    }
    fresh.apply_config(name, config)?;
    Ok(fresh)
}
