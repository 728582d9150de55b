//! Computed fields.

use modelpad_engine::sentinels::{is_undefined, undefined};
use modelpad_python::types::inspect::clean_doc;
use modelpad_value::builtins::PROPERTY;
use modelpad_value::{Args, ClassDef, Dict, Instance, Member, Result, Str, Value};

use super::MODULE_NAME;
use super::aliases::GeneratedAliases;
use super::from_config::generator_wins;
use super::info::deprecation_message;
use crate::arguments::flag;
use crate::compile::record::{self, Record};
use crate::config::Config;
use crate::decorators::shape::unwrap_function;
use crate::decorators::{Marked, Role, decorate_now_or_later};

/// The keywords of `computed_field`, which are the attributes after `wrapped_property`.
const OPTIONS: [&str; 11] = [
    "return_type",
    "alias",
    "alias_priority",
    "exclude_if",
    "title",
    "field_title_generator",
    "description",
    "deprecated",
    "examples",
    "json_schema_extra",
    "repr",
];

pub(crate) static COMPUTED_FIELD_INFO: ClassDef = ClassDef::new(MODULE_NAME, "ComputedFieldInfo")
    .with_dict()
    .init(|class| {
        let names = ["wrapped_property"].into_iter().chain(OPTIONS);
        let fields: Vec<_> = names.map(|name| (name, None)).collect();
        record::declare(class, Record::Mutable, &fields);
    })
    .members(&[
        Member::constant("decorator_repr", || Ok("@computed_field".into())),
        Member::getter("deprecation_message", |this| {
            Ok(deprecation_message(&this.attr("deprecated")?)?.into())
        }),
    ]);

/// A handle on a `ComputedFieldInfo`.
#[derive(Clone)]
pub(crate) struct ComputedField(Instance);

impl ComputedField {
    pub(crate) fn value(&self) -> Value {
        self.0.clone().into()
    }

    /// An attribute such as `alias` or `title`, unless it is `None`.
    pub(crate) fn get(&self, attribute: &str) -> Option<Value> {
        self.0
            .dict()
            .get_name(attribute)
            .filter(|value| !value.is_none())
    }

    pub(crate) fn set(&self, attribute: &str, value: impl Into<Value>) {
        self.0.dict().set_name(attribute, value);
    }

    pub(crate) fn property(&self) -> Value {
        self.get("wrapped_property").unwrap_or_default()
    }

    /// The `return_type` argument, if one was given.
    pub(crate) fn return_type(&self) -> Option<Value> {
        self.0
            .dict()
            .get_name("return_type")
            .filter(|value| !is_undefined(value))
    }

    pub(crate) fn deprecation_message(&self) -> Result<Option<Str>> {
        deprecation_message(&self.get("deprecated").unwrap_or_default())
    }

    /// A copy for a subclass, whose config may give it another title or alias.
    pub(crate) fn copy(&self) -> Self {
        Self::with_attributes(self.0.dict().copy())
    }

    /// Runs the title generator and the alias generator, if there are any.
    pub(crate) fn apply_config(&self, name: &Str, config: &Config) -> Result<()> {
        let own_generator = self.get("field_title_generator");
        if let Some(generator) = own_generator.or_else(|| config.get("field_title_generator"))
            && self.get("title").is_none()
        {
            self.set("title", generator.call(&[name.into(), self.value()])?);
        }
        if let Some(generator) = config.get("alias_generator")
            && generator_wins(&self.get("alias_priority").unwrap_or_default())
        {
            self.set(
                "alias",
                GeneratedAliases::new(&generator, name)?.serialization,
            );
            self.set("alias_priority", 1);
        }
        Ok(())
    }

    fn with_attributes(attributes: Dict) -> Self {
        Self(Instance::from_parts(
            COMPUTED_FIELD_INFO.class(),
            Some(attributes),
            [],
        ))
    }

    /// Describes `function`, filling the options that were left out from the function itself.
    fn new(function: &Value, options: &[Value; OPTIONS.len()]) -> Result<Self> {
        let getter = unwrap_function(function)?;
        let is_descriptor =
            !function.binds_as_method() && function.class().lookup("__get__").is_some();
        let property = if is_descriptor {
            function.clone()
        } else {
            PROPERTY.class().call(std::slice::from_ref(function))?
        };
        let options = OPTIONS.into_iter().zip(options.iter().cloned());
        let attributes = [("wrapped_property", property)].into_iter().chain(options);
        let field = Self::with_attributes(Dict::from_names(attributes));
        if let (None, Some(Value::Str(doc))) =
            (field.get("description"), getter.attr_opt("__doc__")?)
            && !doc.is_empty()
        {
            field.set("description", clean_doc(&doc));
        }
        if field.get("deprecated").is_none() {
            field.set("deprecated", getter.attr_opt("__deprecated__")?);
        }
        if field.get("alias").is_none() {
            field.set("alias_priority", Value::None);
        } else if !flag(field.get("alias_priority").as_ref(), false)? {
            field.set("alias_priority", 2);
        }
        if field.get("repr").is_none() {
            let name = getter.attr_opt("__name__")?.unwrap_or_default().str()?;
            field.set("repr", !name.starts_with('_') || name.starts_with("__"));
        }
        Ok(field)
    }
}

pub(super) fn computed_field(args: Args) -> Result<Value> {
    let ([], [function], given) = args.bind_all("computed_field", [], ["func"], OPTIONS)?;
    let mut options = given.map(Value::from);
    if let [None, ..] = given {
        options[0] = undefined();
    }
    decorate_now_or_later(function, move |function| {
        let field = ComputedField::new(function, &options)?;
        Ok(Marked::wrap(field.property(), Role::ComputedField(field)))
    })
}
