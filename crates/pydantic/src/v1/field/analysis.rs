//! Working out a field's shape and parts from its type.

use modelpad_python::types::collections_abc::{CALLABLE, HASHABLE, ITERABLE, MAPPING, SEQUENCE};
use modelpad_python::types::typing::{self, Form, Qualifier, TypeVar};
use modelpad_value::builtins::{DICT, FROZENSET, INT, LIST, SET, TUPLE, TYPE};
use modelpad_value::{Args, Class, ClassDef, Dict, Result, Str, Value, run, type_error};

use super::{Declaration, FieldState, ModelField, Shape};
use crate::v1::field_info::defined;
use crate::v1::support::{config_error, extends, is_on, overrides};
use crate::v1::types::{JSON, JSON_WRAPPER};
use crate::v1::validators::{Validator, wants_of};
use crate::v1::{compile, hints};

impl FieldState {
    /// Completes a field whose type is known. A forward reference has to wait.
    pub(in crate::v1) fn prepare(&mut self) -> Result<()> {
        if defined(&self.item_type).is_none() {
            self.infer_type()?;
        }
        let has_none_default = self.default.as_ref().is_some_and(Value::is_none);
        self.allow_none |= self.required == Some(false) && has_none_default;
        if hints::is_reference(&self.item_type) {
            return Ok(());
        }
        self.analyze()?;
        self.required.get_or_insert(true);
        self.choose_checks()
    }

    fn infer_type(&mut self) -> Result<()> {
        let name = &self.name;
        let class = match (
            &self.default_factory,
            self.default.as_ref().and_then(Value::non_none),
        ) {
            (None, Some(default)) => Value::from(default.class()),
            (None, None) => {
                return Err(config_error(format!(
                    "unable to infer type for attribute \"{name}\""
                )));
            }
            (Some(_), _) => {
                return Err(config_error(format!(
                    "you need to set the type of field '{name}' when using `default_factory`"
                )));
            }
        };
        (self.annotation, self.outer_type, self.item_type) = (class.clone(), class.clone(), class);
        Ok(())
    }

    /// Finds what checks the field, which raises now for a type or a validator that cannot work.
    pub(super) fn choose_checks(&mut self) -> Result<()> {
        let is_always = self.each_validator().any(|(_, validator)| validator.always);
        self.validate_always = is_always || is_on(&self.item_type, "validate_always")?;
        self.prepared_with = self.config.clone();
        if self.sub_fields.is_empty() || self.shape == Shape::Generic {
            self.checks = compile::checks_for(&self.item_type, &self.config)?;
        }
        self.each_validator()
            .try_for_each(|(_, validator)| wants_of(&validator.function).map(drop))
    }

    fn analyze(&mut self) -> Result<()> {
        let _depth = run::descend()?;
        let current = self.item_type.clone();
        let inner = match typing::form(&current) {
            Form::Class(class) if class.inherits(&JSON_WRAPPER) || class.inherits(&JSON) => {
                self.parse_json = true;
                class.lookup("inner_type").unwrap_or_else(typing::any)
            }
            Form::TypeVar(variable) => stand_in(variable)?,
            Form::NewType(new_type) => new_type.supertype().clone(),
            Form::Annotated { inner, .. } => inner.clone(),
            Form::Qualified {
                qualifier: Qualifier::Final,
                inner,
            } => {
                self.is_final = true;
                inner.cloned().unwrap_or_else(typing::any)
            }
            Form::Qualified {
                qualifier: Qualifier::Required | Qualifier::NotRequired,
                inner: Some(inner),
            } => inner.clone(),
            Form::Union(members) => return self.analyze_union(members),
            Form::Literal(_) => return Ok(()),
            _ if hints::is_any(&current) => {
                self.make_optional();
                return Ok(());
            }
            _ => return self.analyze_single(&current),
        };
        self.item_type = inner;
        self.analyze()
    }

    fn make_optional(&mut self) {
        self.required.get_or_insert(false);
        self.allow_none = true;
    }

    fn analyze_union(&mut self, members: &[Value]) -> Result<()> {
        if members
            .iter()
            .any(|member| hints::is_none(member) || hints::is_any(member))
        {
            self.make_optional();
        }
        let members: Vec<&Value> = members
            .iter()
            .filter(|member| !hints::is_none(member))
            .collect();
        if let [only] = members[..] {
            (self.item_type, self.outer_type) = (only.clone(), only.clone());
            return self.analyze();
        }
        let part = |member: &&Value| {
            self.part(member, format!("{}_{}", self.name, hints::display(member)?))
        };
        self.sub_fields = members.iter().map(part).collect::<Result<_>>()?;
        self.find_tags()
    }

    fn analyze_single(&mut self, annotation: &Value) -> Result<()> {
        if hints::is_pattern(annotation) {
            return Ok(());
        }
        if self.discriminator().is_some() {
            return Err(type_error(
                "`discriminator` can only be used with `Union` type with more than one variant",
            ));
        }
        match hints::generic_parts(annotation)? {
            Some((origin, _))
                if origin.is(&HASHABLE) || origin.is(&CALLABLE) || origin.inherits(&TYPE) => {}
            Some((origin, args)) => return self.analyze_container(annotation, &origin, &args),
            None => {
                self.allow_none |= annotation.as_class().is_some()
                    && Value::None.is_instance(annotation).unwrap_or(false)
            }
        }
        Ok(())
    }

    fn analyze_container(
        &mut self,
        annotation: &Value,
        origin: &Class,
        args: &[Value],
    ) -> Result<()> {
        let argument = |index: usize| args.get(index).cloned().unwrap_or_else(typing::any);
        let (name, is_bare) = (
            self.name.clone(),
            matches!(typing::form(annotation), Form::Class(_)),
        );
        self.container = annotation.clone();
        self.shape = match shape_of(origin)? {
            Some(shape) => shape,
            None if origin.lookup("__get_validators__").is_some()
                || is_on(&self.config, "arbitrary_types_allowed")? =>
            {
                Shape::Generic
            }
            None => {
                return Err(type_error(format!(
                    "Fields of type \"{:?}\" are not supported.",
                    Value::from(origin)
                )));
            }
        };
        match (self.shape, args) {
            (Shape::Tuple, []) => {
                self.item_type = typing::any();
                self.shape = if is_bare {
                    Shape::TupleEllipsis
                } else {
                    Shape::Tuple
                };
            }
            (Shape::Tuple, [item, Value::Ellipsis]) => {
                self.shape = Shape::TupleEllipsis;
                self.set_item(item.clone(), format!("{name}_0"))?;
            }
            (Shape::Tuple | Shape::Generic, _) => {
                let parts = args
                    .iter()
                    .enumerate()
                    .map(|(index, it)| self.part(it, format!("{name}_{index}")));
                self.sub_fields = parts.collect::<Result<_>>()?;
                if self.shape == Shape::Generic {
                    self.item_type = origin.into();
                }
            }
            (Shape::Iterable, _) => self.set_item(argument(0), format!("{name}_type"))?,
            (shape, _) if shape.is_mapping() => {
                let keys =
                    self.declaration(&argument(0), &format!("key_{name}").into(), Dict::new())?;
                self.key_field = Some(keys);
                let values = if shape == Shape::Counter {
                    (&INT).into()
                } else {
                    argument(1)
                };
                self.set_item(values, format!("_{name}"))?;
            }
            _ => {
                self.add_container_validators(annotation)?;
                self.set_item(argument(0), format!("_{name}"))?;
            }
        }
        Ok(())
    }

    /// A script's own kind of list or set validates the whole, before its items are validated.
    fn add_container_validators(&mut self, annotation: &Value) -> Result<()> {
        let Some(class) = annotation
            .as_class()
            .filter(|it| overrides(it, "__get_validators__"))
        else {
            return Ok(());
        };
        let functions = Value::from(class)
            .call_method("__get_validators__", Args::NONE)?
            .to_vec()?;
        for (index, function) in functions.into_iter().enumerate() {
            let validator = Validator {
                function,
                pre: true,
                ..Validator::default()
            };
            self.validators
                .set_name(&format!("container_{index}"), Value::object(validator));
        }
        Ok(())
    }

    fn set_item(&mut self, item_type: Value, name: String) -> Result<()> {
        self.sub_fields = vec![self.part(&item_type, name)?];
        self.item_type = item_type;
        Ok(())
    }

    /// A sub-field, whose own validators are this field's `each_item` ones.
    fn part(&self, annotation: &Value, name: String) -> Result<ModelField> {
        let for_items = self
            .each_validator()
            .filter(|(_, validator)| validator.each_item);
        let validators = for_items.map(|(name, validator)| {
            (
                name,
                Value::object(Validator {
                    each_item: false,
                    ..Validator::clone(&validator)
                }),
            )
        });
        self.declaration(annotation, &name.into(), Dict::from_names(validators))
    }

    fn declaration(&self, annotation: &Value, name: &Str, validators: Dict) -> Result<ModelField> {
        let value = Some(Value::None);
        Declaration {
            name,
            annotation: Some(annotation),
            value,
            validators,
            config: &self.config,
        }
        .into_part()
    }

    /// Whether settings read the field's environment variable as JSON.
    pub(in crate::v1) fn is_complex(&self) -> bool {
        let holders: [&ClassDef; 5] = [
            &crate::v1::model::BASE_MODEL,
            &LIST,
            &SET,
            &FROZENSET,
            &DICT,
        ];
        self.shape != Shape::Singleton
            || holders.iter().any(|def| extends(&self.item_type, def))
            || self
                .item_type
                .as_class()
                .is_some_and(|it| it.lookup("__pydantic_model__").is_some())
    }
}

/// The type that an unbound type variable is validated as.
fn stand_in(variable: &TypeVar) -> Result<Value> {
    match (variable.bound()?, &variable.constraints()?[..]) {
        (Some(bound), _) => Ok(bound),
        (None, []) => Ok(typing::any()),
        (None, constraints) => typing::union(constraints),
    }
}

fn shape_of(origin: &Class) -> Result<Option<Shape>> {
    let counts_as = |def: &'static ClassDef| Value::from(origin).is_subclass(&def.into());
    let is_collections = |name| origin.inherits_named("collections", name);
    Ok(Some(match origin {
        _ if origin.inherits(&TUPLE) => Shape::Tuple,
        _ if origin.inherits(&LIST) => Shape::List,
        _ if origin.inherits(&SET) => Shape::Set,
        _ if origin.inherits(&FROZENSET) => Shape::FrozenSet,
        _ if is_collections("deque") => Shape::Deque,
        _ if counts_as(&SEQUENCE)? => Shape::Sequence,
        _ if origin.is(&DICT) => Shape::Dict,
        _ if is_collections("defaultdict") => Shape::DefaultDict,
        _ if is_collections("Counter") => Shape::Counter,
        _ if counts_as(&MAPPING)? => Shape::Mapping,
        _ if origin.is(&ITERABLE) => Shape::Iterable,
        _ => return Ok(None),
    }))
}
