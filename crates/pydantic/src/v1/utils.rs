//! The parts of `pydantic.utils` and `pydantic.validators` that scripts use.

use modelpad_engine::v1::coerce::{self, Coercion};
use modelpad_engine::v1::{copy_default, temporal};
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{Args, Dict, Export, Result, Value, run};

use super::getter_dict::GETTER_DICT;
use super::support::{REPRESENTATION, ROOT, is_field_name};
use super::types::{import_string, standard};

pub(super) static UTILS: &[Export] = &[
    Export::class("GetterDict", &GETTER_DICT),
    Export::class("Representation", &REPRESENTATION),
    Export::value("ROOT_KEY", || Ok(ROOT.into())),
    Export::function("to_camel", |args| {
        Ok(to_camel(only(args, "string")?.expect_str()?)?.into())
    }),
    Export::function("to_lower_camel", |args| {
        let camel = to_camel(only(args, "string")?.expect_str()?)?;
        let mut letters = camel.chars();
        Ok(letters
            .next()
            .into_iter()
            .flat_map(char::to_lowercase)
            .chain(letters)
            .collect::<String>()
            .into())
    }),
    Export::function("import_string", |args| {
        import_string(only(args, "dotted_path")?.expect_str()?)
    }),
    Export::function("is_valid_field", |args| {
        Ok(is_field_name(only(args, "name")?.expect_str()?).into())
    }),
    Export::function("sequence_like", |args| {
        Ok(coerce::is_sequence_like(only(args, "v")?).into())
    }),
    Export::function("smart_deepcopy", |args| copy_default(only(args, "obj")?)),
    Export::function("lenient_isinstance", |args| {
        lenient(args, Value::is_instance)
    }),
    Export::function("lenient_issubclass", |args| {
        lenient(args, Value::is_subclass)
    }),
    Export::function("deep_update", |args| {
        let mut layers = args.without_keywords("deep_update")?.iter();
        layers
            .try_fold(Dict::new(), |merged, layer| {
                deep_update(&merged, layer.expect_dict()?)
            })
            .map(Value::from)
    }),
    Export::function("update_not_none", |args| {
        let ([mapping], []) = Args::from(args.positional).unpack("update_not_none")?;
        let mut given = args.keywords.iter().filter(|(_, value)| !value.is_none());
        given
            .try_for_each(|(name, value)| mapping.set_item(name.into(), value.clone()))
            .map(|()| Value::None)
    }),
];

pub(super) static VALIDATORS: &[Export] = &[
    Export::function("bool_validator", |args| apply(args, coerce::bool)),
    Export::function("bytes_validator", |args| apply(args, coerce::bytes)),
    Export::function("callable_validator", |args| apply(args, coerce::callable)),
    Export::function("decimal_validator", |args| apply(args, coerce::decimal)),
    Export::function("deque_validator", |args| apply(args, coerce::deque)),
    Export::function("dict_validator", |args| apply(args, coerce::dict)),
    Export::function("float_validator", |args| apply(args, coerce::float)),
    Export::function("frozenset_validator", |args| apply(args, coerce::frozenset)),
    Export::function("int_validator", |args| apply(args, coerce::int)),
    Export::function("list_validator", |args| apply(args, coerce::list)),
    Export::function("none_validator", |args| apply(args, coerce::none)),
    Export::function("ordered_dict_validator", |args| {
        apply(args, coerce::ordered_dict)
    }),
    Export::function("path_validator", |args| apply(args, standard::path)),
    Export::function("pattern_validator", |args| apply(args, standard::pattern)),
    Export::function("set_validator", |args| apply(args, coerce::set)),
    Export::function("str_validator", |args| apply(args, coerce::str)),
    Export::function("strict_bytes_validator", |args| {
        apply(args, coerce::strict_bytes)
    }),
    Export::function("strict_float_validator", |args| {
        apply(args, coerce::strict_float)
    }),
    Export::function("strict_int_validator", |args| {
        apply(args, coerce::strict_int)
    }),
    Export::function("strict_str_validator", |args| {
        apply(args, coerce::strict_str)
    }),
    Export::function("tuple_validator", |args| apply(args, coerce::tuple)),
];

pub(super) static DATETIME_PARSE: &[Export] = &[
    Export::function("parse_date", |args| temporal::date(only(args, "value")?)),
    Export::function("parse_datetime", |args| {
        temporal::datetime(only(args, "value")?)
    }),
    Export::function("parse_duration", |args| {
        temporal::duration(only(args, "value")?)
    }),
    Export::function("parse_time", |args| temporal::time(only(args, "value")?)),
];

fn only<'a>(args: Args<'a>, name: &str) -> Result<&'a Value> {
    Ok(args.bind("function", [name], [])?.0[0])
}

fn apply(args: Args, coercion: Coercion) -> Result<Value> {
    coercion(only(args, "v")?)
}

fn lenient(args: Args, test: fn(&Value, &Value) -> Result<bool>) -> Result<Value> {
    let ([object, class], []) = args.unpack("lenient_check")?;
    match test(object, class) {
        Err(error) if error.is_a(&TYPE_ERROR) => Ok(false.into()),
        answer => answer.map(Value::from),
    }
}

/// `snake_case` as `SnakeCase`.
pub(super) fn to_camel(name: &str) -> Result<String> {
    name.split('_')
        .map(|word| {
            Ok(Value::from(word)
                .call_method("capitalize", Args::NONE)?
                .str()?
                .to_string())
        })
        .collect()
}

/// `base` with the entries of `changes`, where dicts under the same key are merged in turn.
pub(super) fn deep_update(base: &Dict, changes: &Dict) -> Result<Dict> {
    let _depth = run::descend()?;
    let merged = base.copy();
    for (key, new) in changes.iter() {
        let value = match (merged.get(&key)?, &new) {
            (Some(Value::Dict(old)), Value::Dict(new)) => deep_update(&old, new)?.into(),
            _ => new,
        };
        merged.insert(key, value)?;
    }
    Ok(merged)
}
