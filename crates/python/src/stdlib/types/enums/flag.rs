//! `Flag` and `IntFlag`: members that combine bitwise.

use modelpad_value::builtins::INT;
use modelpad_value::{
    Args, BinaryOp, Class, ClassDef, Dict, Member, Result, Value, run, type_error, unsupported,
    value_error,
};

use super::member::{PLAIN_TEXT, highest_so_far, invalid};
use super::{ENUM, REPR_ENUM, STR_ENUM, by_name, by_value, canonical_members, define};
use crate::stdlib::types::support::join;

/// `enum.Flag`.
pub static FLAG: ClassDef = ClassDef::new("enum", "Flag")
    .bases(&[&ENUM])
    .members(OPERATORS)
    .members(&[
        Member::class_method("_missing_", |class, args| {
            let ([value], []) = args.unpack("_missing_")?;
            combination(class, value)
        }),
        Member::static_method("_generate_next_value_", |args| {
            match highest_so_far(args)? {
                (start, None) => Ok(start),
                (_, Some(highest)) => {
                    let length = highest.call_method("bit_length", Args::NONE)?;
                    Value::Int(1).binary(BinaryOp::LShift, &length)
                }
            }
        }),
        Member::nullary("__str__", |this| match this.attr("_name_")? {
            Value::None => Ok(format!("{}({})", this.type_name(), bits(this)?).into()),
            name => Ok(format!("{}.{}", this.type_name(), name.str()?).into()),
        }),
        Member::nullary("__bool__", |this| Ok((bits(this)? != 0).into())),
        Member::nullary("__len__", |this| Ok(bits(this)?.count_ones().into())),
        Member::nullary("__iter__", |this| {
            Value::list(singles_in(&this.class(), bits(this)?)?).python_iter()
        }),
        Member::unary("__contains__", |this, other| {
            if !other.class().is_subclass(&this.class()) {
                return Err(type_error(format!(
                    "unsupported operand type(s) for 'in': '{}' and '{}'",
                    other.class().qualname(),
                    this.class().qualname()
                )));
            }
            Ok((bits(other)? & !bits(this)? == 0).into())
        }),
    ]);

/// `enum.IntFlag`.
pub static INT_FLAG: ClassDef = ClassDef::new("enum", "IntFlag")
    .bases(&[&INT, &REPR_ENUM, &FLAG])
    .members(OPERATORS)
    .members(&[PLAIN_TEXT]);

static OPERATORS: &[Member] = &[
    Member::nullary("__repr__", |this| match this.attr("_name_")? {
        Value::None => Ok(format!("<{}: {}>", this.type_name(), bits(this)?).into()),
        name => Ok(format!("<{}.{}: {}>", this.type_name(), name.str()?, bits(this)?).into()),
    }),
    Member::unary("__or__", |this, other| combine(this, BinaryOp::Or, other)),
    Member::unary("__ror__", |this, other| combine(this, BinaryOp::Or, other)),
    Member::unary("__and__", |this, other| combine(this, BinaryOp::And, other)),
    Member::unary("__rand__", |this, other| {
        combine(this, BinaryOp::And, other)
    }),
    Member::unary("__xor__", |this, other| combine(this, BinaryOp::Xor, other)),
    Member::unary("__rxor__", |this, other| {
        combine(this, BinaryOp::Xor, other)
    }),
    Member::nullary("__invert__", |this| {
        let class = this.class();
        let inverse = match boundary(&class) {
            Boundary::Keep | Boundary::Eject => !bits(this)?,
            _ => !bits(this)? & union_of(canonical_members(&class))?,
        };
        class.call(&[inverse.into()])
    }),
];

/// What becomes of bits that no member has.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Boundary {
    Strict,
    Conform,
    Eject,
    Keep,
}

pub(super) fn boundaries() -> Result<Value> {
    let names = ["STRICT", "CONFORM", "EJECT", "KEEP"];
    let members = Dict::from_names(names.map(|name| (name, name.to_lowercase())));
    super::new_enum(&STR_ENUM.class(), "enum", "FlagBoundary", members)
}

pub(super) fn boundary_named(name: &str) -> Result<Value> {
    run::import("enum", "FlagBoundary")?.attr(name)
}

fn boundary(class: &Class) -> Boundary {
    let chosen = class.lookup("_boundary_").unwrap_or_default();
    match chosen.as_str().map(|it| it.as_str()) {
        Some("conform") => Boundary::Conform,
        Some("eject") => Boundary::Eject,
        Some("keep") => Boundary::Keep,
        None if class.inherits(&INT_FLAG) => Boundary::Keep,
        _ => Boundary::Strict,
    }
}

fn bits(member: &Value) -> Result<i64> {
    small(&member.attr("_value_")?)
}

fn small(value: &Value) -> Result<i64> {
    value
        .as_i64()
        .ok_or_else(|| unsupported("flags that are not integers of 63 bits"))
}

fn union_of(members: impl IntoIterator<Item = Value>) -> Result<i64> {
    members
        .into_iter()
        .try_fold(0, |all, member| Ok(all | bits(&member)?))
}

fn singles_in(class: &Class, wanted: i64) -> Result<Vec<Value>> {
    let mut singles = Vec::new();
    for member in canonical_members(class) {
        if bits(&member)? & wanted != 0 {
            singles.push(member);
        }
    }
    Ok(singles)
}

fn combine(this: &Value, op: BinaryOp, other: &Value) -> Result<Value> {
    let other = match other {
        _ if other.class() == this.class() => bits(other)?,
        _ if this.is_int() && other.is_int() => small(other)?,
        _ => return Ok(Value::NotImplemented),
    };
    this.class()
        .call(&[Value::from(bits(this)?).binary(op, &other.into())?])
}

/// Makes and remembers the unnamed member for a combination of flags.
fn combination(class: &Class, value: &Value) -> Result<Value> {
    if !value.is_int() {
        return Err(invalid(class, value)?);
    }
    let (given, known) = (small(value)?, union_of(by_name(class).values())?);
    let width = i64::BITS - known.leading_zeros();
    let all = (i64::MAX)
        .checked_shr(63u32.saturating_sub(width))
        .unwrap_or(0);
    let mut wanted = if (!all..0).contains(&given) {
        given & all
    } else {
        given
    };
    if wanted & !known != 0 {
        match boundary(class) {
            Boundary::Strict => return Err(out_of_bounds(class, given, known)),
            Boundary::Conform => wanted &= known,
            Boundary::Eject => return Ok(given.into()),
            Boundary::Keep => {}
        }
    }
    if let Some(existing) = by_value(class).get(&wanted.into())? {
        return Ok(existing);
    }
    let singles = singles_in(class, wanted)?;
    let unknown = wanted & !union_of(singles.clone())?;
    let names = singles
        .iter()
        .map(|it| Ok(it.attr("_name_")?.str()?.to_string()));
    let name = join(
        names.chain((unknown != 0).then(|| Ok(unknown.to_string()))),
        "|",
    )?;
    let data_type = define::data_type(class.bases());
    let member = match data_type {
        Some(_) => class.wrap(wanted.into()),
        None => modelpad_value::Instance::new(class.clone()).into(),
    };
    let attributes = member.expect_instance()?.dict();
    attributes.set_name("_value_", wanted);
    attributes.set_name("_name_", (!singles.is_empty()).then_some(name));
    by_value(class).insert(wanted.into(), member.clone())?;
    Ok(member)
}

fn out_of_bounds(class: &Class, given: i64, known: i64) -> modelpad_value::Exception {
    let length = |bits: i64| (i64::BITS - bits.unsigned_abs().leading_zeros()) as usize;
    let width = length(given).max(length(known));
    let binary = |bits: i64| {
        let digits = format!("{bits:064b}");
        format!("0b{} {}", u8::from(bits < 0), &digits[64 - width..])
    };
    value_error(format!(
        "{:?} invalid value {given}\n    given {}\n  allowed {}",
        Value::from(class),
        binary(given),
        binary(known)
    ))
}
