//! Which method handles each type of core schema.

use modelpad_value::{Args, Dict, Member, Result, Value, runtime_error};

use super::{arguments, collections, defaults, objects, scalars, unions, wrappers};
use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{as_dict, of_type};

/// Declares the members and their names from one line each, since a member cannot hold a closure.
macro_rules! schema_methods {
    ($($name:literal => $body:expr,)*) => {
        /// The methods of `GenerateJsonSchema` that each handle one type of core schema.
        pub const SCHEMA_METHODS: &[Member] = &[$(Member::method($name, |this, args| run($name, this, args, $body)),)*];

        pub(crate) const SCHEMA_METHOD_NAMES: &[&str] = &[$($name,)*];
    };
}

schema_methods! {
    "invalid_schema" => |_, _| Err(runtime_error("Cannot generate schema for invalid_schema. This is a bug! Please report it.")),
    "any_schema" => anything,
    "is_subclass_schema" => anything,
    "none_schema" => |_, _| Ok(of_type("null")),
    "bool_schema" => |_, _| Ok(of_type("boolean")),
    "int_schema" => |generator, schema| scalars::number(generator, schema, "integer"),
    "float_schema" => |generator, schema| scalars::number(generator, schema, "number"),
    "decimal_schema" => scalars::decimal,
    "fraction_schema" => scalars::fraction,
    "complex_schema" => |_, _| Ok(of_type("string")),
    "str_schema" => scalars::string,
    "bytes_schema" => scalars::bytes,
    "date_schema" => |generator, _| scalars::temporal(generator, "date"),
    "time_schema" => |generator, _| scalars::temporal(generator, "time"),
    "datetime_schema" => |generator, _| scalars::temporal(generator, "date-time"),
    "timedelta_schema" => |generator, _| scalars::temporal(generator, "duration"),
    "uuid_schema" => |_, _| Ok(scalars::formatted("uuid")),
    "url_schema" => |generator, schema| scalars::url(generator, schema, "uri"),
    "multi_host_url_schema" => |generator, schema| scalars::url(generator, schema, "multi-host-uri"),
    "literal_schema" => scalars::literal,
    "enum_schema" => scalars::enumeration,
    "missing_sentinel_schema" => wrappers::missing,
    "ellipsis_schema" => |generator, schema| generator.inexpressible(schema, "core_schema.EllipsisSchema"),
    "callable_schema" => |generator, schema| generator.inexpressible(schema, "core_schema.CallableSchema"),
    "is_instance_schema" => wrappers::is_instance,
    "list_schema" => collections::list,
    "deque_schema" => collections::list,
    "generator_schema" => collections::list,
    "set_schema" => collections::set,
    "frozenset_schema" => collections::set,
    "tuple_schema" => collections::tuple,
    "dict_schema" => collections::dict,
    "frozendict_schema" => collections::dict,
    "ordered_dict_schema" => collections::dict,
    "counter_schema" => collections::dict,
    "function_before_schema" => wrappers::validator,
    "function_wrap_schema" => wrappers::validator,
    "function_plain_schema" => wrappers::validator,
    "function_after_schema" => wrappers::inner,
    "default_schema" => defaults::with_default,
    "nullable_schema" => unions::nullable,
    "union_schema" => unions::union,
    "tagged_union_schema" => unions::tagged_union,
    "chain_schema" => wrappers::chain,
    "lax_or_strict_schema" => |generator, schema| generator.inner(&wrappers::strict_or_lax(schema)?),
    "json_or_python_schema" => |generator, schema| generator.inner_at(schema, "json_schema"),
    "custom_error_schema" => wrappers::inner,
    "json_schema" => wrappers::json_text,
    "typed_dict_schema" => objects::typed_dict,
    "model_schema" => objects::model,
    "model_fields_schema" => objects::model_fields,
    "dataclass_schema" => objects::dataclass,
    "dataclass_args_schema" => objects::dataclass_arguments,
    "named_tuple_schema" => arguments::named_tuple,
    "typed_dict_field_schema" => wrappers::inner,
    "model_field_schema" => wrappers::inner,
    "dataclass_field_schema" => wrappers::inner,
    "named_tuple_field_schema" => wrappers::inner,
    "computed_field_schema" => |generator, schema| generator.inner_at(schema, "return_schema"),
    "arguments_schema" => arguments::arguments,
    "arguments_v3_schema" => arguments::by_parameter,
    "call_schema" => |generator, schema| generator.inner_at(schema, "arguments_schema"),
    "definitions_schema" => wrappers::definitions,
    "definition_ref_schema" => wrappers::reference,
}

fn run(
    name: &str,
    this: &Value,
    args: Args,
    body: fn(&Generator, &Dict) -> Result<Dict>,
) -> Result<Value> {
    let ([schema], []) = args.bind(name, ["schema"], [])?;
    body(&Generator::of(this)?, &as_dict(schema)?).map(Value::from)
}

fn anything(_generator: &Generator, _schema: &Dict) -> Result<Dict> {
    Ok(Dict::new())
}
