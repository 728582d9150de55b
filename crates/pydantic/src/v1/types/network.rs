//! Email addresses, and IP values of either version.

use modelpad_engine::v1::{Fault, coerce};
use modelpad_value::builtins::STR;
use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{Args, ClassDef, Export, Member, Result, Value};

use super::{describe_string, only_validate, python_class, standard, url, validators, value_in};
use crate::networks::email::Address;
use crate::v1::support::REPRESENTATION;
use crate::v1::validators::taking_value;

pub(super) const MODULE: &str = "pydantic.networks";
const LONGEST_EMAIL: usize = 2048;

pub(super) const EXPORTS: &[Export] = &[
    Export::class("AmqpDsn", &url::AMQP_DSN),
    Export::class("AnyHttpUrl", &url::ANY_HTTP_URL),
    Export::class("AnyUrl", &url::ANY_URL),
    Export::class("CockroachDsn", &url::COCKROACH_DSN),
    Export::class("EmailStr", &EMAIL_STR),
    Export::class("FileUrl", &url::FILE_URL),
    Export::class("HttpUrl", &url::HTTP_URL),
    Export::class("IPvAnyAddress", &ANY_ADDRESS),
    Export::class("IPvAnyInterface", &ANY_INTERFACE),
    Export::class("IPvAnyNetwork", &ANY_NETWORK),
    Export::class("KafkaDsn", &url::KAFKA_DSN),
    Export::class("MongoDsn", &url::MONGO_DSN),
    Export::class("MultiHostDsn", &url::MULTI_HOST_DSN),
    Export::class("NameEmail", &NAME_EMAIL),
    Export::class("PostgresDsn", &url::POSTGRES_DSN),
    Export::class("RedisDsn", &url::REDIS_DSN),
    Export::function("stricturl", url::stricturl),
    Export::function("validate_email", |args| {
        email(value_in(args)?).map(Value::tuple)
    }),
];

pub(in crate::v1) static EMAIL_STR: ClassDef =
    python_class(MODULE, "EmailStr").bases(&[&STR]).members(&[
        Member::class_method("__get_validators__", |class, _| {
            validators(
                class,
                [taking_value("str_validator", coerce::str)],
                &["validate"],
            )
        }),
        Member::class_method("validate", |_, args| {
            email(value_in(args)?).map(|[_, address]| address)
        }),
        Member::class_method("__modify_schema__", |_, args| {
            describe_string(args, "email")
        }),
    ]);

pub(in crate::v1) static NAME_EMAIL: ClassDef = python_class(MODULE, "NameEmail")
    .bases(&[&REPRESENTATION])
    .members(&[
        Member::slot("name"),
        Member::slot("email"),
        Member::constant("__slots__", || Ok(Value::tuple(["name", "email"]))),
        Member::method("__init__", |this, args| {
            let ([name, address], []) = args.bind("__init__", ["name", "email"], [])?;
            this.set_attr("name", name)?;
            this.set_attr("email", address).map(|()| Value::None)
        }),
        Member::nullary("__str__", |this| {
            Ok(format!(
                "{} <{}>",
                this.attr("name")?.str()?,
                this.attr("email")?.str()?
            )
            .into())
        }),
        Member::unary("__eq__", |this, other| {
            Ok((other.is_a(&NAME_EMAIL) && this.str()? == other.str()?).into())
        }),
        Member::none("__hash__"),
        Member::class_method("__get_validators__", only_validate),
        Member::class_method("validate", |class, args| match value_in(args)? {
            given if given.class() == *class => Ok(given.clone()),
            text => class.call(&email(&coerce::str(text)?)?),
        }),
        Member::class_method("__modify_schema__", |_, args| {
            describe_string(args, "name-email")
        }),
    ]);

/// The name and the normalized address in `address` or `Name <address>`.
fn email(text: &Value) -> Result<[Value; 2]> {
    let text = text.expect_str()?;
    let is_name = |name: &str| {
        name.chars()
            .all(|it| it.is_alphanumeric() || it == '_' || it == ' ')
    };
    let named = text
        .trim_end_matches(' ')
        .strip_suffix('>')
        .and_then(|it| it.split_once('<'));
    let (name, address) = named
        .filter(|(name, _)| is_name(name))
        .unwrap_or(("", text));
    let parsed = Address::parse(address.trim())
        .ok()
        .filter(|_| text.char_count() <= LONGEST_EMAIL);
    let Address {
        local_part, domain, ..
    } = parsed.ok_or_else(|| Fault::EmailError.error())?;
    let name = Some(name.trim_end_matches(' '))
        .filter(|it| !it.is_empty())
        .unwrap_or(&local_part);
    Ok([name.into(), format!("{local_part}@{domain}").into()])
}

static ANY_ADDRESS: ClassDef = any_version("IPvAnyAddress")
    .members(&[Member::class_method("validate", |_, args| {
        either_version("Address", Fault::IPvAnyAddressError, args)
    })]);
static ANY_INTERFACE: ClassDef = any_version("IPvAnyInterface")
    .members(&[Member::class_method("validate", |_, args| {
        either_version("Interface", Fault::IPvAnyInterfaceError, args)
    })]);
static ANY_NETWORK: ClassDef = any_version("IPvAnyNetwork")
    .members(&[Member::class_method("validate", |_, args| {
        either_version("Network", Fault::IPvAnyNetworkError, args)
    })]);

const fn any_version(name: &'static str) -> ClassDef {
    static MEMBERS: [Member; 2] = [
        Member::class_method("__get_validators__", only_validate),
        Member::class_method("__modify_schema__", |class, args| {
            let format = class
                .mro()
                .find_map(|it| it.def())
                .map(|def| def.name.to_lowercase());
            describe_string(args, &format.unwrap_or_default())
        }),
    ];
    python_class(MODULE, name).members(&MEMBERS)
}

fn either_version(kind: &str, fault: Fault, args: Args) -> Result<Value> {
    let input = value_in(args)?;
    let convert = |version| {
        standard::convert(
            "ipaddress",
            &format!("IPv{version}{kind}"),
            input,
            &VALUE_ERROR,
            fault,
        )
    };
    match convert(4) {
        Err(error) if error.is_a(&VALUE_ERROR) => convert(6),
        converted => converted,
    }
}
