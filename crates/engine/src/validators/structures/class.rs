//! What models and dataclasses share: how they treat instances, and reuse of their validators.

use modelpad_value::builtins::OBJECT;
use modelpad_value::{Class, Instance, Result, Str, Value};

use crate::errors::Checked;
use crate::input::{Input, JsonStream};
use crate::schema::{CoreSchema, Revalidate, SchemaKind};
use crate::state::State;
use crate::trace::{self, Note};
use crate::validators::{Assignment, Builder, Naming, Node, Validate};
use crate::{Validator, extract};

/// The class of a model or dataclass.
pub(super) struct Target {
    pub class: Class,
    /// The generic class that `class` is a parametrization of.
    origin: Option<Value>,
    revalidate: Revalidate,
    /// Whether the class leaves `__new__` to `object`.
    pub is_plain: bool,
}

/// What an input is to a [`Target`].
pub(super) enum Standing<'a> {
    /// An instance to accept as it is.
    Trusted(&'a Value),
    /// An instance whose fields must be validated again.
    Suspect(&'a Value),
    Data,
}

impl Target {
    pub fn new(
        class: &Value,
        origin: Option<&Value>,
        revalidate: Option<Revalidate>,
    ) -> Result<Self> {
        let class = extract::class(class)?;
        let is_plain = class
            .find("__new__".into())
            .is_none_or(|(owner, _)| owner.is(&OBJECT));
        Ok(Self {
            class,
            origin: origin.cloned(),
            revalidate: revalidate.unwrap_or_default(),
            is_plain,
        })
    }

    #[inline]
    pub fn standing<'a>(&self, input: Input<'a>) -> Result<Standing<'a>> {
        let Input::Python(value @ (Value::Instance(_) | Value::Object(_))) = input else {
            return Ok(Standing::Data);
        };
        let is_exact = value.class() == self.class;
        let is_suspect = if is_exact || value.is_instance(&(&self.class).into())? {
            self.revalidate == Revalidate::Always
                || (self.revalidate == Revalidate::SubclassInstances && !is_exact)
        } else if self
            .origin
            .as_ref()
            .map_or(Ok(false), |origin| value.is_instance(origin))?
        {
            true
        } else {
            return Ok(Standing::Data);
        };

        let class = || self.class.name().to_string();
        if is_suspect {
            trace::note(|| Note::Revalidated { class: class() });
            return Ok(Standing::Suspect(value));
        }
        trace::note(|| Note::Trusted { class: class() });
        Ok(Standing::Trusted(value))
    }

    /// An instance on which `__init__` has not run.
    pub fn allocate(&self) -> Result<Value> {
        if self.is_plain {
            return Ok(Instance::new(self.class.clone()).into());
        }
        let class = Value::from(&self.class);
        class.attr("__new__")?.call(&[class])
    }
}

/// `object.__setattr__`, which gets past a frozen class.
pub(super) fn force_attribute(object: &Value, name: &str, value: impl Into<Value>) -> Result<()> {
    object.generic_set_attr(&Str::from(name), Some(value.into()))
}

/// The validator that a finished class already has. Building it again for every class that nests
/// it would take quadratic time.
pub(crate) struct Reused(Node);

impl Reused {
    pub fn find(schema: &CoreSchema, builder: &mut Builder) -> Option<Self> {
        let class = class_of(schema).filter(|_| builder.may_reuse)?.as_class()?;
        if !matches!(
            class.dict().get_name("__pydantic_complete__"),
            Some(Value::Bool(true))
        ) {
            return None;
        }
        let validator = class
            .dict()
            .get_name("__pydantic_validator__")?
            .downcast_rc::<Validator>()?;
        // The after and wrap validators of the class are in the outer schema too, so they are
        // skipped here. Pydantic misses those of a recursive class, and runs them twice.
        let mut node = validator.root().clone();
        if is_function(&node) {
            while is_function(&node) {
                node = node.logic().wrapped()?;
            }
            let key_of = |schema: &CoreSchema, key| schema.get_key(key).unwrap_or_default();
            let differs = |key| !key_of(schema, key).is(&key_of(node.schema(), key));
            if ["cls", "strict", "frozen", "revalidate_instances"]
                .into_iter()
                .any(differs)
            {
                return None;
            }
        }
        builder.dependencies.reused.push(validator);
        Some(Self(node))
    }
}

fn is_function(node: &Node) -> bool {
    matches!(
        node.schema().kind,
        SchemaKind::FunctionAfter(_) | SchemaKind::FunctionWrap(_)
    )
}

/// A parametrized dataclass has no class of its own, so the validator of its class does not fit it.
fn class_of(schema: &CoreSchema) -> Option<&Value> {
    match &schema.kind {
        SchemaKind::Model(model) => Some(&model.cls),
        SchemaKind::Dataclass(dataclass) if dataclass.generic_origin.is_none() => {
            Some(&dataclass.cls)
        }
        _ => None,
    }
}

impl Validate for Reused {
    fn read_json(&self, json: &mut JsonStream, state: &mut State) -> Option<Value> {
        self.0.read_json(json, state)
    }

    fn validate(&self, input: Input, state: &mut State) -> Checked {
        // Classes can nest to any depth without a recursive definition.
        let _depth = modelpad_value::run::descend()?;
        self.0.logic().validate(input, state)
    }

    fn assign(&self, assignment: Assignment, state: &mut State) -> Option<Checked> {
        self.0.logic().assign(assignment, state)
    }

    fn name(&self, naming: Naming) -> Option<String> {
        Some(self.0.name(naming))
    }
}
