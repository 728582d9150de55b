//! From a class's annotations to its fields, class variables and private attributes.

use indexmap::IndexMap;
use modelpad_engine::instance::EXTRA;
use modelpad_engine::sentinels::is_undefined;
use modelpad_python::types::typing::{self, Form, Qualifier};
use modelpad_value::builtins::{CLASSMETHOD, PROPERTY, STATICMETHOD};
use modelpad_value::exception::EXCEPTION;
use modelpad_value::{Class, Dict, Result, Str, Value, type_error};
use rustc_hash::FxBuildHasher;

use super::body::{ClassBody, is_private_name, root_field_error};
use super::naming::class_attribute;
use super::state::{FIELDS, PRIVATE_ATTRIBUTES};
use super::{BASE_MODEL, Model};
use crate::config::Config;
use crate::deprecated::methods::is_deprecated_method;
use crate::errors::{Code, user_error};
use crate::fields::{Attr, FieldInfo, Origin, PrivateAttribute, Source, is_class_var};
use crate::generics::TypeVarMap;
use crate::interpreter::attribute_docstring;
use crate::scope::{Hint, Scope};
use crate::warnings::{SINCE_2_11, warn};

type Hints = IndexMap<Str, Hint, FxBuildHasher>;

struct Collector<'a> {
    model: &'a Model,
    config: &'a Config,
    body: &'a ClassBody,
    scope: &'a Scope,
    /// The annotations in the body of the class itself.
    own_annotations: Dict,
    type_vars: TypeVarMap,
    uses_docstrings: bool,
}

impl Model {
    /// Gives the dict of fields, and records the class variables and private attributes.
    pub(super) fn collect_fields(
        &self,
        config: &Config,
        body: &ClassBody,
        scope: &Scope,
    ) -> Result<Dict> {
        let collector = Collector {
            model: self,
            config,
            body,
            scope,
            own_annotations: own_dict(&self.0, "__annotations__").unwrap_or_default(),
            type_vars: self.type_vars(),
            uses_docstrings: config.flag("use_attribute_docstrings"),
        };
        let hints = collector.hints()?;
        collector.check_body(&hints)?;
        let fields = Dict::with_capacity(hints.len());
        for (name, hint) in hints.iter().filter(|(name, _)| *name != "model_config") {
            if let Some(field) = collector.declare(name, hint)? {
                fields.set_name(name, field);
            }
        }
        if let Some(hint) = hints.get(EXTRA) {
            self.state().extra.set(Some(collector.extra_hint(hint)?));
        }
        Ok(fields)
    }
}

impl Collector<'_> {
    fn class(&self) -> &Class {
        &self.model.0
    }

    /// The annotations of the class and its bases, those of the furthest base first.
    fn hints(&self) -> Result<Hints> {
        let mut hints = Hints::with_capacity_and_hasher(self.own_annotations.len(), FxBuildHasher);
        for class in self.class().mro().rev() {
            let Some(annotations) = own_dict(class, "__annotations__") else {
                continue;
            };
            let (scope, fields) = (self.scope.inside(class), own_dict(class, FIELDS));
            for (name, annotation) in annotations.names() {
                let field = fields
                    .as_ref()
                    .and_then(|fields| FieldInfo::of(&fields.get_name(&name)?));
                let hint = match field {
                    Some(field) => Hint::evaluated(field.annotation()),
                    None if name == "model_config" => Hint::pending(annotation),
                    None => match scope.try_eval(&annotation) {
                        // Pydantic has no need of the type of a private attribute.
                        Err(error) if name.starts_with('_') && error.is_a(&EXCEPTION) => {
                            Hint::pending(annotation)
                        }
                        outcome => outcome?,
                    },
                };
                hints.insert(name, hint);
            }
        }
        Ok(hints)
    }

    fn check_body(&self, hints: &Hints) -> Result<()> {
        if self.own_annotations.has_name("__root__") {
            return Err(root_field_error());
        }
        if self.own_annotations.has_name("model_config") && !self.body.assigns_config {
            return Err(user_error(
                Code::ModelConfigInvalidFieldName,
                "`model_config` cannot be used as a model field name. Use `model_config` for model \
                 configuration.",
            ));
        }
        for name in &self.body.private_values {
            if !hints
                .get(name)
                .is_some_and(|hint| is_class_var(&hint.annotation))
            {
                let default = self.class().dict().remove_name(name);
                self.add_private(name, PrivateAttribute::new(default.as_ref()));
            }
        }
        let mut public = self.body.public_values.iter();
        match public.find(|name| !self.own_annotations.has_name(*name)) {
            Some(name) => self.reject_unannotated(name),
            None => Ok(()),
        }
    }

    fn reject_unannotated(&self, name: &Str) -> Result<()> {
        if self.inherited_field(name).is_some() {
            return Err(user_error(
                Code::ModelFieldOverridden,
                format!(
                    "Field '{name}' defined on a base class was overridden by a non-annotated \
                     attribute. All field definitions, including overrides, require a type annotation."
                ),
            ));
        }
        let value = self.class().dict().get_name(name).unwrap_or_default();
        let message = match FieldInfo::of(&value) {
            Some(_) => format!("Field '{name}' requires a type annotation"),
            None => format!(
                "A non-annotated attribute was detected: `{name} = {}`. All model fields require a \
                 type annotation; if `{name}` is not meant to be a field, you may be able to \
                 resolve this error by annotating it as a `ClassVar` or updating \
                 `model_config['ignored_types']`.",
                value.repr()?
            ),
        };
        Err(user_error(Code::ModelFieldMissingAnnotation, message))
    }

    /// The field that an annotation declares, unless it declares something else.
    fn declare(&self, name: &Str, hint: &Hint) -> Result<Option<FieldInfo>> {
        self.model.check_protected_namespaces(name, self.config)?;
        if is_class_var(&hint.annotation) {
            self.add_class_var(name);
            return Ok(None);
        }
        if name.starts_with('_') {
            self.declare_private(name, &hint.annotation)?;
            return Ok(None);
        }
        if name != "root" && self.model.is_root() {
            return Err(user_error(
                None,
                format!(
                    "Unexpected field with name '{name}'; only 'root' is allowed as a field of a \
                     `RootModel`"
                ),
            ));
        }
        let Some(field) = self.build_field(name, hint)? else {
            self.add_class_var(name);
            return Ok(None);
        };
        if self
            .model
            .decorators()
            .computed_fields
            .iter()
            .any(|computed| computed.name == *name)
        {
            return Err(type_error(format!(
                "Field '{name}' of class '{}' overrides symbol of same name in a parent class. \
                 This override with a computed_field is incompatible.",
                self.class().name()
            )));
        }
        if field.is_complete() {
            field.apply_config(name, self.config)?;
        }
        if self.uses_docstrings && field.get(Attr::Description).is_none() {
            field.set(Attr::Description, attribute_docstring(self.class(), name));
        }
        Ok(Some(field))
    }

    /// `None` for a `Final` with a default, which is a class variable.
    fn build_field(&self, name: &Str, hint: &Hint) -> Result<Option<FieldInfo>> {
        let is_own = self.own_annotations.has_name(name);
        let assigned = self.assigned_value(name)?;
        if is_own {
            self.model.check_shadowing(name)?;
        } else if let (None, Some(inherited)) = (&assigned, self.inherited_field(name)) {
            return self.inherit(&inherited).map(Some);
        }
        let field = declare_field(hint.clone(), assigned)?;
        if hint.evaluated
            && field.has_qualifier(Qualifier::Final)
            && field.origin().assignment.is_some()
            && !field.is_required()
        {
            let message = format!(
                "Annotation '{name}' is marked as final and has a default value. Pydantic treats \
                 '{name}' as a class variable, but it will be considered as a normal field in V3 \
                 to be aligned with dataclasses. If you still want '{name}' to be considered as a \
                 class variable, annotate it as: `ClassVar[<type>] = <default>.`"
            );
            return warn(&SINCE_2_11, &message).map(|()| None);
        }
        self.class().dict().remove_name(name);
        Ok(Some(field))
    }

    fn assigned_value(&self, name: &Str) -> Result<Option<Value>> {
        let is_base_models = |(owner, _): (&Class, Value)| owner.is(&BASE_MODEL);
        if is_deprecated_method(name) && self.class().find(name.into()).is_some_and(is_base_models)
        {
            return Ok(None);
        }
        let assigned = class_attribute(self.class(), name)?.filter(|value| !is_undefined(value));
        // A descriptor as the default of `Field()` is read as it would be without `Field()`.
        if let Some(field) = assigned.as_ref().and_then(FieldInfo::of)
            && let Some(default @ (Value::Instance(_) | Value::Object(_))) = field.default()
            && !default.is_data_descriptor()
        {
            field.give(Attr::Default, default.bind(None, self.class())?);
        }
        Ok(assigned)
    }

    fn inherited_field(&self, name: &Str) -> Option<FieldInfo> {
        self.class()
            .bases()
            .iter()
            .find_map(|base| Model(base.clone()).field(name))
    }

    fn inherit(&self, field: &FieldInfo) -> Result<FieldInfo> {
        if self.type_vars.is_empty() {
            return Ok(field.copy());
        }
        let annotation = self.type_vars.replace(&field.origin().annotation)?;
        redeclare(field, self.scope.try_eval(&annotation)?)
    }

    /// Makes a private attribute of a name that is annotated and has no value.
    fn declare_private(&self, name: &Str, annotation: &Value) -> Result<()> {
        let body = self.body;
        let has_value = body.private_values.contains(name)
            || body.ignored.contains(name)
            || body
                .private_attributes
                .iter()
                .any(|(known, _)| known == name);
        if has_value || !is_private_name(name) || !self.own_annotations.has_name(name) {
            return Ok(());
        }
        let metadata = match typing::form(annotation) {
            Form::Class(class) if self.is_ignored_type(class) => return Ok(()),
            Form::Annotated { metadata, .. } => metadata,
            _ => &[],
        };
        let declared = metadata.iter().find_map(PrivateAttribute::of);
        let attribute = declared.unwrap_or_else(|| PrivateAttribute::new(None));
        attribute.announce(self.class(), name)?;
        self.add_private(name, attribute);
        Ok(())
    }

    fn is_ignored_type(&self, class: &Class) -> bool {
        let chosen = self.config.get("ignored_types").unwrap_or_default();
        let is_it = |other: &Value| other.as_class() == Some(class);
        chosen
            .as_tuple()
            .is_some_and(|types| types.iter().any(is_it))
            || [&PROPERTY, &CLASSMETHOD, &STATICMETHOD]
                .iter()
                .any(|def| class.is(def))
            || class.module() == "functools"
    }

    fn add_private(&self, name: &Str, attribute: PrivateAttribute) {
        self.model
            .dict(PRIVATE_ATTRIBUTES)
            .set_name(name, attribute);
    }

    fn add_class_var(&self, name: &Str) {
        self.model.class_vars().add_name(name);
        let private = self.model.dict(PRIVATE_ATTRIBUTES).remove_name(name);
        if let Some(default) = private.and_then(|it| PrivateAttribute::of(&it)?.default()) {
            self.class().set(name, default);
        }
    }

    fn extra_hint(&self, hint: &Hint) -> Result<Hint> {
        let bases = self.class().bases().iter().filter_map(Model::of);
        let mut inherited = bases.filter(|_| !self.own_annotations.has_name(EXTRA));
        let hint = inherited
            .find_map(|base| base.state().extra.get())
            .unwrap_or_else(|| hint.clone());
        if !hint.evaluated {
            return Ok(hint);
        }
        Ok(Hint::evaluated(self.type_vars.replace(&hint.annotation)?))
    }
}

fn own_dict(class: &Class, attribute: &str) -> Option<Dict> {
    class.dict().get_name(attribute)?.as_dict().cloned()
}

fn declare_field(hint: Hint, assignment: Option<Value>) -> Result<FieldInfo> {
    let field = FieldInfo::declare(&hint.annotation, assignment.as_ref(), Source::Class)?;
    field.set_origin(Origin {
        annotation: hint.annotation,
        assignment,
        is_pending: !hint.evaluated,
    });
    Ok(field)
}

/// The field that the same declaration gives with another annotation.
pub(super) fn redeclare(field: &FieldInfo, hint: Hint) -> Result<FieldInfo> {
    let fresh = declare_field(hint, field.origin().assignment)?;
    if fresh.get(Attr::Description).is_none() {
        fresh.set(Attr::Description, field.get(Attr::Description));
    }
    Ok(fresh)
}
