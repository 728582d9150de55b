//! Built-in functions on numbers and characters.

use modelpad_value::{
    Args, BinaryOp, Export, Result, UnaryOp, Value, type_error, unsupported, value_error,
};

use super::only;

pub(super) static EXPORTS: &[Export] = &[
    Export::function("abs", |args| only(args, "abs")?.unary(UnaryOp::Abs)),
    Export::function("round", round),
    Export::function("divmod", |args| {
        let ([dividend, divisor], []) = args.unpack("divmod")?;
        dividend.binary(BinaryOp::DivMod, divisor)
    }),
    Export::function("pow", pow),
    Export::function("bin", |args| in_base(only(args, "bin")?, "#b")),
    Export::function("oct", |args| in_base(only(args, "oct")?, "#o")),
    Export::function("hex", |args| in_base(only(args, "hex")?, "#x")),
    Export::function("chr", chr),
    Export::function("ord", ord),
];

fn in_base(number: &Value, spec: &str) -> Result<Value> {
    Ok(number.to_int()?.format(spec)?.into())
}

fn round(args: Args) -> Result<Value> {
    if args.is_empty() {
        return Err(type_error(
            "round() missing required argument 'number' (pos 1)",
        ));
    }
    if let given @ 3.. = args.positional.len() {
        return Err(type_error(format!(
            "round() takes at most 2 arguments ({given} given)"
        )));
    }
    let ([number], [digits]) = args.bind("round", ["number"], ["ndigits"])?;
    let digits = digits.and_then(Value::non_none).cloned();
    number
        .call_special("__round__", digits.as_slice())
        .unwrap_or_else(|| {
            let class = number.class().message_name();
            Err(type_error(format!(
                "type {class} doesn't define __round__ method"
            )))
        })
}

fn pow(args: Args) -> Result<Value> {
    let ([base, exponent], [modulus]) = args.bind("pow", ["base", "exp"], ["mod"])?;
    let Some(modulus) = modulus.and_then(Value::non_none) else {
        return base.binary(BinaryOp::Pow, exponent);
    };
    if [base, exponent, modulus]
        .iter()
        .any(|operand| operand.as_float().is_some())
    {
        return Err(type_error(
            "pow() 3rd argument not allowed unless all arguments are integers",
        ));
    }
    match base.call_special("__pow__", &[exponent.clone(), modulus.clone()]) {
        None | Some(Ok(Value::NotImplemented)) => Err(type_error(format!(
            "unsupported operand type(s) for ** or pow(): '{}', '{}', '{}'",
            base.type_name(),
            exponent.type_name(),
            modulus.type_name()
        ))),
        Some(result) => result,
    }
}

fn chr(args: Args) -> Result<Value> {
    let code = only(args, "chr")?.to_i64_saturating()?;
    match u32::try_from(code).ok().and_then(char::from_u32) {
        Some(character) => Ok(character.into()),
        None if (0xd800..0xe000).contains(&code) => Err(unsupported("lone surrogates in strings")),
        None => Err(value_error("chr() arg not in range(0x110000)")),
    }
}

fn ord(args: Args) -> Result<Value> {
    let text = only(args, "ord")?;
    let (first, length) = match (text.as_str(), text.as_bytes_like()) {
        (Some(text), _) => (text.chars().next().map(u32::from), text.char_count()),
        (_, Some(bytes)) => (bytes.first().copied().map(u32::from), bytes.len()),
        _ => {
            let found = text.type_name();
            return Err(type_error(format!(
                "ord() expected string of length 1, but {found} found"
            )));
        }
    };
    if length != 1 {
        return Err(type_error(format!(
            "ord() expected a character, but string of length {length} found"
        )));
    }
    Ok(first.into())
}
