//! `PaymentCardNumber`.

use modelpad_engine::v1::{Fault, coerce};
use modelpad_value::builtins::STR;
use modelpad_value::{Args, ClassDef, Member, Result, Value};

use super::secrets::length_validator;
use super::{MODULE, python_class, validators, value_in};
use crate::v1::support::{once, text_enum};
use crate::v1::validators::taking_value;

/// `PaymentCardBrand`.
pub(in crate::v1) fn brand_enum() -> Result<Value> {
    once("PaymentCardBrand with __str__", || {
        let members = [
            ("amex", "American Express"),
            ("mastercard", "Mastercard"),
            ("visa", "Visa"),
            ("other", "other"),
        ];
        let brands = text_enum(MODULE, "PaymentCardBrand", &members)?;
        brands.set_attr(
            "__str__",
            taking_value("__str__", |brand| brand.attr("value")),
        )?;
        Ok(brands)
    })
}

pub(super) static PAYMENT_CARD_NUMBER: ClassDef = python_class(MODULE, "PaymentCardNumber")
    .bases(&[&STR])
    .members(&[
        Member::constant("strip_whitespace", || Ok(true.into())),
        Member::constant("min_length", || Ok(12.into())),
        Member::constant("max_length", || Ok(19.into())),
        Member::method("__init__", |this, args| {
            let number = value_in(args)?.expect_str()?;
            let length = number.char_count();
            this.set_attr("bin", number.char_slice(0..length.min(6)))?;
            this.set_attr("last4", number.char_slice(length.saturating_sub(4)..length))?;
            this.set_attr("brand", this.call_method("_get_brand", &[number.into()])?)
                .map(|()| Value::None)
        }),
        Member::getter("masked", |this| {
            let hidden = "*".repeat(this.length()?.saturating_sub(10));
            Ok(format!(
                "{}{hidden}{}",
                this.attr("bin")?.str()?,
                this.attr("last4")?.str()?
            )
            .into())
        }),
        Member::static_method("_get_brand", |args| {
            brand_enum()?.attr(brand_of(value_in(args)?.expect_str()?))
        }),
        Member::class_method("__get_validators__", |class, _| {
            let this = Value::from(class);
            let text = taking_value("str_validator", |input| {
                coerce::str(input)?.call_method("strip", Args::NONE)
            });
            let (digits, luhn) = (
                this.attr("validate_digits")?,
                this.attr("validate_luhn_check_digit")?,
            );
            let wrap = taking_value(&class.name(), move |number| {
                this.call(std::slice::from_ref(number))
            });
            validators(
                class,
                [text, length_validator(class)?, digits, luhn, wrap],
                &["validate_length_for_brand"],
            )
        }),
        Member::class_method("validate_digits", |_, args| {
            require(
                args,
                |number| !number.is_empty() && number.bytes().all(|it| it.is_ascii_digit()),
                Fault::NotDigitError,
            )
        }),
        Member::class_method("validate_luhn_check_digit", |_, args| {
            require(args, passes_luhn, Fault::LuhnValidationError)
        }),
        Member::class_method("validate_length_for_brand", |_, args| {
            check_length_for_brand(value_in(args)?)
        }),
    ]);

fn require(args: Args, test: fn(&str) -> bool, fault: Fault) -> Result<Value> {
    let number = value_in(args)?;
    if test(number.expect_str()?) {
        Ok(number.clone())
    } else {
        Err(fault.error())
    }
}

fn passes_luhn(number: &str) -> bool {
    let digits = number.chars().rev().filter_map(|it| it.to_digit(10));
    let weighted = digits
        .zip([1, 2].into_iter().cycle())
        .map(|(digit, weight)| digit * weight);
    weighted.map(|it| it / 10 + it % 10).sum::<u32>() % 10 == 0
}

fn brand_of(number: &str) -> &'static str {
    match number.as_bytes() {
        [b'4', ..] => "visa",
        [b'5', b'1'..=b'5', ..] => "mastercard",
        [b'3', b'4' | b'7', ..] => "amex",
        _ => "other",
    }
}

fn check_length_for_brand(number: &Value) -> Result<Value> {
    let brand = number.attr("brand")?;
    let (lengths, required): (&[usize], Value) = match brand.attr("name")?.expect_str()?.as_str() {
        "mastercard" => (&[16], 16.into()),
        "visa" => (&[13, 16, 19], "13, 16 or 19".into()),
        "amex" => (&[15], 15.into()),
        _ => return Ok(number.clone()),
    };
    if lengths.contains(&number.length()?) {
        return Ok(number.clone());
    }
    Err(Fault::InvalidLengthForBrand.with([("brand", brand), ("required_length", required)]))
}
