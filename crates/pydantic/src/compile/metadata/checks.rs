//! Functions that enforce a constraint where the schema has no key for it.

use modelpad_engine::errors::{VALIDATION_ERROR, custom_error, known_error};
use modelpad_engine::schema::CoreSchema;
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{Args, BinaryOp, CompareOp, Exception, Result, Str, Value, type_error};

use crate::compile::{natives, nodes};

/// Tests a value against a limit. The limits are the keyword arguments of the validator.
type Test = fn(&Value, &Value, Args) -> Result<()>;

/// The validator for the constraint `key`, if a function can enforce it.
pub(super) fn function(
    key: &Str,
    limit: &Value,
    max_digits: Option<&Value>,
) -> Result<Option<Value>> {
    if key == "allow_inf_nan" && limit.as_bool() == Some(false) {
        return Ok(Some(natives::check("forbid_inf_nan_check", finite)));
    }
    let Some((name, test)) = test_for(key) else {
        return Ok(None);
    };
    let mut limits = vec![(key.clone(), limit.clone())];
    if let Some(max_digits) = max_digits.filter(|_| key == "decimal_places") {
        limits.push(("max_digits".into(), max_digits.clone()));
    }
    let key = key.clone();
    let validator = Value::function(name, move |args| {
        let ([value], []) = Args::from(args.positional).unpack(name)?;
        match test(value, args.keyword(&key).unwrap_or(&Value::None), args) {
            Err(error) if error.is_a(&TYPE_ERROR) => Err(type_error(format!(
                "Unable to apply constraint '{key}' to supplied value {}",
                value.str()?
            ))),
            outcome => outcome.map(|()| value.clone()),
        }
    });
    natives::partial(validator, &limits).map(Some)
}

fn test_for(key: &str) -> Option<(&'static str, Test)> {
    Some(match key {
        "gt" => ("greater_than_validator", |value, limit, _| {
            bound(value, CompareOp::Gt, limit, "greater_than", "gt")
        }),
        "ge" => ("greater_than_or_equal_validator", |value, limit, _| {
            bound(value, CompareOp::Ge, limit, "greater_than_equal", "ge")
        }),
        "lt" => ("less_than_validator", |value, limit, _| {
            bound(value, CompareOp::Lt, limit, "less_than", "lt")
        }),
        "le" => ("less_than_or_equal_validator", |value, limit, _| {
            bound(value, CompareOp::Le, limit, "less_than_equal", "le")
        }),
        "multiple_of" => ("multiple_of_validator", |value, step, _| {
            multiple_of(value, step)
        }),
        "min_length" => ("min_length_validator", |value, limit, _| {
            length(value, CompareOp::Ge, limit, "too_short", "min_length")
        }),
        "max_length" => ("max_length_validator", |value, limit, _| {
            length(value, CompareOp::Le, limit, "too_long", "max_length")
        }),
        "max_digits" => ("max_digits_validator", |value, limit, _| {
            total_digits(value, limit)
        }),
        "decimal_places" => ("decimal_places_validator", |value, limit, limits| {
            decimal_places(value, limit, limits.keyword("max_digits"))
        }),
        _ => return None,
    })
}

/// A limit as an error's context holds it.
fn shown(limit: &Value) -> Result<Value> {
    if limit.as_f64().is_some() || limit.as_str().is_some() {
        return Ok(limit.clone());
    }
    Ok(limit.repr()?.into())
}

fn bound(value: &Value, op: CompareOp, limit: &Value, error_type: &str, key: &str) -> Result<()> {
    if value.test(op, limit)? {
        return Ok(());
    }
    Err(known_error(error_type, &[(key, shown(limit)?)]))
}

fn multiple_of(value: &Value, step: &Value) -> Result<()> {
    if value.binary(BinaryOp::Mod, step)?.truthy()? {
        return Err(known_error("multiple_of", &[("multiple_of", shown(step)?)]));
    }
    Ok(())
}

fn length(value: &Value, op: CompareOp, limit: &Value, error_type: &str, key: &str) -> Result<()> {
    let actual = Value::from(value.length()?);
    if actual.test(op, limit)? {
        return Ok(());
    }
    let context = [
        ("field_type", "Value".into()),
        (key, limit.clone()),
        ("actual_length", actual),
    ];
    Err(known_error(error_type, &context))
}

fn finite(value: &Value) -> Result<()> {
    if value.to_f64()?.is_finite() {
        return Ok(());
    }
    Err(known_error("finite_number", &[]))
}

/// How many digits a `Decimal` needs on each side of its point, trailing zeros aside.
struct Digits {
    whole: i64,
    places: i64,
}

impl Digits {
    fn of(decimal: &Value) -> Result<Self> {
        let not_finite = || type_error("not a finite decimal");
        let as_tuple = decimal.attr_opt("as_tuple")?.ok_or_else(not_finite)?;
        let parts = as_tuple.call(&[])?;
        let exponent = parts.attr("exponent")?.as_i64().ok_or_else(not_finite)?;
        let digits = parts.attr("digits")?.to_vec()?;
        let count = digits.len() as i64;
        let Some(last) = digits.iter().rposition(|digit| digit.as_i64() != Some(0)) else {
            let whole = i64::from(exponent >= 0);
            return Ok(Self { whole, places: 0 });
        };
        let trailing_zeros = count - 1 - last as i64;
        Ok(Self {
            whole: count.saturating_add(exponent).max(0),
            places: (-exponent.saturating_add(trailing_zeros)).max(0),
        })
    }
}

fn total_digits(value: &Value, limit: &Value) -> Result<()> {
    let digits = Digits::of(value)?;
    if digits.whole.saturating_add(digits.places) > limit.to_i64()? {
        return Err(known_error(
            "decimal_max_digits",
            &[("max_digits", limit.clone())],
        ));
    }
    Ok(())
}

fn decimal_places(value: &Value, limit: &Value, max_digits: Option<&Value>) -> Result<()> {
    let (digits, places) = (Digits::of(value)?, limit.to_i64()?);
    if digits.places > places {
        return Err(known_error(
            "decimal_max_places",
            &[("decimal_places", limit.clone())],
        ));
    }
    let Some(max_digits) = max_digits else {
        return Ok(());
    };
    let whole = max_digits.to_i64()?.saturating_sub(places).max(0);
    if digits.whole > whole {
        return Err(known_error(
            "decimal_whole_digits",
            &[("whole_digits", whole.into())],
        ));
    }
    Ok(())
}

/// A validator that requires `test(value)` to be `expected`.
pub(crate) fn predicate(name: &'static str, test: Value, expected: bool) -> Result<Value> {
    let label = match test.attr_opt("__qualname__")? {
        Some(qualname) => format!("{} ", qualname.repr()?),
        None => String::new(),
    };
    let (error_type, message) = if expected {
        ("predicate_failed", format!("Predicate {label}failed"))
    } else {
        ("not_operation_failed", format!("Not of {label}failed"))
    };
    Ok(natives::check(name, move |value| {
        if test.call(std::slice::from_ref(value))?.truthy()? == expected {
            return Ok(());
        }
        Err(custom_error(error_type, &message, &[]))
    }))
}

/// A further step that validates the result of a schema of `type_name` as a constrained string.
pub(super) fn as_string(key: &Str, setting: &Value, type_name: &'static str) -> Result<CoreSchema> {
    let mut string = nodes::str();
    string.make_mut().set_key(key, setting.clone())?;
    let key = key.clone();
    let name = "_apply_constraint_with_incompatibility_info";
    let validate = natives::binary(name, move |value, handler| {
        match handler.call(std::slice::from_ref(value)) {
            Err(error) if is_wrong_type(&error)? => Err(type_error(format!(
                "Unable to apply constraint '{key}' to supplied value {} for schema of type \
                 '{type_name}'",
                value.str()?
            ))),
            outcome => outcome,
        }
    });
    Ok(nodes::wrap(validate, string))
}

fn is_wrong_type(error: &Exception) -> Result<bool> {
    if !error.is_a(&VALIDATION_ERROR) {
        return Ok(false);
    }
    let first = error
        .value()
        .call_method("errors", &[])?
        .get_item(&0.into())?;
    first.get_item(&"type".into())?.contains(&"type".into())
}
