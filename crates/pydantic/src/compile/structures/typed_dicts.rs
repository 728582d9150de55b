//! `TypedDict`.

use modelpad_engine::schema::{
    CoreSchema, ExtraBehavior, SchemaKind, TypedDictField, TypedDictSchema,
};
use modelpad_python::types::typing::{self, Form, Qualifier, Special, TypedDictInfo};
use modelpad_value::{Class, Result, Str, Value};

use super::declared_config;
use crate::compile::compiler::Compiler;
use crate::compile::refs;
use crate::decorators::{Decorators, lineage};
use crate::fields::{Attr, FieldInfo, Source};
use crate::generics::TypeVarMap;
use crate::interpreter::attribute_docstring;
use crate::warnings::{TYPED_DICT_EXTRA_CONFIG, user_warning};

/// What a `TypedDict` class says about keys that it does not declare.
enum OtherKeys {
    Unspecified,
    Closed,
    Typed {
        annotation: Value,
        is_read_only: bool,
    },
}

impl OtherKeys {
    /// The nearest class that says anything decides.
    fn of(lineage: &[Class]) -> Self {
        let mut declared = lineage.iter().filter_map(typing::typed_dict);
        let deciding = declared.find(|it| it.closed.is_some() || it.extra_items.is_some());
        let annotation = match deciding.map(|it| (it.closed, it.extra_items)) {
            Some((Some(true), _)) => return Self::Closed,
            Some((None, Some(annotation))) => annotation,
            _ => return Self::Unspecified,
        };
        let (annotation, is_read_only) = match typing::form(&annotation) {
            Form::Qualified {
                qualifier: Qualifier::ReadOnly,
                inner: Some(inner),
            } => (inner.clone(), true),
            _ => (annotation.clone(), false),
        };
        match typing::form(&annotation) {
            Form::Special(Special::Never) => Self::Closed,
            _ => Self::Typed {
                annotation,
                is_read_only,
            },
        }
    }
}

impl Compiler {
    /// `annotation` is `class[args]`, or `class` alone.
    pub(in crate::compile) fn typed_dict(
        &self,
        annotation: &Value,
        class: &Class,
        args: &[Value],
        declared: &TypedDictInfo,
    ) -> Result<CoreSchema> {
        let reference = refs::class_ref(class, args)?;
        self.definitions().define(&reference, || {
            let lineage = lineage(class)?;
            let inside = self.owned_by(annotation, declared_config(&lineage)?);
            let decorators = Decorators::collect(class)?;
            decorators.apply_config(&inside.config)?;
            let type_vars = TypeVarMap::of_alias(annotation)?;
            let mut schema = TypedDictSchema {
                cls: Some(class.into()),
                config: Some(inside.config.core_config(Some(&class.name()))?),
                fields: inside.items(class, declared, &type_vars, &decorators)?,
                ..TypedDictSchema::default()
            };
            inside.add_other_keys(&mut schema, class, &OtherKeys::of(&lineage), &type_vars)?;
            schema.computed_fields = Some(inside.computed_fields(&decorators)?);
            let schema = SchemaKind::TypedDict(schema).into();
            inside.finish_class(schema, &reference, &decorators, |_| true)
        })
    }

    fn items(
        &self,
        class: &Class,
        declared: &TypedDictInfo,
        type_vars: &TypeVarMap,
        decorators: &Decorators,
    ) -> Result<Vec<(Str, TypedDictField)>> {
        let uses_docstrings = self.config.flag("use_attribute_docstrings");
        let (mut items, mut read_only) = (Vec::new(), Vec::new());
        for (name, annotation) in self.type_hints(class)?.names() {
            let info = FieldInfo::from_annotation(&annotation, Source::TypedDict)?;
            info.set(Attr::Annotation, type_vars.replace(&info.annotation())?);
            if uses_docstrings && info.get(Attr::Description).is_none() {
                info.set(Attr::Description, attribute_docstring(class, &name));
            }
            info.apply_config(&name, &self.config)?;
            if info.has_qualifier(Qualifier::ReadOnly) {
                read_only.push(Value::from(&name).repr()?.to_string());
            }
            // A qualifier inside a string annotation is one that the class could not see.
            let is_required = info.is_required()
                && !info.has_qualifier(Qualifier::NotRequired)
                && (info.has_qualifier(Qualifier::Required)
                    || declared.required_keys.contains(&name));
            let field = self.field(&name, &info, decorators)?;
            let item = TypedDictField {
                schema: field.schema,
                required: Some(is_required),
                validation_alias: field.validation_alias,
                serialization_alias: field.serialization_alias,
                serialization_exclude: field.serialization_exclude,
                serialization_exclude_if: field.serialization_exclude_if,
                metadata: field.metadata,
            };
            items.push((name, item));
        }
        match read_only.as_slice() {
            [] => {}
            [only] => warn_of_read_only(&format!("Item {only}"), class, "is")?,
            several => warn_of_read_only(&format!("Items {}", several.join(", ")), class, "are")?,
        }
        Ok(items)
    }

    fn add_other_keys(
        &self,
        schema: &mut TypedDictSchema,
        class: &Class,
        other_keys: &OtherKeys,
        type_vars: &TypeVarMap,
    ) -> Result<()> {
        let configured = self.config.get("extra");
        let configured = configured.and_then(|extra| ExtraBehavior::parse(extra.as_str()?));
        let (behavior, because) = match other_keys {
            OtherKeys::Unspecified => (configured.unwrap_or_default(), ""),
            OtherKeys::Closed => (ExtraBehavior::Forbid, "is closed"),
            OtherKeys::Typed {
                annotation,
                is_read_only,
            } => {
                schema.extras_schema = Some(self.generate(&type_vars.replace(annotation)?)?);
                if *is_read_only {
                    warn_of_read_only("Extra items", class, "are")?;
                }
                (ExtraBehavior::Allow, "allows extra items")
            }
        };
        schema.extra_behavior = Some(behavior);
        let overruled = configured.filter(|it| ![behavior, ExtraBehavior::Ignore].contains(it));
        let Some(overruled) = overruled else {
            return Ok(());
        };
        let message = format!(
            "TypedDict class '{}' {because}, but 'extra' configuration is set to `'{}'`. The \
             'extra' configuration value will be ignored.",
            class.qualname(),
            overruled.as_str()
        );
        self.warn(&TYPED_DICT_EXTRA_CONFIG, &message)
    }
}

fn warn_of_read_only(subject: &str, class: &Class, verb: &str) -> Result<()> {
    user_warning(&format!(
        "{subject} on TypedDict class '{}' {verb} using the `ReadOnly` qualifier. Pydantic will \
         not protect items from any mutation on dictionary instances.",
        class.name()
    ))
}
