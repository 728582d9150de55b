//! The nodes without children.

use modelpad_value::exception::{TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Dict, Result, Value, type_error};

use super::coerce::{self, Coercion};
use super::report::failure;
use super::rules::Rules;
use super::{Fault, temporal};
use crate::Exactness;
use crate::errors::Checked;
use crate::input::Input;
use crate::schema::{CoreSchema, SchemaKind};
use crate::state::State;
use crate::trace::{self, Note, Preview};
use crate::validators::Validate;

/// The validator of a schema without children: a conversion, then any constraints.
pub struct Scalar {
    conversion: Conversion,
    rules: Rules,
}

enum Conversion {
    Plain(Coercion),
    Literal {
        expected: Value,
        by_value: Dict,
    },
    Enum {
        class: Value,
        is_int: bool,
        keeps_value: bool,
    },
    InstanceOf {
        class: Value,
        name: Value,
    },
    SubclassOf {
        class: Value,
        name: Value,
    },
}

impl Scalar {
    /// Builds the validator. A collection counts as a scalar when its items are not checked.
    pub fn build(schema: &CoreSchema) -> Result<Self> {
        let conversion = match &schema.kind {
            SchemaKind::Literal(literal) => Conversion::Literal {
                expected: Value::tuple(&literal.expected),
                by_value: Dict::from_pairs(
                    literal.expected.iter().map(|it| (it.clone(), it.clone())),
                )?,
            },
            SchemaKind::Enum(keys) => Conversion::Enum {
                class: keys.cls.clone(),
                is_int: keys.sub_type.is_some(),
                keeps_value: schema.get_key("use_enum_values").is_some(),
            },
            SchemaKind::IsInstance(keys) => Conversion::InstanceOf {
                class: keys.cls.clone(),
                name: keys.cls_repr.clone().into(),
            },
            SchemaKind::IsSubclass(keys) => Conversion::SubclassOf {
                class: keys.cls.clone(),
                name: keys.cls_repr.clone().into(),
            },
            _ => Conversion::Plain(coercion(schema)?),
        };
        Ok(Self {
            conversion,
            rules: Rules::of(schema),
        })
    }

    /// The value that `input` stands for. Raises one of Pydantic 1's errors if there is none.
    pub fn check(&self, input: &Value) -> Result<Value> {
        self.rules.apply(self.convert(input)?)
    }

    pub(super) fn has_rules(&self) -> bool {
        !self.rules.is_empty()
    }

    fn convert(&self, input: &Value) -> Result<Value> {
        match &self.conversion {
            Conversion::Plain(coercion) => coercion(input),
            Conversion::Literal { expected, by_value } => match by_value.get(input) {
                Ok(Some(value)) => Ok(value),
                Err(error) if !error.is_a(&TYPE_ERROR) => Err(error),
                _ => Err(Fault::WrongConstantError
                    .with([("given", input.clone()), ("permitted", expected.clone())])),
            },
            Conversion::Enum {
                class,
                is_int,
                keeps_value,
            } => {
                let member = enum_member(
                    class,
                    if *is_int {
                        coerce::int(input)?
                    } else {
                        input.clone()
                    },
                )?;
                if !keeps_value {
                    return Ok(member);
                }
                let value = member.attr("value")?;
                trace::note(|| Note::Changed {
                    option: "use_enum_values",
                    from_config: true,
                    value: Preview::of(&value),
                });
                Ok(value)
            }
            Conversion::InstanceOf { class, name } => match input.is_instance(class)? {
                true => Ok(input.clone()),
                false => {
                    Err(Fault::ArbitraryTypeError.with([("expected_arbitrary_type", name.clone())]))
                }
            },
            Conversion::SubclassOf {
                name: Value::None, ..
            } => coerce::accept_if(input.as_class().is_some(), input, Fault::ClassError),
            Conversion::SubclassOf { class, name } => {
                match input.as_class().is_some() && input.is_subclass(class)? {
                    true => Ok(input.clone()),
                    false => Err(Fault::SubclassError.with([("expected_class", name.clone())])),
                }
            }
        }
    }
}

impl Validate for Scalar {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let input = input.to_value();
        let value = self.check(&input).map_err(|error| failure(error, &input))?;
        note_coercion(&input, &value, state);
        Ok(value)
    }
}

/// Marks a step whose result is of another class than its input.
pub(super) fn note_coercion(input: &Value, output: &Value, state: &mut State) {
    if trace::is_on() && input.class() != output.class() {
        state.loosen(Exactness::Lax);
    }
}

fn enum_member(class: &Value, wanted: Value) -> Result<Value> {
    match class.call(&[wanted]) {
        Err(error) if error.is_a(&VALUE_ERROR) => {
            Err(Fault::EnumMemberError.with([("enum_values", Value::list(class.to_vec()?))]))
        }
        outcome => outcome,
    }
}

fn coercion(schema: &CoreSchema) -> Result<Coercion> {
    let is_strict = matches!(schema.get_key("strict"), Some(Value::Bool(true)));
    let either = |strict: Coercion, lax: Coercion| if is_strict { strict } else { lax };
    Ok(match &schema.kind {
        SchemaKind::Any => |input| Ok(input.clone()),
        SchemaKind::None => coerce::none,
        SchemaKind::Callable => coerce::callable,
        SchemaKind::Bool(_) => either(coerce::strict_bool, coerce::bool),
        SchemaKind::Int(_) => either(coerce::strict_int, coerce::int),
        SchemaKind::Float(_) => either(coerce::strict_float, coerce::float),
        SchemaKind::Str(_) => either(coerce::strict_str, coerce::str),
        SchemaKind::Bytes(_) => either(coerce::strict_bytes, coerce::bytes),
        SchemaKind::Decimal(_) => coerce::decimal,
        SchemaKind::Uuid(_) => coerce::uuid,
        SchemaKind::Date(_) => temporal::date,
        SchemaKind::Time(_) => temporal::time,
        SchemaKind::Datetime(_) => temporal::datetime,
        SchemaKind::Timedelta(_) => temporal::duration,
        SchemaKind::List(_) => coerce::list,
        SchemaKind::Tuple(_) => coerce::tuple,
        SchemaKind::Set(_) => coerce::set,
        SchemaKind::FrozenSet(_) => coerce::frozenset,
        SchemaKind::Deque(_) => coerce::deque,
        SchemaKind::Generator(_) => coerce::iterator,
        SchemaKind::Dict(_) => coerce::dict,
        SchemaKind::OrderedDict(_) => coerce::ordered_dict,
        _ => {
            return Err(type_error(format!(
                "Pydantic 1 has no `{}` schema",
                schema.type_name()
            )));
        }
    })
}
