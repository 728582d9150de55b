//! Making one field from an annotation, the `Field()` calls in it, and the assigned value.

use modelpad_engine::sentinels::is_missing;
use modelpad_python::types::dataclasses;
use modelpad_python::types::typing::{self, Form, Qualifier};
use modelpad_value::{Args, Result, Str, Value};

use super::attr::{Attr, Given};
use super::function;
use super::info::{FieldData, FieldInfo};
use crate::errors::{Code, forbidden_qualifier, user_error};
use crate::warnings::user_warning;

/// Where an annotation stands, which decides the qualifiers that it may have.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Source {
    Any,
    Class,
    Dataclass,
    TypedDict,
    /// A parameter, or a field of a `NamedTuple`.
    Bare,
}

impl Source {
    fn allows(self, qualifier: Qualifier) -> bool {
        use Qualifier::{ClassVar, Final, InitVar, NotRequired, ReadOnly, Required};
        match self {
            Self::Any => true,
            Self::Class => matches!(qualifier, Final | ClassVar),
            Self::Dataclass => matches!(qualifier, Final | ClassVar | InitVar),
            Self::TypedDict => matches!(qualifier, Required | NotRequired | ReadOnly),
            Self::Bare => false,
        }
    }
}

/// An annotation with its qualifiers and `Annotated` layers taken off.
struct Peeled {
    inner: Value,
    metadata: Vec<Value>,
    qualifiers: Vec<Qualifier>,
}

impl Peeled {
    fn new(annotation: &Value, source: Source) -> Result<Self> {
        let (mut metadata, mut qualifiers) = (Vec::new(), Vec::new());
        let mut current = annotation;
        let inner = loop {
            match typing::form(current) {
                Form::Annotated {
                    inner,
                    metadata: own,
                } => {
                    metadata.splice(0..0, own.iter().cloned());
                    current = inner;
                }
                Form::Qualified { qualifier, inner } => {
                    if !source.allows(qualifier) {
                        return Err(forbidden_qualifier(qualifier, annotation));
                    }
                    qualifiers.push(qualifier);
                    match inner {
                        Some(inner) => current = inner,
                        None => break typing::any(),
                    }
                }
                _ => break current.clone(),
            }
        };
        Ok(Self {
            inner,
            metadata,
            qualifiers,
        })
    }

    /// The attributes that the annotation itself decides.
    fn attributes(&self) -> Given {
        let mut attributes = Given::default();
        attributes.set(Attr::Annotation, self.inner.clone());
        if self.qualifiers.contains(&Qualifier::Final) {
            attributes.set(Attr::Frozen, true.into());
        }
        attributes
    }
}

/// Gathers attributes and metadata; later attributes win.
#[derive(Default)]
struct Merger {
    given: Given,
    metadata: Vec<Value>,
}

impl Merger {
    fn add_all(&mut self, items: &[Value]) -> Result<()> {
        for item in items {
            if let Some(field) = FieldInfo::of(item) {
                self.metadata.extend(field.metadata());
                self.add_attributes(&field)?;
            } else if is_deprecation_marker(item) {
                self.given.set(Attr::Deprecated, item.clone());
            } else {
                self.metadata.push(item.clone());
            }
        }
        Ok(())
    }

    fn add_attributes(&mut self, field: &FieldInfo) -> Result<()> {
        let earlier = self.given.get(Attr::JsonSchemaExtra);
        let schema_extra = match (earlier, field.get(Attr::JsonSchemaExtra)) {
            (Some(earlier), Some(later)) => combine_schema_extra(earlier, &later)?,
            _ => None,
        };
        if field.is_final() {
            Attr::settings().for_each(|attr| self.given.set(attr, field.raw(attr)));
        } else {
            self.given.extend(&field.data.borrow().given);
        }
        if let Some(combined) = schema_extra {
            self.given.set(Attr::JsonSchemaExtra, combined);
        }
        Ok(())
    }

    fn finish(mut self, overrides: &Given, qualifiers: Vec<Qualifier>) -> Result<FieldInfo> {
        self.given.extend(overrides);
        Ok(FieldInfo::from_data(FieldData {
            qualifiers,
            is_final: true,
            ..FieldData::new(self.given, self.metadata)?
        }))
    }
}

impl FieldInfo {
    /// The field for `name: annotation`.
    pub(crate) fn from_annotation(annotation: &Value, source: Source) -> Result<Self> {
        let peeled = Peeled::new(annotation, source)?;
        let mut merger = Merger::default();
        merger.add_all(&peeled.metadata)?;
        merger.finish(&peeled.attributes(), peeled.qualifiers)
    }

    /// The field for `name: annotation = assigned`.
    pub(crate) fn from_annotated_attribute(
        annotation: &Value,
        assigned: &Value,
        source: Source,
    ) -> Result<Self> {
        if annotation.is(assigned) && !is_missing(annotation) {
            return Err(user_error(
                Code::UnevaluableTypeAnnotation,
                "Error when building FieldInfo from annotated attribute. Make sure you don't have \
                 any field name clashing with a type annotation.",
            ));
        }
        let peeled = Peeled::new(annotation, source)?;
        let mut overrides = peeled.attributes();
        let mut merger = Merger::default();
        let declared = match (Self::of(assigned), dataclasses::as_field(assigned)) {
            (Some(field), _) if assigned.as_instance().is_some() && peeled.metadata.is_empty() => {
                return Ok(field.copy_with(&overrides));
            }
            (Some(field), _) => Some(field),
            (None, Some(field)) => {
                overrides.set(Attr::Init, field.init.into());
                overrides.set(Attr::KwOnly, field.kw_only.into());
                Some(Self::from_dataclass_field(&field)?)
            }
            (None, None) => {
                overrides.set(Attr::Default, assigned.clone());
                None
            }
        };
        // The assigned field's constraints apply first, but its attributes win.
        if let Some(field) = &declared {
            merger.add_all(&field.metadata())?;
        }
        merger.add_all(&peeled.metadata)?;
        if let Some(field) = &declared {
            merger.add_attributes(field)?;
            if peeled.qualifiers.contains(&Qualifier::InitVar) {
                overrides.set(Attr::InitVar, true.into());
            }
        }
        merger.finish(&overrides, peeled.qualifiers)
    }

    /// The field for an annotation with or without an assigned value.
    pub(crate) fn declare(
        annotation: &Value,
        assigned: Option<&Value>,
        source: Source,
    ) -> Result<Self> {
        match assigned {
            Some(assigned) => Self::from_annotated_attribute(annotation, assigned, source),
            None => Self::from_annotation(annotation, source),
        }
    }

    /// A copy, which keeps the class of a script's subclass.
    pub(super) fn copy_with(&self, overrides: &Given) -> Self {
        let copy = self.copy();
        for (attr, value) in overrides.iter() {
            copy.give(attr, value.clone());
        }
        copy
    }

    /// The deprecated `merge_field_infos`, which keeps the last constraint of each class.
    pub(super) fn merge(fields: &[Self], overrides: &Given) -> Result<Self> {
        if let [only] = fields {
            return Ok(only.copy_with(overrides));
        }
        let mut merger = Merger::default();
        for field in fields {
            merger.add_attributes(field)?;
            for item in field.metadata() {
                let mut earlier = merger.metadata.iter_mut();
                match earlier.find(|earlier| earlier.class() == item.class()) {
                    Some(earlier) => *earlier = item,
                    None => merger.metadata.push(item),
                }
            }
        }
        merger.given.extend(overrides);
        Ok(Self::from_data(FieldData::new(
            merger.given,
            merger.metadata,
        )?))
    }

    fn from_dataclass_field(field: &dataclasses::Field) -> Result<Self> {
        let mut keywords: Vec<(Str, Value)> = vec![("repr".into(), field.repr.into())];
        keywords.extend(field.default.clone().map(|it| ("default".into(), it)));
        let factory = field.default_factory.clone();
        keywords.extend(factory.map(|it| ("default_factory".into(), it)));
        if field.metadata.is_mapping() {
            for (key, value) in field.metadata.mapping_items()? {
                let key = key.as_str().filter(|key| function::is_field_keyword(key));
                keywords.extend(key.map(|key| (key.clone(), value)));
            }
        }
        Self::expect(&function::field(Args::new(&[], &keywords))?)
    }
}

/// Whether an annotation is `ClassVar`, even one that cannot be evaluated yet.
pub(crate) fn is_class_var(annotation: &Value) -> bool {
    let is_qualifier = |annotation| {
        matches!(
            typing::form(annotation),
            Form::Qualified {
                qualifier: Qualifier::ClassVar,
                ..
            }
        )
    };
    match typing::form(annotation) {
        Form::Annotated { inner, .. } => is_qualifier(inner),
        Form::ForwardRef(source) => {
            let source = after_subscript_of("Annotated", source).unwrap_or(source);
            after_subscript_of("ClassVar", source).is_some()
        }
        _ => is_qualifier(annotation),
    }
}

/// What follows `name[` or `module.name[` at the start of `source`.
fn after_subscript_of<'a>(name: &str, source: &'a str) -> Option<&'a str> {
    let (head, rest) = source.split_once('[')?;
    let is_word = |text: &str| text.chars().all(|c| c.is_alphanumeric() || c == '_');
    let last = match head.split_once('.') {
        Some((module, last)) if is_word(module) => last,
        _ => head,
    };
    (last == name).then_some(rest)
}

fn is_deprecation_marker(item: &Value) -> bool {
    item.class().inherits_named("warnings", "deprecated")
}

/// Two dicts merge. A dict and a function do not; `None` leaves the later one to win.
fn combine_schema_extra(earlier: &Value, later: &Value) -> Result<Option<Value>> {
    let warn = || {
        user_warning(
            "Composing `dict` and `callable` type `json_schema_extra` is not supported. The \
             `callable` type is being ignored. If you'd like support for this behavior, please \
             open an issue on pydantic.",
        )
    };
    match (earlier.as_dict(), later.as_dict()) {
        (Some(earlier), Some(later)) => {
            let combined = earlier.copy();
            combined.extend(later)?;
            Ok(Some(combined.into()))
        }
        (Some(_), None) if later.is_callable() => warn().map(|()| Some(earlier.clone())),
        (None, Some(_)) if earlier.is_callable() => warn().map(|()| None),
        _ => Ok(None),
    }
}
