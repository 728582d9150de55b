//! `EmailStr`, `NameEmail` and `validate_email`, which behave as if email-validator were installed.

mod address;
mod characters;
mod domain;
pub(super) mod package;

use modelpad_engine::errors::custom_error;
use modelpad_value::{Args, Class, ClassDef, Export, Member, Result, Value, run};

use super::MODULE_NAME;
use crate::compile::{hook, nodes};
use crate::repr::REPRESENTATION;
use crate::types::support::{
    CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, as_text, python_class, refine_string, union_with_error,
};
pub(crate) use address::Address;

/// Pydantic's own limit, on an address together with its name.
const MAX_LENGTH: usize = 2048;

/// A result, or the reason that a user is given.
type Checked<T> = Result<T, String>;

pub(super) const EXPORTS: &[Export] = &[
    Export::class("EmailStr", &EMAIL_STR),
    Export::class("NameEmail", &NAME_EMAIL),
    Export::function("validate_email", |args| {
        let ([text], []) = args.bind("validate_email", ["value"], [])?;
        Ok(Value::tuple(validate(text)?))
    }),
    Export::function("import_email_validator", |args| {
        args.bind("import_email_validator", [], [])?;
        run::host().import("email_validator").map(|_| Value::None)
    }),
    Export::value("MAX_EMAIL_LENGTH", || Ok(MAX_LENGTH.into())),
];

static EMAIL_STR: ClassDef = python_class(MODULE_NAME, "EmailStr").members(&[
    Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
        hook(args, |_, _| {
            Ok(nodes::after(
                Value::from(class).attr("_validate")?,
                nodes::str(),
            ))
        })
    }),
    Member::class_method(JSON_SCHEMA_HOOK, |_, args| refine_string(args, "email")),
    Member::class_method("_validate", |_, args| {
        let ([text], []) = args.unpack("_validate")?;
        validate(text).map(|[_, address]| address)
    }),
]);

static NAME_EMAIL: ClassDef = ClassDef::new(MODULE_NAME, "NameEmail")
    .bases(&[&REPRESENTATION])
    .init(|class| class.set("__slots__", Value::tuple(["name", "email"])))
    .members(&[
        Member::slot("name"),
        Member::slot("email"),
        Member::method("__init__", |this, args| {
            let ([name, email], []) = args.bind("NameEmail.__init__", ["name", "email"], [])?;
            this.set_attr("name", name)?;
            this.set_attr("email", email).map(|()| Value::None)
        }),
        Member::unary("__eq__", |this, other| {
            Ok((other.is_a(&NAME_EMAIL) && parts(this)?.equals(&parts(other)?)?).into())
        }),
        Member::none("__hash__"),
        Member::nullary("__str__", |this| {
            let (name, email) = (this.attr("name")?.str()?, this.attr("email")?.str()?);
            let quote = if name.contains('@') { "\"" } else { "" };
            Ok(format!("{quote}{name}{quote} <{email}>").into())
        }),
        Member::class_method(CORE_SCHEMA_HOOK, name_email_schema),
        Member::class_method(JSON_SCHEMA_HOOK, |_, args| {
            refine_string(args, "name-email")
        }),
        Member::class_method("_validate", |class, args| {
            let ([input], []) = args.unpack("_validate")?;
            if input.as_str().is_some() {
                class.call(&validate(input)?)
            } else {
                Ok(input.clone())
            }
        }),
    ]);

fn parts(name_email: &Value) -> Result<Value> {
    Ok(Value::tuple([
        name_email.attr("name")?,
        name_email.attr("email")?,
    ]))
}

fn name_email_schema(class: &Class, args: Args) -> Result<Value> {
    hook(args, |_, _| {
        let choices = [nodes::is_instance(class), nodes::str()];
        let from_python = union_with_error(
            choices,
            "name_email_type".into(),
            Some("Input is not a valid NameEmail"),
        );
        let input = nodes::json_or_python(nodes::str(), from_python).with_serialization(as_text());
        Ok(nodes::after(Value::from(class).attr("_validate")?, input))
    })
}

/// The name and the normalized address in `address` or `Name <address>`.
fn validate(text: &Value) -> Result<[Value; 2]> {
    match read(text.expect_str()?) {
        Ok((
            name,
            Address {
                local_part, domain, ..
            },
        )) => Ok([
            name.unwrap_or(&local_part).into(),
            format!("{local_part}@{domain}").into(),
        ]),
        Err(reason) => Err(custom_error(
            "value_error",
            "value is not a valid email address: {reason}",
            &[("reason", reason.into())],
        )),
    }
}

fn read(text: &str) -> Checked<(Option<&str>, Address)> {
    if text.chars().count() > MAX_LENGTH {
        return Err(format!("Length must not exceed {MAX_LENGTH} characters"));
    } else if text.contains(['\r', '\n']) {
        return Err("Carriage return and line feed characters are not allowed".into());
    }
    let (name, address) = split_name(text.trim()).unwrap_or(("", text));
    Ok((
        (!name.is_empty()).then_some(name),
        Address::parse(address.trim())?,
    ))
}

/// Splits `Name <address>` or `"Any name" <address>`, where the name may be empty.
fn split_name(text: &str) -> Option<(&str, &str)> {
    let text = text.strip_suffix('>')?;
    let splits = text
        .rmatch_indices('<')
        .map(|(at, _)| (text[..at].trim_end(), &text[at + 1..]));
    splits
        .filter(|(_, address)| !address.is_empty())
        .find_map(|(name, address)| {
            let is_plain = |c: char| {
                c.is_alphanumeric()
                    || c.is_whitespace()
                    || c == '.'
                    || (c.is_ascii() && characters::is_atom_character(c))
            };
            let quoted = name
                .strip_prefix('"')
                .and_then(|name| name.strip_suffix('"'))
                .filter(|name| !name.is_empty());
            Some((
                quoted.or(name.chars().all(is_plain).then_some(name))?,
                address,
            ))
        })
}

/// What `ipaddress` has against an address that is known to be bad.
fn address_fault(class: &str, address: &str) -> String {
    match run::import("ipaddress", class).and_then(|class| class.call(&[address.into()])) {
        Err(error) => error.message().to_string(),
        Ok(_) => "It has a zone index".to_owned(),
    }
}
