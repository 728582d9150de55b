//! Walking models and their fields to write a schema.

use modelpad_engine::schema::ExtraBehavior;
use modelpad_python::types::enums;
use modelpad_python::types::inspect::{get_doc, signature};
use modelpad_python::types::typing::{self, Form, GENERIC};
use modelpad_value::builtins::TYPE;
use modelpad_value::exception::USER_WARNING;
use modelpad_value::{
    Args, Class, Dict, Exception, Result, Str, Value, run, type_error, value_error,
};

use super::keywords::{add_type, enum_definition, heading, let_type_modify, limits};
use super::names::Names;
use crate::v1::config::extra_behavior;
use crate::v1::field::{FieldState, ModelField, Shape, fields_of};
use crate::v1::hints;
use crate::v1::model::{BASE_MODEL, config_of, model_of};
use crate::v1::support::{ROOT, extends, keywords};

pub(super) struct Style {
    pub by_alias: bool,
    /// What references start with. It wins over `template`.
    pub prefix: Option<Str>,
    pub template: Value,
}

/// Why a field has no schema.
enum Halt {
    /// It holds a callable, here with its name, so the field is left out.
    Callable(Str),
    Raised(Exception),
}

impl From<Exception> for Halt {
    fn from(exception: Exception) -> Self {
        Self::Raised(exception)
    }
}

type Written = Result<Dict, Halt>;

pub(super) struct Writer {
    style: Style,
    names: Names,
    definitions: Dict,
    /// The models that have been entered, and those of them that were met again.
    entered: Vec<Class>,
    met_again: Vec<Class>,
}

impl Writer {
    pub fn new(models: &[Class], style: Style) -> Result<Self> {
        let names = Names::reached_from(models)?;
        Ok(Self {
            style,
            names,
            definitions: Dict::new(),
            entered: Vec::new(),
            met_again: Vec::new(),
        })
    }

    pub fn is_referred_to(&self, model: &Class) -> bool {
        self.met_again.contains(model)
    }

    pub fn define(&self, class: &Class, schema: Dict) {
        self.definitions.set_name(&self.names.of(class), schema);
    }

    pub fn finish(self, schema: Dict) -> Dict {
        if !self.definitions.is_empty() {
            schema.set_name("definitions", self.definitions);
        }
        schema
    }

    /// A `$ref` can have no siblings, so one that needs them goes inside `allOf`.
    pub fn reference(&self, class: &Class, has_siblings: bool) -> Result<Dict> {
        let reference = Dict::from_names([("$ref", self.address(class)?)]);
        Ok(if has_siblings {
            Dict::from_names([("allOf", Value::list([reference]))])
        } else {
            reference
        })
    }

    fn address(&self, class: &Class) -> Result<Value> {
        let name = self.names.of(class);
        match &self.style.prefix {
            Some(prefix) => Ok(format!("{prefix}{name}").into()),
            None => self.style.template.call_method(
                "format",
                Args::new(&[], &keywords([("model", name.into())])),
            ),
        }
    }

    pub fn model(&mut self, model: &Class) -> Result<Dict> {
        let _depth = run::descend()?;
        self.entered.push(model.clone());
        let (this, config) = (Value::from(model), config_of(model)?);
        let title = config.attr("title")?;
        let title = if title.truthy()? {
            title
        } else {
            model.name().into()
        };
        let schema = Dict::from_names([("title", &title)]);
        get_doc(&this)?
            .into_iter()
            .filter(|doc| !doc.is_empty())
            .for_each(|doc| schema.set_name("description", doc));
        schema.extend(&self.object(model)?)?;
        schema.set_name("title", title);
        if extra_behavior(&config)? == ExtraBehavior::Forbid {
            schema.set_name("additionalProperties", false);
        }
        match config.attr("schema_extra")? {
            extra if extra.is_callable() => {
                let count = if signature(&extra)?.parameters.len() == 1 {
                    1
                } else {
                    2
                };
                extra.call(&[schema.clone().into(), this][..count])?;
            }
            extra => schema.update(&extra)?,
        }
        Ok(schema)
    }

    fn object(&mut self, model: &Class) -> Result<Dict> {
        let (properties, mut required) = (Dict::new(), Vec::new());
        for field in fields_of(model) {
            let state = field.state();
            let key = if self.style.by_alias {
                &state.alias
            } else {
                &state.name
            };
            match self.property(&field) {
                Ok(schema) if key == ROOT => return Ok(schema),
                Ok(schema) => {
                    properties.set_name(key, schema);
                    required.extend(state.is_required().then(|| key.clone()));
                }
                Err(Halt::Raised(exception)) => return Err(exception),
                Err(Halt::Callable(name)) => {
                    let message = format!(
                        "Callable {name} was excluded from schema since JSON schema has no equivalent type."
                    );
                    run::warn(&USER_WARNING.class(), &message, 1)?;
                }
            }
        }
        let schema = Dict::from_names([
            ("type", Value::from("object")),
            ("properties", properties.into()),
        ]);
        if !required.is_empty() {
            schema.set_name("required", Value::list(required));
        }
        Ok(schema)
    }

    fn property(&mut self, field: &ModelField) -> Written {
        let ((schema, has_heading), limits) = (heading(&field.state())?, limits(field)?);
        let typed = self.shaped(field, has_heading || !limits.is_empty())?;
        if typed.has_name("$ref") {
            return Ok(typed);
        }
        schema.extend(&limits)?;
        schema.extend(&typed)?;
        Ok(schema)
    }

    fn shaped(&mut self, field: &ModelField, has_siblings: bool) -> Written {
        let _depth = run::descend()?;
        let state = field.state();
        let schema = match state.shape {
            Shape::Singleton => self.item(field, has_siblings)?,
            Shape::Generic if extends(&state.item_type, &BASE_MODEL) => {
                self.item(field, has_siblings)?
            }
            Shape::Generic | Shape::Tuple => self.positions(&state)?,
            shape if shape.is_mapping() => self.mapping(field)?,
            shape => {
                let schema = array([("items", self.item(field, false)?.into())]);
                if matches!(shape, Shape::Set | Shape::FrozenSet) {
                    schema.set_name("uniqueItems", true);
                }
                schema
            }
        };
        if !state.item_type.same(&state.outer_type)? {
            let_type_modify(
                if state.shape == Shape::Generic {
                    &state.item_type
                } else {
                    &state.outer_type
                },
                field,
                &schema,
            )?;
        }
        Ok(schema)
    }

    fn positions(&mut self, state: &FieldState) -> Written {
        let parts = state.sub_fields.iter().map(|part| self.shaped(part, false));
        let mut parts = parts.collect::<Result<Vec<Dict>, Halt>>()?;
        if state.shape == Shape::Generic {
            let whole = if parts.len() == 1 {
                parts.remove(0)
            } else {
                array([("items", Value::list(parts))])
            };
            return Ok(Dict::from_names([("allOf", Value::list([whole]))]));
        }
        let schema = array([
            ("minItems", parts.len().into()),
            ("maxItems", parts.len().into()),
        ]);
        if !parts.is_empty() {
            schema.set_name("items", Value::list(parts));
        }
        Ok(schema)
    }

    fn mapping(&mut self, field: &ModelField) -> Written {
        let (schema, values) = (
            Dict::from_names([("type", "object")]),
            self.item(field, false)?,
        );
        let keys = field
            .state()
            .key_field
            .as_ref()
            .map(|keys| keys.state().item_type.clone());
        if let Some(pattern) = keys
            .unwrap_or_default()
            .attr_opt("regex")?
            .filter(|it| !it.is_none())
        {
            let source = pattern.attr_opt("pattern")?.unwrap_or(pattern);
            schema.set_name(
                "patternProperties",
                Dict::from_pairs([(source, values.clone().into())])?,
            );
        }
        if !values.is_empty() {
            schema.set_name("additionalProperties", values);
        }
        Ok(schema)
    }

    /// One item of a container, or the whole of any other field.
    fn item(&mut self, field: &ModelField, has_siblings: bool) -> Written {
        let state = field.state();
        let annotation = &state.item_type;
        let is_constant = state.info.is_on("const")?;
        match &state.sub_fields[..] {
            _ if extends(annotation, &BASE_MODEL) && !is_constant => {}
            [] => {}
            [only] => return self.shaped(only, has_siblings),
            _ => return self.union(&state, has_siblings),
        }
        let schema = Dict::from_names(is_constant.then(|| ("const", state.default.clone())));
        match typing::form(annotation) {
            _ if hints::is_any(annotation) => Ok(Dict::new()),
            _ if hints::is_none(annotation) => Ok(Dict::from_names([("type", "null")])),
            _ if hints::is_callable(annotation) => Err(Halt::Callable(state.name.clone())),
            Form::TypeVar(_) => Ok(Dict::new()),
            Form::Class(class) | Form::Generic { origin: class, .. }
                if class.is(&TYPE) && annotation.as_class().is_none() =>
            {
                Ok(Dict::new())
            }
            Form::Literal(values) => self.literal(&state, values, schema),
            Form::Class(class) => self.class(field, class, schema, has_siblings),
            _ if let Some(class) = crate::v1::dataclasses::behind_proxy(annotation) => {
                self.class(field, class, schema, has_siblings)
            }
            _ => Err(type_error("issubclass() arg 1 must be a class").into()),
        }
    }

    fn literal(&self, state: &FieldState, values: &[Value], schema: Dict) -> Written {
        let mut groups: Vec<(Class, Vec<Value>)> = Vec::new();
        for value in values
            .iter()
            .map(|it| enums::member_value(it).unwrap_or_else(|| it.clone()))
        {
            match groups.iter_mut().find(|(class, _)| *class == value.class()) {
                Some((_, group)) => group.push(value),
                None => groups.push((value.class(), vec![value])),
            }
        }
        let describe = |schema: Dict, (class, group): &(Class, Vec<Value>)| {
            schema.set_name("enum", Value::list(group));
            add_type(class, &schema);
            schema
        };
        let is_mixed = groups.len() > 1;
        groups.retain(|(_, group)| !(is_mixed && group[0].is_none()));
        let schema = if is_mixed { heading(state)?.0 } else { schema };
        if let [only] = &groups[..] {
            return Ok(describe(schema, only));
        }
        schema.set_name(
            "anyOf",
            Value::list(groups.iter().map(|group| describe(Dict::new(), group))),
        );
        Ok(schema)
    }

    fn class(
        &mut self,
        field: &ModelField,
        class: &Class,
        schema: Dict,
        has_siblings: bool,
    ) -> Written {
        let (this, model) = (Value::from(class), model_of(&class.into()));
        if enums::is_enum(class) {
            let (schema, has_heading) = heading(&field.state())?;
            schema.extend(&self.reference(class, has_siblings || has_heading)?)?;
            self.define(class, enum_definition(class, field)?);
            return Ok(schema);
        }
        if let Some(model) = model
            .as_ref()
            .filter(|_| typing::named_tuple(class).is_some())
        {
            // Pydantic loses the definitions that the items refer to.
            let outer = std::mem::take(&mut self.definitions);
            let whole = self.model(model);
            self.definitions = outer;
            let items = Value::from(whole?)
                .get_item(&"properties".into())?
                .expect_dict()?
                .values();
            let items: Vec<Value> = items.collect();
            let count = Value::from(items.len());
            schema.extend(&array([
                ("items", Value::list(items)),
                ("minItems", count.clone()),
                ("maxItems", count),
            ]))?;
        } else if !this.has_attr("__pydantic_model__")? {
            add_type(class, &schema);
            let_type_modify(&this, field, &schema)?;
        }
        match model {
            _ if !schema.is_empty() => Ok(schema),
            Some(model) => {
                if self.entered.contains(&model) {
                    self.met_again.push(model.clone());
                } else {
                    let definition = self.model(&model)?;
                    self.define(&model, definition);
                }
                Ok(self.reference(&model, has_siblings)?)
            }
            None if class.bases().iter().any(|base| base.is(&GENERIC)) => Ok(schema),
            None => Err(value_error(format!(
                "Value not declarable with JSON Schema, field: {}",
                field.value().str()?
            ))
            .into()),
        }
    }

    fn union(&mut self, state: &FieldState, has_siblings: bool) -> Written {
        let (schema, mut members) = (Dict::new(), Vec::new());
        if let (Some(key), Some((alias, _))) = (state.discriminator(), &state.tags) {
            let name = if self.style.by_alias { alias } else { &key };
            let entries = [
                ("propertyName", Value::from(name)),
                ("mapping", self.tag_addresses(state)?.into()),
            ];
            schema.set_name("discriminator", Dict::from_names(entries));
        }
        for member in &state.sub_fields {
            let mut member = self.shaped(member, has_siblings)?;
            if let Some(wrapped) = member.get_name("allOf").filter(|_| has_siblings) {
                member = wrapped.get_item(&0.into())?.expect_dict()?.clone();
            }
            if member.len() == 2 && member.has_name("oneOf") {
                member.remove_name("discriminator");
            }
            members.push(member);
        }
        schema.set_name(
            if schema.is_empty() { "anyOf" } else { "oneOf" },
            Value::list(members),
        );
        Ok(schema)
    }

    fn tag_addresses(&self, state: &FieldState) -> Result<Dict> {
        let addresses = Dict::new();
        for (tag, member) in state.tagged_members() {
            let tag =
                enums::member_value(&tag).map_or(Ok(tag), |value| value.str().map(Value::from))?;
            let member = member.state();
            let target = match model_of(&member.item_type) {
                Some(model) => self.address(&model)?,
                None => {
                    let models = models_in(&member).into_iter();
                    let references =
                        models.map(|it| Ok((self.names.of(&it), self.reference(&it, false)?)));
                    Dict::from_names(references.collect::<Result<Vec<_>>>()?).into()
                }
            };
            addresses.insert(tag, target)?;
        }
        Ok(addresses)
    }
}

/// The models of a union, through any unions inside it.
fn models_in(union: &FieldState) -> Vec<Class> {
    let members = union.sub_fields.iter().map(ModelField::state);
    members
        .flat_map(|member| {
            model_of(&member.item_type).map_or_else(|| models_in(&member), |it| vec![it])
        })
        .collect()
}

fn array<const N: usize>(entries: [(&'static str, Value); N]) -> Dict {
    Dict::from_names([("type", "array".into())].into_iter().chain(entries))
}
