//! `model`: makes an instance of a model class from validated fields.

use jiter::JsonValue;
use modelpad_value::{Args, Dict, Instance, Result, Set, Str, Value};

use super::ModelFields;
use super::class::{Standing, Target, force_attribute};
use super::field::no_such_attribute;
use super::parts::{Contents, Parts};
use crate::errors::{Checked, ErrorType};
use crate::input::{Input, JsonStream};
use crate::instance::{self, EXTRA, FIELDS_SET, PRIVATE};
use crate::schema::ModelSchema;
use crate::state::{Exactness, State};
use crate::validators::wrappers::note_call;
use crate::validators::{Assignment, Builder, Naming, Node, Validate};
use crate::{extract, sentinels, trace};

const ROOT: &str = "root";

pub(crate) struct Model {
    target: Target,
    inner: Node,
    /// Whether the class has the slots of [`instance`], so that they can be filled directly.
    has_slots: bool,
    is_root: bool,
    custom_init: bool,
    post_init: Option<Str>,
    frozen: bool,
}

impl Model {
    pub fn build(schema: &ModelSchema, builder: &mut Builder) -> Result<Self> {
        let revalidate = schema
            .revalidate_instances
            .or_else(|| schema.config.as_ref()?.revalidate_instances);
        let target = Target::new(&schema.cls, schema.generic_origin.as_ref(), revalidate)?;
        let is_slot = |name| {
            target
                .class
                .lookup(name)
                .is_some_and(|slot| slot.type_name() == "member_descriptor")
        };
        Ok(Self {
            has_slots: [FIELDS_SET, EXTRA, PRIVATE].into_iter().all(is_slot),
            target,
            inner: builder.with_config(schema.config.as_ref(), |builder| {
                builder.build(&schema.schema)
            })?,
            is_root: schema.root_model.unwrap_or(false),
            custom_init: schema.custom_init.unwrap_or(false),
            post_init: schema.post_init.clone(),
            frozen: schema.frozen.unwrap_or(false),
        })
    }

    /// The fields validator, where nothing needs to see its result as a tuple.
    #[inline]
    fn direct_fields(&self) -> Option<&ModelFields> {
        self.inner.downcast().filter(|_| !trace::is_on())
    }

    /// Validates `input` into `instance`, or into a new one.
    fn construct(
        &self,
        input: Input,
        instance: Option<Value>,
        fields_set: Option<Value>,
        state: &mut State,
    ) -> Checked {
        let model = if self.is_root {
            self.construct_root(input, instance, fields_set, state)?
        } else {
            let contents = match self.direct_fields() {
                Some(fields) => fields.contents(input, state)?,
                None => Contents::Loose(Parts::from_value(&self.inner.validate(input, state)?)?),
            };
            self.assemble(instance, contents, fields_set)?
        };
        if let Some(method) = &self.post_init {
            note_call(method, "post_init", &model);
            model
                .call_method(method, &[state.options.context.clone().into()])
                .map_err(|error| input.blame(error))?;
        }
        Ok(model)
    }

    #[inline]
    fn assemble(
        &self,
        instance: Option<Value>,
        contents: Contents,
        fields_set: Option<Value>,
    ) -> Result<Value> {
        let may_pack = self.has_slots && fields_set.is_none();
        match (instance, contents) {
            (None, Contents::Packed(packed)) if may_pack && self.target.is_plain => {
                Ok(Instance::from_packed(self.target.class.clone(), packed).into())
            }
            (Some(Value::Instance(object)), Contents::Packed(packed))
                if may_pack && object.is_blank() =>
            {
                object.set_packed(packed);
                Ok(object.into())
            }
            (instance, contents) => {
                let mut parts = contents.into_parts();
                parts.fields_set = fields_set.unwrap_or(parts.fields_set);
                self.assemble_parts(instance, parts)
            }
        }
    }

    fn assemble_parts(
        &self,
        instance: Option<Value>,
        Parts {
            fields,
            extra,
            fields_set,
        }: Parts,
    ) -> Result<Value> {
        let model = match instance {
            None if self.has_slots && self.target.is_plain => {
                return Ok(
                    instance::create(self.target.class.clone(), fields, fields_set, extra).into(),
                );
            }
            None => self.target.allocate()?,
            Some(instance) => instance,
        };
        match model.as_instance().filter(|_| self.has_slots) {
            Some(object) => instance::fill(object, fields, fields_set, extra),
            None => {
                for (name, value) in [
                    ("__dict__", fields.into()),
                    (EXTRA, extra),
                    (PRIVATE, Value::None),
                    (FIELDS_SET, fields_set),
                ] {
                    force_attribute(&model, name, value)?;
                }
            }
        }
        Ok(model)
    }

    fn construct_root(
        &self,
        input: Input,
        instance: Option<Value>,
        fields_set: Option<Value>,
        state: &mut State,
    ) -> Checked {
        let root = state.in_field(&Str::intern(ROOT), |state| {
            self.inner.validate(input, state)
        })?;
        let is_given = !input.as_python().is_some_and(sentinels::is_undefined);
        let fields_set = fields_set
            .unwrap_or_else(|| Set::from_names(is_given.then(|| Str::intern(ROOT))).into());
        let model = instance.map_or_else(|| self.target.allocate(), Ok)?;
        force_attribute(&model, FIELDS_SET, fields_set)?;
        force_attribute(&model, ROOT, root)?;
        Ok(model)
    }

    /// Makes a new instance, through the class's own `__init__` if it has one.
    #[inline]
    fn create(&self, input: Input, fields_set: Option<Value>, state: &mut State) -> Checked {
        let is_dict = || {
            matches!(
                input,
                Input::Json(JsonValue::Object(_)) | Input::TextDict(_)
            ) || input.as_python().and_then(Value::as_dict).is_some()
        };
        if !(self.custom_init && is_dict()) {
            return self.construct(input, None, fields_set, state);
        }
        let data = input.to_value();
        note_call("__init__", "__init__", &data);
        let keywords = extract::dict(&data)?.to_keywords()?;
        self.target
            .class
            .call(Args::new(&[], &keywords))
            .map_err(|error| input.blame(error))
    }

    fn assign_field(
        &self,
        Assignment {
            target,
            field,
            value,
        }: Assignment,
        state: &mut State,
    ) -> Checked<()> {
        let fields_set = self
            .part(target, FIELDS_SET)?
            .as_set()
            .cloned()
            .unwrap_or_default();
        let (fields, extra) = if let Some(validator) = self.direct_fields() {
            // Pydantic makes a new `__dict__`, which only another holder of the old one can tell.
            let has_extras = !self.part(target, EXTRA)?.is_none();
            let own = target
                .as_instance()
                .filter(|_| !has_extras)
                .and_then(Instance::unshared_dict);
            let all = own.map_or_else(|| self.contents(target), Ok)?;
            let assigned = validator.assign_among(all, field, value, state)?;
            fields_set.add_name(field);
            assigned
        } else {
            let all = self.contents(target)?;
            all.set_name(field, value);
            let assignment = Assignment {
                target: &all.into(),
                field,
                value,
            };
            let parts = Parts::from_value(&self.inner.assign(assignment, state)?)?;
            fields_set.merge(&Set::from_items(parts.fields_set.to_vec()?)?)?;
            (parts.fields, parts.extra)
        };
        match target.as_instance().filter(|_| self.has_slots) {
            Some(object) => {
                object.set_dict(fields);
                instance::set_extra(object, extra);
            }
            None => {
                force_attribute(target, "__dict__", fields)?;
                force_attribute(target, EXTRA, extra)?;
            }
        }
        Ok(())
    }

    /// A new dict of the instance's fields and extras.
    fn contents(&self, model: &Value) -> Result<Dict> {
        let fields = model
            .instance_dict()
            .ok_or_else(|| model.no_attribute("__dict__"))?
            .copy();
        if let Some(extra) = self.part(model, EXTRA)?.as_dict() {
            fields.extend(extra)?;
        }
        Ok(fields)
    }

    /// One of the slots of [`instance`], or `None` if it is empty.
    fn part(&self, model: &Value, name: &str) -> Result<Value> {
        let part = match model.as_instance().filter(|_| self.has_slots) {
            Some(object) => object.slot(name),
            None => model.attr_opt(name)?,
        };
        Ok(part.unwrap_or_default())
    }

    fn validate_assignment(&self, assignment: Assignment, state: &mut State) -> Checked {
        let Assignment {
            target,
            field,
            value,
        } = assignment;
        if self.frozen {
            return Input::Python(value).fail(ErrorType::FrozenInstance);
        }
        if !self.is_root {
            self.assign_field(assignment, state)?;
        } else if field == ROOT {
            let root = state.in_field(field, |state| self.inner.validate_value(value, state))?;
            force_attribute(target, ROOT, root)?;
        } else {
            return Err(no_such_attribute(field, value).into());
        }
        Ok(target.clone())
    }
}

impl Validate for Model {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        let runs_code = self.custom_init || self.post_init.is_some() || !self.target.is_plain;
        if runs_code || self.is_root || !self.has_slots {
            return None;
        }
        let packed = self.direct_fields()?.read_packed(json, state)?;
        Some(Instance::from_packed(self.target.class.clone(), packed).into())
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        if let Some(instance) = state.options.self_instance.take() {
            let result = self.construct(input, Some(instance.clone()), None, state);
            state.options.self_instance = Some(instance);
            return result;
        }
        match self.target.standing(input)? {
            Standing::Data => {
                // In a union, a dict is a better fit for a `TypedDict` than for a model.
                state.loosen(Exactness::Strict);
                self.create(input, None, state)
            }
            Standing::Trusted(model) => Ok(model.clone()),
            Standing::Suspect(model) => {
                let data = if self.is_root {
                    model.attr(ROOT)?
                } else {
                    self.contents(model)?.into()
                };
                self.create(Input::Python(&data), Some(model.attr(FIELDS_SET)?), state)
            }
        }
    }

    fn assign(&self, assignment: Assignment, state: &mut State) -> Option<Checked> {
        Some(self.validate_assignment(assignment, state))
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(self.target.class.name().to_string())
    }
}
