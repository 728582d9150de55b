//! The schema of one field.

use std::rc::Rc;

use modelpad_engine::schema::{
    ChainSchema, CoreSchema, DictSchema, GeneratorSchema, ListSchema, NullableSchema, SchemaKind,
    TaggedUnionSchema, TupleSchema, UnionChoice, UnionMode, UnionSchema, ValidatorFunction,
};
use modelpad_engine::v1::{Discriminator, Fault, Wants};
use modelpad_value::exception::{TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Result, Value, run};

use super::{Check, after, before, hook, nested, plain, scalars, with_key};
use crate::v1::field::{FieldState, ModelField, Shape};
use crate::v1::hints;
use crate::v1::support::{config_error, is_on};
use crate::v1::validators::{taking_value, wants_of};

/// The field's type, inside its validators. Its default is the model's concern.
pub(in crate::v1) fn field_schema(field: &ModelField) -> Result<CoreSchema> {
    let _depth = run::descend()?;
    run::tick()?;
    FieldCompiler {
        field,
        state: field.state(),
    }
    .whole()
}

struct FieldCompiler<'a> {
    field: &'a ModelField,
    state: Rc<FieldState>,
}

impl FieldCompiler<'_> {
    fn whole(&self) -> Result<CoreSchema> {
        let state = &self.state;
        if hints::is_reference(&state.item_type) {
            return Ok(before(self.unprepared(), CoreSchema::any()));
        }
        let mut schema = self.shaped()?;
        let is_none = hints::is_none(&state.item_type) && state.shape == Shape::Singleton;
        if state.allow_none && !is_none && !matches!(schema.kind, SchemaKind::Any) {
            schema = nullable(schema);
        }
        if state.info.is_on("const")? {
            schema = after(self.constant(), schema);
        }
        for function in self.validators(false, false)? {
            schema = after(function, schema);
        }
        if state.parse_json {
            schema = before(self.json(), schema);
        }
        Ok(self
            .validators(true, false)?
            .into_iter()
            .rev()
            .fold(schema, |schema, function| before(function, schema)))
    }

    fn function(&self, function: &Value, wants: Wants) -> ValidatorFunction {
        hook(
            function.clone(),
            wants,
            self.field.value(),
            self.state.config.clone(),
        )
    }

    fn validators(&self, pre: bool, each_item: bool) -> Result<Vec<ValidatorFunction>> {
        let wanted = self
            .state
            .each_validator()
            .filter(|(_, it)| (it.pre, it.each_item) == (pre, each_item));
        wanted
            .map(|(_, it)| Ok(self.function(&it.function, wants_of(&it.function)?)))
            .collect()
    }

    fn shaped(&self) -> Result<CoreSchema> {
        let state = &self.state;
        let items = || {
            Ok::<_, modelpad_value::Exception>(ListSchema {
                items_schema: Some(self.item()?),
                ..Default::default()
            })
        };
        let kind = match state.shape {
            Shape::Singleton => return self.item(),
            Shape::Generic => return self.leaf(),
            Shape::Sequence => {
                return with_key(
                    CoreSchema::new(SchemaKind::List(items()?)),
                    "keep_input_type",
                    true,
                );
            }
            Shape::Mapping | Shape::Dict | Shape::DefaultDict | Shape::Counter => {
                return self.mapping();
            }
            Shape::List => SchemaKind::List(items()?),
            Shape::Set => SchemaKind::Set(items()?),
            Shape::FrozenSet => SchemaKind::FrozenSet(items()?),
            Shape::Deque => SchemaKind::Deque(items()?),
            Shape::Iterable => SchemaKind::Generator(GeneratorSchema::default()),
            Shape::Tuple => SchemaKind::Tuple(TupleSchema {
                items_schema: state
                    .sub_fields
                    .iter()
                    .map(field_schema)
                    .collect::<Result<_>>()?,
                ..Default::default()
            }),
            Shape::TupleEllipsis => SchemaKind::Tuple(TupleSchema {
                items_schema: vec![self.item()?],
                variadic_item_index: Some(0),
                ..Default::default()
            }),
        };
        scalars::with_size_limits(CoreSchema::new(kind), &state.container)
    }

    fn mapping(&self) -> Result<CoreSchema> {
        let state = &self.state;
        let keys = DictSchema {
            keys_schema: state.key_field.as_ref().map(field_schema).transpose()?,
            values_schema: Some(self.item()?),
            ..Default::default()
        };
        if state.shape == Shape::Counter {
            return Ok(CoreSchema::new(SchemaKind::Counter(keys)));
        }
        let mut schema = CoreSchema::new(SchemaKind::Dict(keys));
        if state.shape != Shape::Dict {
            schema = with_key(schema, "default_factory", &state.item_type)?;
        }
        if state.shape == Shape::Mapping {
            schema = with_key(schema, "keep_input_type", true)?;
        }
        Ok(schema)
    }

    /// One item of a container, or the whole of any other field.
    fn item(&self) -> Result<CoreSchema> {
        match &self.state.sub_fields[..] {
            [] => self.leaf(),
            [only] => field_schema(only),
            _ if self.state.discriminator().is_some() => self.tagged_union(),
            members => self.union(members),
        }
    }

    fn leaf(&self) -> Result<CoreSchema> {
        let state = &self.state;
        let mut steps: Vec<CoreSchema> = self
            .validators(true, true)?
            .into_iter()
            .map(plain)
            .collect();
        for check in &state.checks {
            steps.push(match check {
                Check::Fixed(schema) => schema.clone(),
                Check::Scalar(class) => {
                    scalars::schema(class, &state.config, &state.prepared_with)?
                }
                Check::Model(model) => nested(model)?,
                Check::Function(function, wants) => plain(self.function(function, *wants)),
            });
        }
        steps.extend(self.validators(false, true)?.into_iter().map(plain));
        Ok(match steps.len() {
            0 => CoreSchema::any(),
            1 => steps.remove(0),
            _ => CoreSchema::new(SchemaKind::Chain(ChainSchema { steps })),
        })
    }

    fn union(&self, members: &[ModelField]) -> Result<CoreSchema> {
        let choice = |member: &ModelField| {
            Ok(UnionChoice {
                schema: field_schema(member)?,
                label: Some(member.state().type_display()?.into()),
            })
        };
        let is_smart = is_on(&self.state.config, "smart_union")?;
        let schema = CoreSchema::new(SchemaKind::Union(UnionSchema {
            choices: members.iter().map(choice).collect::<Result<_>>()?,
            mode: (!is_smart).then_some(UnionMode::LeftToRight),
            ..Default::default()
        }));
        if !is_smart {
            return Ok(schema);
        }
        with_key(
            schema,
            "smart_union",
            Value::tuple(members.iter().map(|it| it.state().outer_type.clone())),
        )
    }

    fn tagged_union(&self) -> Result<CoreSchema> {
        let (Some(key), Some((alias, _))) = (self.state.discriminator(), self.state.tags.clone())
        else {
            return Ok(plain(self.unprepared()));
        };
        let members = self.state.tagged_members();
        let labels = members
            .iter()
            .map(|(_, member)| Ok(hints::display(&member.state().item_type)?.into()));
        let by_name = is_on(&self.state.config, "allow_population_by_field_name")?;
        let choices = members
            .iter()
            .map(|(tag, member)| Ok((tag.clone(), field_schema(member)?)));
        Ok(CoreSchema::new(SchemaKind::TaggedUnion(
            TaggedUnionSchema {
                discriminator: Value::object(Discriminator {
                    key,
                    alias,
                    by_name,
                    labels: labels.collect::<Result<_>>()?,
                }),
                choices: choices.collect::<Result<_>>()?,
                ..Default::default()
            },
        )))
    }

    fn unprepared(&self) -> ValidatorFunction {
        let name = self.state.name.clone();
        let refuse = Value::function("unresolved_forward_reference", move |args| {
            let model = args.positional[0].attr("__name__")?.str()?;
            Err(config_error(format!(
                "field \"{name}\" not yet prepared so type is still a ForwardRef, you might need to call \
                 {model}.update_forward_refs()."
            )))
        });
        self.function(
            &refuse,
            Wants {
                class: true,
                ..Wants::default()
            },
        )
    }

    fn constant(&self) -> ValidatorFunction {
        let permitted = self.state.default.clone().unwrap_or_default();
        let check = taking_value("constant_validator", move |value| {
            match value.equals(&permitted)? {
                true => Ok(value.clone()),
                false => Err(Fault::WrongConstantError.with([
                    ("given", value.clone()),
                    ("permitted", Value::list([&permitted])),
                ])),
            }
        });
        self.function(&check, Wants::default())
    }

    fn json(&self) -> ValidatorFunction {
        let config = self.state.config.clone();
        let parse = taking_value("validate_json", move |text| {
            let Some(text) = text.non_none() else {
                return Ok(Value::None);
            };
            config
                .attr("json_loads")?
                .call(std::slice::from_ref(text))
                .map_err(|error| match error {
                    _ if error.is_a(&VALUE_ERROR) => Fault::JsonError.error(),
                    _ if error.is_a(&TYPE_ERROR) => Fault::JsonTypeError.error(),
                    other => other,
                })
        });
        self.function(&parse, Wants::default())
    }
}

fn nullable(schema: CoreSchema) -> CoreSchema {
    CoreSchema::new(SchemaKind::Nullable(NullableSchema {
        schema,
        strict: None,
    }))
}
