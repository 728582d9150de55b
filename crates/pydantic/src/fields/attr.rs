//! The attributes of a field, apart from its constraints.

use modelpad_engine::sentinels::undefined;
use modelpad_value::Value;

/// One attribute of a `FieldInfo`.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Attr {
    Annotation,
    Default,
    DefaultFactory,
    Alias,
    AliasPriority,
    ValidationAlias,
    SerializationAlias,
    Title,
    FieldTitleGenerator,
    Description,
    Examples,
    Exclude,
    ExcludeIf,
    Discriminator,
    Deprecated,
    JsonSchemaExtra,
    Frozen,
    ValidateDefault,
    Repr,
    Init,
    InitVar,
    KwOnly,
}

/// Every attribute with its name, in the order of the enum, which is that of a field's repr.
pub(super) const ATTRS: [(Attr, &str); 22] = [
    (Attr::Annotation, "annotation"),
    (Attr::Default, "default"),
    (Attr::DefaultFactory, "default_factory"),
    (Attr::Alias, "alias"),
    (Attr::AliasPriority, "alias_priority"),
    (Attr::ValidationAlias, "validation_alias"),
    (Attr::SerializationAlias, "serialization_alias"),
    (Attr::Title, "title"),
    (Attr::FieldTitleGenerator, "field_title_generator"),
    (Attr::Description, "description"),
    (Attr::Examples, "examples"),
    (Attr::Exclude, "exclude"),
    (Attr::ExcludeIf, "exclude_if"),
    (Attr::Discriminator, "discriminator"),
    (Attr::Deprecated, "deprecated"),
    (Attr::JsonSchemaExtra, "json_schema_extra"),
    (Attr::Frozen, "frozen"),
    (Attr::ValidateDefault, "validate_default"),
    (Attr::Repr, "repr"),
    (Attr::Init, "init"),
    (Attr::InitVar, "init_var"),
    (Attr::KwOnly, "kw_only"),
];

impl Attr {
    pub(crate) fn name(self) -> &'static str {
        ATTRS[self as usize].1
    }

    pub(crate) fn named(name: &str) -> Option<Self> {
        ATTRS
            .iter()
            .find(|entry| entry.1 == name)
            .map(|entry| entry.0)
    }

    /// Every attribute but the annotation.
    pub(super) fn settings() -> impl Iterator<Item = Self> {
        ATTRS[1..].iter().map(|entry| entry.0)
    }

    /// The attribute's value on a field that does not set it.
    pub(super) fn unset_value(self) -> Value {
        match self {
            Self::Default => undefined(),
            Self::Repr => Value::Bool(true),
            _ => Value::None,
        }
    }
}

/// Values for some of the attributes. Most fields have two or three of them.
#[derive(Clone, Default)]
pub(super) struct Given(Vec<(Attr, Value)>);

impl Given {
    #[inline]
    pub(super) fn get(&self, attr: Attr) -> Option<&Value> {
        self.0
            .iter()
            .find(|entry| entry.0 == attr)
            .map(|entry| &entry.1)
    }

    pub(super) fn set(&mut self, attr: Attr, value: Value) {
        match self.0.iter_mut().find(|entry| entry.0 == attr) {
            Some(entry) => entry.1 = value,
            None => self.0.push((attr, value)),
        }
    }

    pub(super) fn remove(&mut self, attr: Attr) {
        self.0.retain(|entry| entry.0 != attr);
    }

    pub(super) fn extend(&mut self, other: &Self) {
        for (attr, value) in other.iter() {
            self.set(attr, value.clone());
        }
    }

    pub(super) fn iter(&self) -> impl Iterator<Item = (Attr, &Value)> {
        self.0.iter().map(|(attr, value)| (*attr, value))
    }
}

#[cfg(test)]
mod tests {
    use super::ATTRS;

    #[test]
    fn each_name_spells_its_variant() {
        for (attr, _) in ATTRS {
            let variant = format!("{attr:?}").to_lowercase();
            assert_eq!(attr.name().replace('_', ""), variant);
        }
    }
}
