//! `PaymentCardNumber`, which Pydantic has deprecated.

use modelpad_engine::errors::custom_error;
use modelpad_value::builtins::STR;
use modelpad_value::{Args, Class, ClassDef, Dict, Member, Result, Value, run};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, after_with_info, call_with_keywords, python_class, warn_of_move, with_keys,
};
use crate::compile::{hook, natives, nodes};

/// How many digits `masked` leaves showing at each end.
const SHOWN: (usize, usize) = (6, 4);

pub(super) static PAYMENT_CARD_NUMBER: ClassDef = python_class(MODULE_NAME, "PaymentCardNumber")
    .bases(&[&STR])
    .members(&[
        Member::constant("strip_whitespace", || Ok(true.into())),
        Member::constant("min_length", || Ok(12.into())),
        Member::constant("max_length", || Ok(19.into())),
        Member::method("__init__", initialize),
        Member::class_method("__init_subclass__", |_, args| {
            args.unpack::<0, 0>("__init_subclass__")
                .and_then(|_| warn())
                .map(|()| Value::None)
        }),
        Member::class_method(CORE_SCHEMA_HOOK, schema),
        Member::class_method("validate", |class, args| {
            let ([number, _info], []) = args.unpack("validate")?;
            class.call(std::slice::from_ref(number))
        }),
        Member::class_method("validate_digits", |_, args| {
            digits(number_of(args)?).map(|_| Value::None)
        }),
        Member::class_method("validate_luhn_check_digit", |_, args| {
            check_luhn(number_of(args)?)
        }),
        Member::static_method("validate_brand", |args| {
            brand(number_of(args)?.expect_str()?)
        }),
        Member::getter("masked", |this| {
            let hidden = "*".repeat(this.length()?.saturating_sub(SHOWN.0 + SHOWN.1));
            Ok(format!(
                "{}{hidden}{}",
                this.attr("bin")?.str()?,
                this.attr("last4")?.str()?
            )
            .into())
        }),
    ]);

/// The enum `PaymentCardBrand`.
pub(super) fn brands() -> Result<Value> {
    let members = [
        ("amex", "American Express"),
        ("mastercard", "Mastercard"),
        ("visa", "Visa"),
        ("other", "other"),
    ];
    let class = call_with_keywords(
        &run::import("enum", "Enum")?,
        [
            ("value", "PaymentCardBrand".into()),
            ("names", Dict::from_names(members).into()),
            ("module", MODULE_NAME.into()),
            ("type", Value::from(&STR)),
        ],
    )?;
    class.set_attr(
        "__str__",
        natives::unary("__str__", |member| member.attr("value")),
    )?;
    Ok(class)
}

fn warn() -> Result<()> {
    warn_of_move(
        "PaymentCardNumber",
        "pydantic_extra_types_payment/#pydantic_extra_types.payment.PaymentCardNumber",
    )
}

fn number_of(args: Args<'_>) -> Result<&Value> {
    Ok(args.bind("PaymentCardNumber", ["card_number"], [])?.0[0])
}

fn initialize(this: &Value, args: Args) -> Result<Value> {
    if this.class().is(&PAYMENT_CARD_NUMBER) {
        warn()?;
    }
    let given = std::slice::from_ref(number_of(args)?);
    this.call_method("validate_digits", given)?;
    let number = this.call_method("validate_luhn_check_digit", given)?;
    let text = number.expect_str()?;
    this.set_attr("bin", text.char_slice(0..SHOWN.0))?;
    this.set_attr(
        "last4",
        text.char_slice(text.char_count().saturating_sub(SHOWN.1)..text.char_count()),
    )?;
    this.set_attr("brand", this.call_method("validate_brand", &[number])?)?;
    Ok(Value::None)
}

fn schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |_, _| {
        let class = Value::from(class);
        let keys = ["min_length", "max_length", "strip_whitespace"]
            .into_iter()
            .map(|key| Ok((key, class.attr(key)?)));
        Ok(after_with_info(
            class.attr("validate")?,
            with_keys(nodes::str(), keys.collect::<Result<Vec<_>>>()?)?,
        ))
    })
}

fn digits(number: &Value) -> Result<Vec<u32>> {
    let digits: Option<Vec<u32>> = number
        .expect_str()?
        .chars()
        .map(|digit| digit.to_digit(10))
        .collect();
    digits.filter(|digits| !digits.is_empty()).ok_or_else(|| {
        custom_error(
            "payment_card_number_digits",
            "Card number is not all digits",
            &[],
        )
    })
}

fn check_luhn(number: &Value) -> Result<Value> {
    let weighted = digits(number)?
        .into_iter()
        .rev()
        .zip([1, 2].into_iter().cycle())
        .map(|(digit, weight)| digit * weight);
    match weighted.fold(0, |sum, product| (sum + product / 10 + product) % 10) {
        0 => Ok(number.clone()),
        _ => Err(custom_error(
            "payment_card_number_luhn",
            "Card number is not luhn valid",
            &[],
        )),
    }
}

fn brand(number: &str) -> Result<Value> {
    let brands = run::import(MODULE_NAME, "PaymentCardBrand")?;
    let (name, lengths, required): (_, &[usize], Value) = match number.as_bytes() {
        [b'4', ..] => ("visa", &[13, 16, 19], "13, 16 or 19".into()),
        [b'5', b'1'..=b'5', ..] => ("mastercard", &[16], 16.into()),
        [b'3', b'4' | b'7', ..] => ("amex", &[15], 15.into()),
        _ => return brands.attr("other"),
    };
    let brand = brands.attr(name)?;
    if lengths.contains(&number.len()) {
        return Ok(brand);
    }
    let context = [("brand", brand), ("required_length", required)];
    Err(custom_error(
        "payment_card_number_brand",
        "Length for a {brand} card must be {required_length}",
        &context,
    ))
}
