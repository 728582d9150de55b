//! The class `uuid.UUID`.

use std::fmt;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use super::support::{compare_natively, reduction};
use super::{Ordered, comparisons};
use crate::builtins::INT;
use crate::{
    Args, Bytes, Class, ClassDef, CompareOp, Member, Object, Result, Value, hash, run, type_error,
    unsupported, value_error,
};

/// The widths in bits of the items of `UUID.fields`.
const FIELD_BITS: [u32; 6] = [32, 16, 16, 8, 8, 48];
const FORMS: [&str; 6] = ["hex", "bytes", "bytes_le", "fields", "int", "version"];

/// A `uuid.UUID`. Displays in lower case with hyphens.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Uuid(pub uuid::Uuid);

/// `uuid.UUID`.
pub static UUID: ClassDef = ClassDef::new("uuid", "UUID")
    .members(&comparisons::<Uuid>())
    .members(&[
        Member::constructor(|class, args| Ok(class.wrap(from_arguments(args)?.into()))),
        Member::method("__init__", initialize),
        Member::getter("int", |this| Ok(of(this)?.to_int().into())),
        Member::getter("hex", |this| Ok(of(this)?.0.simple().to_string().into())),
        Member::getter("urn", |this| Ok(of(this)?.0.urn().to_string().into())),
        Member::getter("bytes", |this| {
            Ok(Bytes::from(&of(this)?.0.as_bytes()[..]).into())
        }),
        Member::getter("bytes_le", |this| {
            Ok(Bytes::from(&of(this)?.0.to_bytes_le()[..]).into())
        }),
        Member::getter("fields", |this| Ok(Value::tuple(of(this)?.fields()))),
        Member::getter("time_low", field::<0>),
        Member::getter("time_mid", field::<1>),
        Member::getter("time_hi_version", field::<2>),
        Member::getter("clock_seq_hi_variant", field::<3>),
        Member::getter("clock_seq_low", field::<4>),
        Member::getter("node", field::<5>),
        Member::getter("time", |this| {
            let [low, middle, high, ..] = of(this)?.fields();
            Ok(((high & 0xfff) << 48 | middle << 32 | low).into())
        }),
        Member::getter("clock_seq", |this| {
            let [.., high, low, _] = of(this)?.fields();
            Ok(((high & 0x3f) << 8 | low).into())
        }),
        Member::getter("variant", |this| Ok(of(this)?.variant_name().into())),
        Member::getter("version", |this| Ok(of(this)?.version().into())),
        Member::getter("is_safe", |_| unknown_safety()),
        Member::nullary("__int__", |this| Ok(of(this)?.to_int().into())),
        Member::nullary("__hash__", |this| {
            Ok(hash::of_bigint(&of(this)?.to_int()).into())
        }),
        Member::nullary("__reduce__", |this| {
            Ok(reduction(this, [of(this)?.to_string().into()]))
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!("{}('{}')", this.type_name(), this.str()?).into())
        }),
        Member::nullary("__str__", |this| Ok(of(this)?.to_string().into())),
        Member::method("__setattr__", |_, _| {
            Err(type_error("UUID objects are immutable"))
        }),
    ]);

impl Uuid {
    /// Python's `version`, which only the RFC 4122 variant has.
    pub fn version(self) -> Option<u8> {
        (self.0.get_variant() == uuid::Variant::RFC4122).then(|| self.0.get_version_num() as u8)
    }

    /// The same bits, marked as this version of the RFC 4122 variant.
    pub fn with_version(self, version: u8) -> Uuid {
        let unmarked = self.0.as_u128() & !(0xf << 76 | 0b11 << 62);
        Uuid(uuid::Uuid::from_u128(
            unmarked | u128::from(version) << 76 | 0b10 << 62,
        ))
    }

    fn to_int(self) -> BigInt {
        self.0.as_u128().into()
    }

    fn fields(self) -> [u64; 6] {
        let mut rest = self.0.as_u128();
        FIELD_BITS.map(|bits| {
            let field = rest >> (u128::BITS - bits);
            rest <<= bits;
            field as u64
        })
    }

    fn variant_name(self) -> &'static str {
        match self.0.get_variant() {
            uuid::Variant::NCS => "reserved for NCS compatibility",
            uuid::Variant::RFC4122 => "specified in RFC 4122",
            uuid::Variant::Microsoft => "reserved for Microsoft compatibility",
            _ => "reserved for future definition",
        }
    }
}

impl fmt::Display for Uuid {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl Object for Uuid {
    fn class(&self) -> Class {
        UUID.class()
    }
}

impl From<Uuid> for Value {
    fn from(uuid: Uuid) -> Value {
        Value::object(uuid)
    }
}

impl Ordered for Uuid {
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
        compare_natively::<Uuid>(this, op, other)
    }
}

fn of(this: &Value) -> Result<Uuid> {
    this.expect().copied()
}

fn field<const INDEX: usize>(this: &Value) -> Result<Value> {
    Ok(of(this)?.fields()[INDEX].into())
}

fn unknown_safety() -> Result<Value> {
    run::import("uuid", "SafeUUID")?.attr("unknown")
}

/// The value is fixed by `__new__`, so a subclass cannot choose another in `__init__`.
fn initialize(this: &Value, args: Args) -> Result<Value> {
    if this.as_instance().is_some() && from_arguments(args)? != of(this)? {
        return Err(unsupported(
            "changing a UUID's value in a subclass's `__init__`",
        ));
    }
    Ok(Value::None)
}

fn from_arguments(args: Args) -> Result<Uuid> {
    let ([], given, [is_safe]) = args.bind_all("UUID.__init__", [], FORMS, ["is_safe"])?;
    if is_safe.map_or(Ok(false), |is_safe| {
        unknown_safety().map(|unknown| !is_safe.is(&unknown))
    })? {
        return Err(unsupported("`UUID(is_safe=...)`"));
    }
    let [forms @ .., version] = given.map(|argument| argument.and_then(Value::non_none));
    let uuid = Uuid(match forms {
        [Some(hex), None, None, None, None] => from_hex(hex)?,
        [None, Some(bytes), None, None, None] => {
            uuid::Uuid::from_bytes(sixteen_bytes(bytes, "bytes")?)
        }
        [None, None, Some(bytes), None, None] => {
            uuid::Uuid::from_bytes_le(sixteen_bytes(bytes, "bytes_le")?)
        }
        [None, None, None, Some(fields), None] => from_fields(&fields.to_vec()?)?,
        [None, None, None, None, Some(int)] => from_int(int)?,
        _ => {
            return Err(type_error(
                "one of the hex, bytes, bytes_le, fields, or int arguments must be given",
            ));
        }
    });
    match version.map(Value::to_i64).transpose()? {
        None => Ok(uuid),
        Some(version @ 1..=5) => Ok(uuid.with_version(version as u8)),
        Some(_) => Err(value_error("illegal version number")),
    }
}

fn from_hex(hex: &Value) -> Result<uuid::Uuid> {
    let text = match hex.as_str() {
        Some(text) => text.replace("urn:", "").replace("uuid:", ""),
        None if hex.as_bytes().is_some() => {
            return Err(type_error("a bytes-like object is required, not 'str'"));
        }
        None => return Err(hex.no_attribute("replace")),
    };
    let digits = text.trim_matches(['{', '}']).replace('-', "");
    if digits.chars().count() != 32 {
        return Err(value_error("badly formed hexadecimal UUID string"));
    }
    from_int(&INT.class().call(&[digits.into(), Value::Int(16)])?)
}

fn from_int(int: &Value) -> Result<uuid::Uuid> {
    let bits = int.to_int()?.as_bigint().and_then(|int| int.to_u128());
    bits.map(uuid::Uuid::from_u128)
        .ok_or_else(|| value_error("int is out of range (need a 128-bit value)"))
}

fn sixteen_bytes(bytes: &Value, name: &str) -> Result<[u8; 16]> {
    let wrong_length = || value_error(format!("{name} is not a 16-char string"));
    if bytes.length()? != 16 {
        return Err(wrong_length());
    }
    bytes.expect_bytes()?[..]
        .try_into()
        .map_err(|_| wrong_length())
}

fn from_fields(fields: &[Value]) -> Result<uuid::Uuid> {
    if fields.len() != FIELD_BITS.len() {
        return Err(value_error("fields is not a 6-tuple"));
    }
    let mut value = 0;
    for ((field, bits), number) in fields.iter().zip(FIELD_BITS).zip(1..) {
        let field = field.to_i64_saturating()?;
        if !(0..1 << bits).contains(&field) {
            let article = if bits == 8 { "an" } else { "a" };
            return Err(value_error(format!(
                "field {number} out of range (need {article} {bits}-bit value)"
            )));
        }
        value = value << bits | field as u128;
    }
    Ok(uuid::Uuid::from_u128(value))
}
