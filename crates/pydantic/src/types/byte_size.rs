//! `ByteSize`: a number of bytes, read from text such as `1.5 GiB`.

use modelpad_engine::errors::custom_error;
use modelpad_engine::schema::{
    CoreSchema, FunctionSerSchema, IntSchema, SchemaKind, SerSchema, StrSchema,
};
use modelpad_value::builtins::{FLOAT, INT};
use modelpad_value::exception::{OVERFLOW_ERROR, VALUE_ERROR};
use modelpad_value::{
    Args, BinaryOp, Class, ClassDef, Dict, Exception, Member, Result, Value, run,
};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, after_with_info, python_class, serializer_keys, union_with_error,
};
use crate::compile::hook;

const PATTERN: &str = r"^\s*(\d*\.?\d+)\s*(\w+)?";
const UNREADABLE: &str = "could not parse value and unit from byte string";
const PREFIXES: [&str; 7] = ["", "K", "M", "G", "T", "P", "E"];

pub(super) static BYTE_SIZE: ClassDef = python_class(MODULE_NAME, "ByteSize")
    .bases(&[&INT])
    .init(|class| class.set("byte_sizes", units()))
    .members(&[
        Member::constant("byte_string_pattern", || Ok(PATTERN.into())),
        Member::constant("byte_string_re", || {
            run::import("re", "compile")?.call(&[PATTERN.into(), run::import("re", "IGNORECASE")?])
        }),
        Member::class_method(CORE_SCHEMA_HOOK, schema),
        Member::class_method("_validate", validate),
        Member::method("human_readable", human_readable),
        Member::method("to", |this, args| {
            let ([unit], []) = args.bind("ByteSize.to", ["unit"], [])?;
            this.binary(BinaryOp::Div, &unit_size(this, unit, "Could")?)
        }),
    ]);

/// The bytes in each unit: `kb`, `kib`, `kbit`, `kibit`, `k`, and so on.
fn units() -> Dict {
    let scaled = |infix: &'static str, base: i64| {
        let powers = PREFIXES
            .iter()
            .zip(0..)
            .skip(usize::from(!infix.is_empty()));
        powers.map(move |(prefix, power)| (prefix.to_lowercase() + infix, base.pow(power)))
    };
    let multiples = || scaled("", 1000).chain(scaled("i", 1024));
    let bytes = multiples().map(|(prefix, size)| (prefix + "b", Value::Int(size)));
    let bits = multiples().map(|(prefix, size)| (prefix + "bit", Value::Float(size as f64 / 8.0)));
    let bare = scaled("", 1000)
        .skip(1)
        .map(|(prefix, size)| (prefix, Value::Int(size)));
    Dict::from_names(bytes.chain(bits).chain(bare))
}

/// The size of a unit, from the `byte_sizes` of a class or an instance.
fn unit_size(owner: &Value, unit: &Value, could: &str) -> Result<Value> {
    let size = owner
        .attr("byte_sizes")?
        .call_method("get", &[unit.call_method("lower", &[])?])?;
    if size.is_none() {
        let template = format!("{could} not interpret byte unit: {{unit}}");
        return Err(custom_error(
            "byte_size_unit",
            &template,
            &[("unit", unit.clone())],
        ));
    }
    Ok(size)
}

fn schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |_, _| {
        let class = Value::from(class);
        let count = CoreSchema::new(SchemaKind::Int(IntSchema {
            ge: Some(Value::Int(0)),
            ..IntSchema::default()
        }));
        let text = SchemaKind::Str(StrSchema {
            pattern: Some(class.attr("byte_string_pattern")?),
            ..StrSchema::default()
        });
        let input = union_with_error(
            [text.into(), count.clone()],
            "byte_size".into(),
            Some(UNREADABLE),
        );
        let as_int = FunctionSerSchema {
            return_schema: Some(count),
            ..serializer_keys(Value::from(&INT))
        };
        Ok(after_with_info(class.attr("_validate")?, input)
            .with_serialization(SerSchema::FunctionPlain(as_int)))
    })
}

fn unreadable() -> Exception {
    custom_error("byte_size", UNREADABLE, &[])
}

fn validate(class: &Class, args: Args) -> Result<Value> {
    let ([input, _info], []) = args.unpack("_validate")?;
    let count = match INT.class().call(std::slice::from_ref(input)) {
        Err(error) if error.is_a(&VALUE_ERROR) => count_in_text(&class.into(), input)?,
        count => count?,
    };
    class.call(&[count])
}

fn count_in_text(class: &Value, input: &Value) -> Result<Value> {
    let found = class
        .attr("byte_string_re")?
        .call_method("match", &[input.str()?.into()])?;
    let groups = found
        .non_none()
        .ok_or_else(unreadable)?
        .call_method("groups", &["b".into()])?
        .to_vec()?;
    let [amount, unit] = &groups[..] else {
        return Err(unreadable());
    };
    let bytes = FLOAT
        .class()
        .call(std::slice::from_ref(amount))?
        .binary(BinaryOp::Mul, &unit_size(class, unit, "could")?)?;
    INT.class().call(&[bytes]).map_err(|error| {
        if error.is_a(&OVERFLOW_ERROR) {
            unreadable()
        } else {
            error
        }
    })
}

fn human_readable(this: &Value, args: Args) -> Result<Value> {
    let ([], [decimal, separator]) =
        args.bind("ByteSize.human_readable", [], ["decimal", "separator"])?;
    let (base, infix) = if decimal.map_or(Ok(false), Value::truthy)? {
        (1000.0, "")
    } else {
        (1024.0, "i")
    };
    let separator = separator.map(Value::str).transpose()?.unwrap_or_default();
    let (mut amount, mut power) = (this.to_f64()?, 0);
    while amount.abs() >= base && power + 1 < PREFIXES.len() {
        (amount, power) = (amount / base, power + 1);
    }
    Ok(match power {
        0 => format!("{amount:.0}{separator}B").into(),
        _ => format!("{amount:.1}{separator}{}{infix}B", PREFIXES[power]).into(),
    })
}
