//! `Json`, `PyObject`, `ByteSize` and `Color`.

use modelpad_engine::v1::{Fault, coerce};
use modelpad_python::types::support::{call_next, flag};
use modelpad_python::types::typing;
use modelpad_value::builtins::{BYTES, INT, STR, TYPE};
use modelpad_value::exception::{IMPORT_ERROR, TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Args, BinaryOp, Class, ClassDef, Dict, Export, Member, Result, Value, run};

use super::{
    MODULE, describe_string, identifiers, only_validate, payment_card, python_class, secrets,
    validators, value_in,
};
use crate::v1::support::subclass;

pub(super) const EXPORTS: &[Export] = &[
    Export::class("ByteSize", &BYTE_SIZE),
    Export::class("Json", &JSON),
    Export::class("JsonWrapper", &JSON_WRAPPER),
    Export::class("PaymentCardNumber", &payment_card::PAYMENT_CARD_NUMBER),
    Export::class("PyObject", &PY_OBJECT),
    Export::class("SecretBytes", &secrets::SECRET_BYTES),
    Export::class("SecretField", &secrets::SECRET_FIELD),
    Export::class("SecretStr", &secrets::SECRET_STR),
    Export::class("UUID1", &identifiers::UUID1),
    Export::class("UUID3", &identifiers::UUID3),
    Export::class("UUID4", &identifiers::UUID4),
    Export::class("UUID5", &identifiers::UUID5),
    Export::value("DirectoryPath", identifiers::directory_path),
    Export::value("FilePath", identifiers::file_path),
    Export::value("NoneBytes", || typing::optional(&(&BYTES).into())),
    Export::value("NoneStr", || typing::optional(&(&STR).into())),
    Export::value("NoneStrBytes", || {
        typing::union(&[(&STR).into(), (&BYTES).into(), Value::None])
    }),
    Export::value("StrBytes", || {
        typing::union(&[(&STR).into(), (&BYTES).into()])
    }),
];

/// The base of `Json[T]`, which keeps `T` as `inner_type`.
pub(in crate::v1) static JSON_WRAPPER: ClassDef = python_class(MODULE, "JsonWrapper");

static JSON_META: ClassDef =
    ClassDef::new(MODULE, "JsonMeta")
        .bases(&[&TYPE])
        .members(&[Member::unary("__getitem__", |json, inner| {
            if inner.is(&typing::any()) {
                return Ok(json.clone());
            }
            subclass(
                "JsonWrapperValue",
                &JSON_WRAPPER.class(),
                &Dict::from_names([("inner_type", inner)]),
            )
        })]);

pub(in crate::v1) static JSON: ClassDef = python_class(MODULE, "Json")
    .metaclass(&JSON_META)
    .members(&[Member::class_method("__modify_schema__", |_, args| {
        describe_string(args, "json-string")
    })]);

pub(in crate::v1) static PY_OBJECT: ClassDef = python_class(MODULE, "PyObject").members(&[
    Member::constant("validate_always", || Ok(true.into())),
    Member::class_method("__get_validators__", only_validate),
    Member::class_method("validate", |_, args| {
        let input = value_in(args)?;
        if input.is_callable() {
            return Ok(input.clone());
        }
        let reason = match coerce::str(input).and_then(|path| import_string(path.expect_str()?)) {
            Err(error) if error.is_a(&IMPORT_ERROR) => error.message(),
            Err(error) if error.is_a(&TYPE_ERROR) => {
                "value is neither a valid import path not a valid callable".into()
            }
            imported => return imported,
        };
        Err(Fault::PyObjectError.with([("error_message", reason.into())]))
    }),
]);

/// The object at a dotted path such as `math.cos`.
pub(in crate::v1) fn import_string(path: &str) -> Result<Value> {
    let Some((module, name)) = path.trim_matches(' ').rsplit_once('.') else {
        return Err(IMPORT_ERROR.error(format!("\"{path}\" doesn't look like a module path")));
    };
    let found = run::host().import(module)?.attr_opt(name)?;
    found.ok_or_else(|| {
        IMPORT_ERROR.error(format!(
            "Module \"{module}\" does not define a \"{name}\" attribute"
        ))
    })
}

const PREFIXES: [&str; 7] = ["", "K", "M", "G", "T", "P", "E"];

static BYTE_SIZE: ClassDef = python_class(MODULE, "ByteSize").bases(&[&INT]).members(&[
    Member::class_method("__get_validators__", only_validate),
    Member::class_method("validate", |class, args| {
        class.call(&[count_bytes(value_in(args)?)?])
    }),
    Member::method("to", |this, args| {
        this.binary(
            BinaryOp::Div,
            &unit_size(args.bind("to", ["unit"], [])?.0[0].expect_str()?)?.into(),
        )
    }),
    Member::method("human_readable", |this, args| {
        let ([], [decimal]) = args.bind("human_readable", [], ["decimal"])?;
        let (base, infix) = if flag(decimal, false)? {
            (1000.0, "")
        } else {
            (1024.0, "i")
        };
        let (mut amount, mut power) = (this.to_f64()?, 0);
        while amount.abs() >= base && power + 1 < PREFIXES.len() {
            (amount, power) = (amount / base, power + 1);
        }
        Ok(format!(
            "{amount:.1}{}{}B",
            PREFIXES[power],
            if power == 0 { "" } else { infix }
        )
        .into())
    }),
]);

fn unit_size(unit: &str) -> Result<i64> {
    let wanted = unit.to_uppercase();
    let size =
        PREFIXES
            .iter()
            .zip(0..)
            .find_map(|(prefix, power)| match wanted.strip_prefix(prefix)? {
                "B" => Some(1000_i64.pow(power)),
                "" if power > 0 => Some(1000_i64.pow(power)),
                "IB" if power > 0 => Some(1024_i64.pow(power)),
                _ => None,
            });
    size.ok_or_else(|| Fault::InvalidByteSizeUnit.with([("unit", unit.into())]))
}

fn count_bytes(input: &Value) -> Result<Value> {
    match INT.class().call(std::slice::from_ref(input)) {
        Err(error) if error.is_a(&VALUE_ERROR) => {}
        count => return count,
    }
    let found = run::import("re", "match")?
        .call(&[r"\s*(\d*\.?\d+)\s*(\w*)".into(), input.str()?.into()])?;
    let found = found
        .non_none()
        .ok_or_else(|| Fault::InvalidByteSize.error())?;
    let (amount, unit) = (
        coerce::float(&found.get_item(&1.into())?)?,
        found.get_item(&2.into())?.str()?,
    );
    let size = if unit.is_empty() {
        1
    } else {
        unit_size(&unit)?
    };
    INT.class()
        .call(&[amount.binary(BinaryOp::Mul, &size.into())?])
}

/// Pydantic 2's colour, with Pydantic 1's error.
pub(in crate::v1) static COLOR: ClassDef = python_class("pydantic.color", "Color")
    .bases(&[&crate::types::color::COLOR])
    .members(&[
        Member::method("__init__", |this, args| {
            call_next(&COLOR, this, "__init__", args).map_err(|error| {
                match error.message().strip_prefix("value is not a valid color: ") {
                    Some(reason) => Fault::ColorError.with([("reason", reason.into())]),
                    None => error,
                }
            })
        }),
        Member::class_method("__get_validators__", constructor_validator),
        Member::class_method("__modify_schema__", |_, args| {
            describe_string(args, "color")
        }),
    ]);

fn constructor_validator(class: &Class, _: Args) -> Result<Value> {
    validators(class, [class.into()], &[])
}
