//! From what a class body says about a name to its field.

use modelpad_python::types::typing::{self, Form};
use modelpad_value::{Dict, Result, Str, Value, value_error};

use super::{FieldState, ModelField, constraints};
use crate::v1::config::{alias_priority, field_settings};
use crate::v1::field_info::{FieldInfo, undefined};
use crate::v1::model::filter;
use crate::v1::support::is_on;

/// `name: annotation = value`, where either of the last two may be missing.
pub(in crate::v1) struct Declaration<'a> {
    pub name: &'a Str,
    pub annotation: Option<&'a Value>,
    pub value: Option<Value>,
    pub validators: Dict,
    pub config: &'a Value,
}

impl Declaration<'_> {
    pub fn into_field(self) -> Result<ModelField> {
        let info = self.info()?;
        let annotation = self.annotation.cloned().unwrap_or_else(undefined);
        let checks_assignment = is_on(self.config, "validate_assignment")?;
        let annotation = constraints::apply(&annotation, &info, self.name, checks_assignment)?;
        FieldState::declared(self.name, annotation, info, self.validators, self.config).into_field()
    }

    /// The same field with another type, as a generic model gets when it is subscripted.
    pub fn retyped(field: &FieldState, annotation: Value, config: &Value) -> Result<ModelField> {
        FieldState::declared(
            &field.name,
            annotation,
            field.info.clone(),
            field.validators.clone(),
            config,
        )
        .into_field()
    }

    /// A field for a part of a type, which has no default and ignores the constraints of `Field`.
    pub(super) fn into_part(self) -> Result<ModelField> {
        let annotation = self.annotation.cloned().unwrap_or_default();
        let state = FieldState::declared(
            self.name,
            annotation,
            self.info()?,
            self.validators,
            self.config,
        );
        let alias = self.name.clone();
        FieldState {
            default: None,
            default_factory: None,
            required: None,
            alias,
            has_alias: false,
            ..state
        }
        .into_field()
    }

    fn info(&self) -> Result<FieldInfo> {
        let (name, settings) = (self.name, field_settings(self.config, self.name)?);
        let metadata = match self.annotation.map(typing::form) {
            Some(Form::Annotated { metadata, .. }) => metadata,
            _ => &[],
        };
        let annotated: Vec<FieldInfo> = metadata.iter().filter_map(FieldInfo::of).collect();
        let info = match (&annotated[..], self.value.as_ref().and_then(FieldInfo::of)) {
            ([], None) => return Self::plain_info(self.value.clone(), &settings),
            ([], Some(assigned)) => assigned,
            ([only], _)
                if only
                    .given_default()
                    .is_some_and(|it| !it.is(&Value::Ellipsis)) =>
            {
                return Err(value_error(format!(
                    "`Field` default cannot be set in `Annotated` for '{name}'"
                )));
            }
            ([only], None) => {
                let info = only.copy();
                if let Some(default) = self.value.as_ref().filter(|it| !it.is(&Value::Ellipsis)) {
                    info.set("default", default);
                }
                info
            }
            ([_], Some(_)) => {
                return Err(value_error(format!(
                    "cannot specify `Annotated` and value `Field`s together for '{name}'"
                )));
            }
            _ => {
                return Err(value_error(format!(
                    "cannot specify multiple `Annotated` `Field`s for '{name}'"
                )));
            }
        };
        info.add_settings(&settings)?;
        info.check().map(|()| info)
    }

    fn plain_info(default: Option<Value>, settings: &Dict) -> Result<FieldInfo> {
        let info = FieldInfo::new(default, settings);
        info.check().map(|()| info)
    }
}

impl FieldState {
    pub(in crate::v1) fn declared(
        name: &Str,
        annotation: Value,
        info: FieldInfo,
        validators: Dict,
        config: &Value,
    ) -> Self {
        let (alias, default_factory) = (info.get("alias"), info.get("default_factory"));
        let (default, required) = match info.given_default() {
            _ if default_factory.is_some() => (None, Some(false)),
            Some(Value::Ellipsis) => (None, Some(true)),
            Some(default) => (Some(default), Some(false)),
            None => (None, None),
        };
        Self {
            name: name.clone(),
            alias: alias
                .as_ref()
                .and_then(Value::as_str)
                .unwrap_or(name)
                .clone(),
            has_alias: alias.is_some(),
            outer_type: annotation.clone(),
            item_type: annotation.clone(),
            annotation,
            default,
            default_factory,
            required,
            info,
            validators,
            config: config.clone(),
            ..Self::default()
        }
    }

    /// Shows the field to its config's `prepare_field`, then works out its type.
    pub(in crate::v1) fn into_field(self) -> Result<ModelField> {
        let config = self.config.clone();
        let field = ModelField::new(self);
        config.call_method("prepare_field", &[field.value()])?;
        field.update(Self::prepare).map(|()| field)
    }
}

impl ModelField {
    /// Puts an inherited field under a subclass's config, and gives it the subclass's validators.
    pub(in crate::v1) fn adopt(&self, config: &Value, validators: &Dict) -> Result<()> {
        self.update(|state| {
            state.config = config.clone();
            Ok(())
        })?;
        let settings = field_settings(config, &self.state().name)?;
        config.call_method("prepare_field", &[self.value()])?;
        self.update(|state| {
            let (info, priority) = (
                &state.info,
                alias_priority(settings.get_name("alias_priority")),
            );
            if let Some(Value::Str(alias)) = settings.get_name("alias")
                && priority >= alias_priority(info.get("alias_priority"))
            {
                info.set("alias", &alias);
                info.set("alias_priority", priority);
                state.alias = alias;
            }
            let both =
                |name| [info.get(name), settings.get_name(name)].map(Option::unwrap_or_default);
            let ([own_exclude, exclude], [own_include, include]) =
                (both("exclude"), both("include"));
            if !exclude.is_none() {
                info.set("exclude", filter::unite(&own_exclude, &exclude)?);
            }
            if !include.is_none() {
                info.set("include", filter::intersect(&own_include, &include)?);
            }
            if validators.is_empty() {
                return Ok(());
            }
            state.validators.extend(validators)?;
            state.choose_checks()
        })
    }
}
