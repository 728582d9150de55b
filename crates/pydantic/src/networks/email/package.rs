//! The part of the `email_validator` package that needs no network.

use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{
    Args, ClassDef, Dict, Export, Instance, Member, ModuleDef, Result, Value, type_error,
    unsupported,
};

use super::Address;

const EXCEPTIONS: &str = "email_validator.exceptions";

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    "email_validator",
    &[
        Export::function("validate_email", validate_email),
        Export::class("ValidatedEmail", &VALIDATED_EMAIL),
        Export::class("EmailNotValidError", &NOT_VALID),
        Export::class("EmailSyntaxError", &SYNTAX_ERROR),
        Export::class("EmailUndeliverableError", &UNDELIVERABLE),
        Export::unsupported("caching_resolver"),
    ],
);

static NOT_VALID: ClassDef = ClassDef::new(EXCEPTIONS, "EmailNotValidError").bases(&[&VALUE_ERROR]);
static SYNTAX_ERROR: ClassDef = ClassDef::new(EXCEPTIONS, "EmailSyntaxError").bases(&[&NOT_VALID]);
static UNDELIVERABLE: ClassDef =
    ClassDef::new(EXCEPTIONS, "EmailUndeliverableError").bases(&[&NOT_VALID]);

static VALIDATED_EMAIL: ClassDef = ClassDef::new("email_validator.types", "ValidatedEmail")
    .with_dict()
    .members(&[Member::nullary("__repr__", |this| {
        Ok(format!("<ValidatedEmail {}>", this.attr("normalized")?.str()?).into())
    })]);

fn validate_email(args: Args) -> Result<Value> {
    let (known, others) = args.partition_keywords(&["check_deliverability"]);
    if let Some((option, _)) = others.names().next() {
        return Err(unsupported(format!(
            "`email_validator.validate_email({option}=...)`"
        )));
    }
    let args = Args::new(args.positional, &known);
    let ([email], [], [deliverability]) =
        args.bind_all("validate_email", ["email"], [], ["check_deliverability"])?;
    let text = email
        .as_str()
        .ok_or_else(|| type_error("email must be str or bytes"))?;
    let Address {
        local_part,
        domain,
        ascii_domain,
    } = Address::parse(text).map_err(|reason| SYNTAX_ERROR.error(reason))?;
    if deliverability
        .and_then(Value::non_none)
        .map_or(Ok(true), Value::truthy)?
    {
        return Err(unsupported(
            "checking that an email address is deliverable (pass `check_deliverability=False`)",
        ));
    }
    let (normalized, is_ascii) = (format!("{local_part}@{domain}"), local_part.is_ascii());
    let attributes = Dict::from_names::<_, Value>([
        ("original", email.clone()),
        ("email", (&normalized).into()),
        ("normalized", normalized.into()),
        (
            "ascii_email",
            is_ascii
                .then(|| format!("{local_part}@{ascii_domain}"))
                .into(),
        ),
        ("ascii_local_part", is_ascii.then_some(&local_part).into()),
        ("local_part", local_part.into()),
        ("domain", domain.into()),
        ("ascii_domain", ascii_domain.into()),
        ("smtputf8", (!is_ascii).into()),
        ("display_name", Value::None),
    ]);
    Ok(Instance::from_parts(VALIDATED_EMAIL.class(), Some(attributes), []).into())
}
