//! `Enum`, `IntEnum` and `StrEnum`: what members can do.

use modelpad_value::builtins::{INT, STR};
use modelpad_value::exception::TYPE_ERROR;
use modelpad_value::{
    Args, BinaryOp, Class, ClassDef, Member, Result, Set, Str, Value, attribute_error, type_error,
    value_error,
};

use super::{ENUM_TYPE, FLAG, by_name, by_value, define};
use crate::stdlib::types::dataclasses;
use crate::stdlib::types::support::is_dunder;

/// `enum.Enum`.
pub static ENUM: ClassDef = ClassDef::new("enum", "Enum")
    .metaclass(&ENUM_TYPE)
    .with_dict()
    .members(&[
        Member::constructor(|class, args| {
            let ([value], []) = args.bind("Enum.__new__", ["value"], [])?;
            look_up(class, value)
        }),
        Member::method("__init__", |_, _| Ok(Value::None)),
        Member::property("name", |this| this.attr("_name_"), |_, _| read_only("name")),
        Member::property("value", value, |_, _| read_only("value")),
        Member::nullary("__repr__", repr),
        Member::nullary("__str__", |this| {
            Ok(format!("{}.{}", this.type_name(), name(this)?).into())
        }),
        Member::unary("__format__", |this, spec| {
            Ok(Value::from(this.str()?).format(spec.expect_str()?)?.into())
        }),
        Member::nullary("__hash__", |this| Ok(this.attr("_name_")?.hash()?.into())),
        Member::nullary("__dir__", dir),
        Member::nullary("__copy__", |this| Ok(this.clone())),
        Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
        Member::unary("__reduce_ex__", |this, _| {
            Ok(Value::tuple([
                this.class().into(),
                Value::tuple([value(this)?]),
            ]))
        }),
        Member::class_method("_missing_", |_, _| Ok(Value::None)),
        Member::static_method("_generate_next_value_", |args| {
            let (start, highest) = highest_so_far(args)?;
            highest.map_or(Ok(start), |it| it.binary(BinaryOp::Add, &1.into()))
        }),
        Member::unary("_add_alias_", |this, alias| {
            define::add_name(&this.class(), alias.expect_str()?, this);
            Ok(Value::None)
        }),
        Member::unary("_add_value_alias_", |this, value| {
            by_value(&this.class()).insert(value.clone(), this.clone())?;
            Ok(Value::None)
        }),
    ]);

/// `enum.ReprEnum`.
pub static REPR_ENUM: ClassDef = ClassDef::new("enum", "ReprEnum").bases(&[&ENUM]);

/// `enum.IntEnum`.
pub static INT_ENUM: ClassDef = ClassDef::new("enum", "IntEnum")
    .bases(&[&INT, &REPR_ENUM])
    .members(&[Member::nullary("__repr__", repr), PLAIN_TEXT]);

/// `enum.StrEnum`.
pub static STR_ENUM: ClassDef = ClassDef::new("enum", "StrEnum")
    .bases(&[&STR, &REPR_ENUM])
    .members(&[
        Member::nullary("__repr__", repr),
        PLAIN_TEXT,
        Member::static_method("__new_member__", |args| {
            if let [_, value] = args.positional
                && value.as_str().is_none()
            {
                return Err(type_error(format!("{value:?} is not a string")));
            }
            Value::from(&STR).call_method("__new__", args)
        }),
        Member::static_method("_generate_next_value_", |args| {
            let ([name, _, _, _], []) = args.unpack("_generate_next_value_")?;
            name.call_method("lower", Args::NONE)
        }),
    ]);

/// `str()` gives that of the mixed-in value.
pub(super) const PLAIN_TEXT: Member = Member::nullary("__str__", |this| {
    Ok(this
        .as_instance()
        .and_then(|it| it.base())
        .unwrap_or(&Value::None)
        .str()?
        .into())
});

fn value(member: &Value) -> Result<Value> {
    member.attr("_value_")
}

fn name(member: &Value) -> Result<Str> {
    member.attr("_name_")?.str()
}

fn read_only(attribute: &str) -> Result<()> {
    Err(attribute_error(format!(
        "<enum 'Enum'> cannot set attribute '{attribute}'"
    )))
}

fn repr(member: &Value) -> Result<Value> {
    let value = value(member)?;
    let shown = match dataclasses::is_dataclass(&member.class()) {
        true => dataclasses::field_reprs(member)?.into(),
        false => value.repr()?,
    };
    Ok(format!("<{}.{}: {shown}>", member.type_name(), name(member)?).into())
}

fn dir(member: &Value) -> Result<Value> {
    let always = [
        "__class__",
        "__doc__",
        "__eq__",
        "__hash__",
        "__module__",
        "name",
        "value",
    ];
    let (names, class) = (Set::from_names(always), member.class());
    let inherited = class.mro().flat_map(|it| it.dict().names());
    for (name, _) in inherited.chain(member.expect_instance()?.dict().names()) {
        let is_data_method = is_dunder(&name) && member.expect_instance()?.base().is_some();
        if (is_data_method || !name.starts_with('_')) && !by_name(&class).has_name(&name) {
            names.add_name(&name);
        }
    }
    Ok(Value::list(names.iter()))
}

/// From the arguments of `_generate_next_value_`, `start` and the greatest value given so far.
pub(super) fn highest_so_far(args: Args) -> Result<(Value, Option<Value>)> {
    let ([_, start, _, earlier], []) = args.unpack("_generate_next_value_")?;
    let mut earlier = earlier.to_vec()?;
    Value::sort_by_key(&mut earlier, |value| value)?;
    Ok((start.clone(), earlier.pop()))
}

/// The member with this value, without asking `_missing_`.
pub(super) fn find(class: &Class, wanted: &Value) -> Result<Option<Value>> {
    match by_value(class).get(wanted) {
        Err(unhashable) if unhashable.is_a(&TYPE_ERROR) => {}
        outcome => return outcome,
    }
    for member in by_name(class).values() {
        if value(&member)?.equals(wanted)? {
            return Ok(Some(member));
        }
    }
    Ok(None)
}

/// `class(wanted)`.
pub(super) fn look_up(class: &Class, wanted: &Value) -> Result<Value> {
    if wanted.class() == *class {
        return Ok(wanted.clone());
    }
    if let Some(member) = find(class, wanted)? {
        return Ok(member);
    }
    match Value::from(class).call_method("_missing_", std::slice::from_ref(wanted))? {
        Value::None => Err(invalid(class, wanted)?),
        member if member.class().is_subclass(class) => Ok(member),
        ejected if class.inherits(&FLAG) && ejected.is_int() => Ok(ejected),
        other => Err(type_error(format!(
            "error in {}._missing_: returned {other:?} instead of None or a valid member",
            class.name()
        ))),
    }
}

pub(super) fn invalid(class: &Class, wanted: &Value) -> Result<modelpad_value::Exception> {
    let (wanted, class) = (wanted.repr()?, class.qualname());
    Ok(value_error(format!("{wanted} is not a valid {class}")))
}
