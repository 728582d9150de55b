//! Exception groups.

use super::members::slot;
use super::{BASE_EXCEPTION_GROUP, EXCEPTION, EXCEPTION_GROUP, Exception};
use crate::{Args, Class, Member, Result, Value, builtins, run, type_error, value_error};

pub(super) static MEMBERS: &[Member] = &[
    Member::constructor(construct),
    Member::class_method("__class_getitem__", builtins::generic_alias),
    Member::getter("message", |this| slot(this, "message")),
    Member::getter("exceptions", |this| slot(this, "exceptions")),
    Member::nullary("__str__", |this| {
        let count = slot(this, "exceptions")?.length()?;
        let s = if count == 1 { "" } else { "s" };
        Ok(format!(
            "{} ({count} sub-exception{s})",
            slot(this, "message")?.str()?
        )
        .into())
    }),
    Member::unary("derive", |this, exceptions| {
        BASE_EXCEPTION_GROUP
            .class()
            .call(&[slot(this, "message")?, exceptions.clone()])
    }),
    Member::unary("split", |this, condition| {
        Ok(Value::tuple(split(this, condition)?))
    }),
    Member::unary("subgroup", |this, condition| {
        let [matching, _] = split(this, condition)?;
        Ok(matching)
    }),
];

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([message, listed], []) =
        Args::from(args.positional).unpack("BaseExceptionGroup.__new__")?;
    message.expect_str()?;
    if listed.as_list().is_none() && listed.as_tuple().is_none() {
        return Err(type_error(
            "second argument (exceptions) must be a sequence",
        ));
    }
    let exceptions = listed.to_vec()?;
    if exceptions.is_empty() {
        return Err(value_error(
            "second argument (exceptions) must be a non-empty sequence",
        ));
    }
    if let Some(index) = exceptions
        .iter()
        .position(|it| Exception::from_value(it).is_none())
    {
        return Err(value_error(format!(
            "Item {index} of second argument (exceptions) is not an exception"
        )));
    }
    let all_ordinary = exceptions.iter().all(|it| it.is_a(&EXCEPTION));
    let class = match all_ordinary {
        true if class.is(&BASE_EXCEPTION_GROUP) => EXCEPTION_GROUP.class(),
        false if class.inherits(&EXCEPTION) => {
            return Err(type_error(
                "Cannot nest BaseExceptions in an ExceptionGroup",
            ));
        }
        _ => class.clone(),
    };
    let group = Exception::new(class, args.positional.iter().cloned());
    let group = group.with_slot("message", message);
    Ok(group
        .with_slot("exceptions", Value::tuple(exceptions))
        .into())
}

/// The part of `exception` that meets `condition`, and the rest; `None` for an empty part.
fn split(exception: &Value, condition: &Value) -> Result<[Value; 2]> {
    let _depth = run::descend()?;
    let matches = match condition {
        Value::Class(_) | Value::Tuple(_) => exception.is_instance(condition)?,
        _ => condition.call(std::slice::from_ref(exception))?.truthy()?,
    };
    if matches {
        return Ok([exception.clone(), Value::None]);
    }
    if !exception.is_a(&BASE_EXCEPTION_GROUP) {
        return Ok([Value::None, exception.clone()]);
    }
    let (mut matching, mut rest) = (Vec::new(), Vec::new());
    for inner in slot(exception, "exceptions")?.iter()? {
        let [matched, unmatched] = split(&inner?, condition)?;
        matching.extend(matched.non_none().cloned());
        rest.extend(unmatched.non_none().cloned());
    }
    Ok([derive(exception, matching)?, derive(exception, rest)?])
}

fn derive(group: &Value, exceptions: Vec<Value>) -> Result<Value> {
    if exceptions.is_empty() {
        return Ok(Value::None);
    }
    let derived = group.call_method("derive", &[Value::list(exceptions)])?;
    for link in ["__traceback__", "__cause__", "__context__"] {
        derived
            .expect_instance()?
            .set_slot(link, slot(group, link)?);
    }
    if let Some(notes) = group.attr_opt("__notes__")? {
        derived.set_attr("__notes__", Value::list(notes.to_vec()?))?;
    }
    Ok(derived)
}
