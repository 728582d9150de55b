//! `SecretStr` and `SecretBytes`.

use modelpad_engine::v1::{Fault, coerce};
use modelpad_python::types::abc::{ABC, required};
use modelpad_value::exception::DEPRECATION_WARNING;
use modelpad_value::{Args, Class, ClassDef, CompareOp, Member, Result, Value, run};

use super::{MODULE, describe, python_class, validators, value_in};
use crate::v1::validators::taking_context;

const SECRET: &str = "_secret_value";

pub(in crate::v1) static SECRET_FIELD: ClassDef = python_class(MODULE, "SecretField")
    .bases(&[&ABC])
    .members(&[
        required("get_secret_value"),
        Member::unary("__eq__", |this, other| {
            Ok((other.class().is_subclass(&this.class())
                && reveal(this)?.equals(&reveal(other)?)?)
            .into())
        }),
        Member::nullary("__hash__", |this| Ok(reveal(this)?.hash()?.into())),
        Member::nullary("__str__", |this| {
            Ok(if reveal(this)?.truthy()? {
                "**********"
            } else {
                ""
            }
            .into())
        }),
    ]);

static HOLDER: &[Member] = &[
    Member::none("min_length"),
    Member::none("max_length"),
    Member::method("__init__", |this, args| {
        this.set_attr(SECRET, args.bind("__init__", ["value"], [])?.0[0])
            .map(|()| Value::None)
    }),
    Member::nullary("get_secret_value", |this| this.attr(SECRET)),
    Member::nullary("__len__", |this| Ok(this.attr(SECRET)?.length()?.into())),
    Member::nullary("display", |this| {
        let name = if this.is_a(&SECRET_STR) {
            "secret_str"
        } else {
            "secret_bytes"
        };
        let advice = format!("`{name}.display()` is deprecated, use `str({name})` instead");
        run::warn(&DEPRECATION_WARNING.class(), &advice, 1)?;
        Ok(this.str()?.into())
    }),
    Member::class_method("validate", |class, args| match value_in(args)? {
        secret if secret.class().is_subclass(class) => Ok(secret.clone()),
        text if class.inherits(&SECRET_STR) => class.call(&[coerce::str(text)?]),
        bytes => class.call(&[coerce::bytes(bytes)?]),
    }),
    Member::class_method("__get_validators__", |class, _| {
        validators(
            class,
            [
                Value::from(class).attr("validate")?,
                length_validator(class)?,
            ],
            &[],
        )
    }),
    Member::class_method("__modify_schema__", |class, args| {
        let class = Value::from(class);
        describe(
            args,
            &[
                ("type", "string".into()),
                ("writeOnly", true.into()),
                ("format", "password".into()),
                ("minLength", class.attr("min_length")?),
                ("maxLength", class.attr("max_length")?),
            ],
        )
    }),
];

pub(super) static SECRET_STR: ClassDef = python_class(MODULE, "SecretStr")
    .bases(&[&SECRET_FIELD])
    .members(HOLDER)
    .members(&[Member::nullary("__repr__", |this| {
        Ok(format!("SecretStr('{}')", this.str()?).into())
    })]);

pub(super) static SECRET_BYTES: ClassDef = python_class(MODULE, "SecretBytes")
    .bases(&[&SECRET_FIELD])
    .members(HOLDER)
    .members(&[Member::nullary("__repr__", |this| {
        Ok(format!("SecretBytes(b'{}')", this.str()?).into())
    })]);

fn reveal(secret: &Value) -> Result<Value> {
    secret.call_method("get_secret_value", Args::NONE)
}

pub(super) fn length_validator(class: &Class) -> Result<Value> {
    let class = Value::from(class);
    taking_context("constr_length_validator", move |value, _, config| {
        check_length(value, &class, config)
    })
}

/// Holds a value to its class's `min_length` and `max_length`, or else to the config's.
pub(in crate::v1) fn check_length(value: &Value, class: &Value, config: &Value) -> Result<Value> {
    let limits = [
        (
            "min_length",
            "min_anystr_length",
            CompareOp::Lt,
            Fault::AnyStrMinLengthError,
        ),
        (
            "max_length",
            "max_anystr_length",
            CompareOp::Gt,
            Fault::AnyStrMaxLengthError,
        ),
    ];
    for (attribute, option, beyond, fault) in limits {
        let limit = match class.attr(attribute)? {
            Value::None => config.attr_opt(option)?.unwrap_or_default(),
            own => own,
        };
        if !limit.is_none() && Value::from(value.length()?).test(beyond, &limit)? {
            return Err(fault.beyond(limit));
        }
    }
    Ok(value.clone())
}
