//! `create_model`.

use modelpad_python::types::new_class;
use modelpad_value::exception::RUNTIME_WARNING;
use modelpad_value::{Args, Dict, Result, Str, Value, run};

use super::BASE_MODEL;
use super::define::UNLISTED;
use crate::v1::config::{self, BASE_CONFIG};
use crate::v1::support::{config_error, is_field_name};

/// A model to be made without a `class` statement.
pub(in crate::v1) struct Blueprint {
    name: Str,
    pub bases: Vec<Value>,
    pub body: Dict,
    annotations: Dict,
    pub class_keywords: Vec<(Str, Value)>,
}

impl Blueprint {
    pub fn new(name: Str) -> Self {
        let annotations = Dict::new();
        let body = Dict::from_names([
            ("__annotations__", Value::from(annotations.clone())),
            ("__module__", "pydantic.main".into()),
        ]);
        Self {
            name,
            bases: vec![(&BASE_MODEL).into()],
            body,
            annotations,
            class_keywords: Vec::new(),
        }
    }

    /// Reads the keyword arguments of `create_model`.
    pub fn from_settings(name: Str, settings: &Dict) -> Result<Self> {
        let (mut blueprint, settings) = (Self::new(name), settings.copy());
        let take = |name| settings.remove_name(name).filter(|it| !it.is_none());
        if take("__slots__").is_some() {
            run::warn(
                &RUNTIME_WARNING.class(),
                "__slots__ should not be passed to create_model",
                1,
            )?;
        }
        match (take("__base__"), take("__config__")) {
            (Some(_), Some(_)) => {
                return Err(config_error(
                    "to avoid confusion __config__ and __base__ cannot be used together",
                ));
            }
            (Some(Value::Tuple(bases)), None) => blueprint.bases = bases.to_vec(),
            (Some(base), None) => blueprint.bases = vec![base],
            (None, Some(own)) => {
                let own = config::inherit(
                    Some(own.expect_class()?),
                    &BASE_CONFIG.class(),
                    &Dict::new(),
                )?;
                blueprint.body.set_name("Config", own);
            }
            (None, None) => {}
        }
        if let Some(module) = take("__module__") {
            blueprint.body.set_name("__module__", module);
        }
        take("__validators__")
            .map(|validators| blueprint.body.update(&validators))
            .transpose()?;
        if let Some(keywords) = take("__cls_kwargs__") {
            blueprint.class_keywords = keywords.expect_dict()?.to_keywords()?;
        }
        settings
            .names()
            .try_for_each(|(name, definition)| blueprint.add_definition(&name, definition))?;
        Ok(blueprint)
    }

    /// An `annotation` of `None` leaves the type to the default.
    pub fn add_field(&mut self, name: &Str, annotation: Value, default: Value) {
        if !annotation.is_none() {
            self.annotations.set_name(name, annotation);
        }
        self.body.set_name(name, default);
    }

    fn add_definition(&mut self, name: &Str, definition: Value) -> Result<()> {
        if !is_field_name(name) {
            let message = format!("fields may not start with an underscore, ignoring \"{name}\"");
            run::warn(&RUNTIME_WARNING.class(), &message, 1)?;
        }
        match definition.as_tuple().map(|items| &items[..]) {
            Some([annotation, default]) => {
                self.add_field(name, annotation.clone(), default.clone())
            }
            None => self.add_field(name, Value::None, definition),
            Some(_) => {
                return Err(config_error(
                    "field definitions should either be a tuple of (<type>, <default>) or just a default value, \
                     unfortunately this means tuples as default values are not allowed",
                ));
            }
        }
        Ok(())
    }

    pub fn build(self) -> Result<Value> {
        new_class(
            &self.name,
            &self.bases.into(),
            self.class_keywords,
            |namespace| {
                self.body
                    .iter()
                    .try_for_each(|(name, value)| namespace.set_item(name, value))
            },
        )
    }

    /// Builds a model that only serves something else, so that front ends do not list it.
    pub fn build_unlisted(self) -> Result<Value> {
        self.body.set_name(UNLISTED, true);
        self.build()
    }
}

pub(in crate::v1) fn create_model(args: Args) -> Result<Value> {
    let (named, settings) = args.partition_keywords(&["__model_name"]);
    let ([name], []) =
        Args::new(args.positional, &named).bind("create_model", ["__model_name"], [])?;
    Blueprint::from_settings(name.expect_str()?.clone(), &settings)?.build()
}
