//! `except*`.

use modelpad_value::exception::BASE_EXCEPTION_GROUP;
use modelpad_value::{Exception, Result, Value, run, type_error};

use super::exceptions::caught_classes;
use super::{Activation, thread};

impl Activation {
    pub(super) fn match_exception_group(&mut self) -> Result<()> {
        let (rest, classes) = self.pop_pair();
        if caught_classes(&classes)?
            .iter()
            .any(|class| class.inherits(&BASE_EXCEPTION_GROUP))
        {
            return Err(type_error(
                "catching ExceptionGroups with except* is not allowed. Use except instead.",
            ));
        }
        let (matched, rest) = if rest.is_a(&BASE_EXCEPTION_GROUP) {
            let halves = rest.call_method("split", &[classes])?;
            (halves.get_item(&0.into())?, halves.get_item(&1.into())?)
        } else if rest.is_instance(&classes)? {
            (nameless_group(Value::tuple([rest]))?, Value::None)
        } else {
            (Value::None, rest)
        };
        let matched = Exception::from_value(&matched);
        self.push(rest);
        self.push(matched.is_some());
        if let Some(matched) = matched {
            thread::start_handling(matched);
        }
        Ok(())
    }

    /// Combines what the clauses raised with what they left, and gives that if there is any.
    pub(super) fn end_exception_group(&mut self) -> Result<Option<Exception>> {
        let (raised, rest) = self.pop_pair();
        let original = thread::stop_handling().value();
        let mut escaping = raised.to_vec()?;
        escaping.extend(rest.non_none().cloned());
        if original.is_a(&BASE_EXCEPTION_GROUP) {
            escaping = merge_parts_of(&original, escaping)?;
        }
        Ok(match &escaping[..] {
            [] => None,
            [only] => Exception::from_value(only),
            _ => Exception::from_value(&nameless_group(Value::list(escaping))?),
        })
    }
}

/// Puts the pieces that were split from `original` back together, after the new exceptions.
fn merge_parts_of(original: &Value, escaping: Vec<Value>) -> Result<Vec<Value>> {
    let own_leaves = leaves(original)?;
    let (mut merged, mut kept) = (Vec::new(), Vec::new());
    for error in escaping {
        let its_leaves = leaves(&error)?;
        if error.is_a(&BASE_EXCEPTION_GROUP)
            && its_leaves.iter().all(|leaf| holds(&own_leaves, leaf))
        {
            kept.extend(its_leaves);
        } else {
            merged.push(error);
        }
    }
    let is_kept = Value::function("is_kept", move |args| {
        let ([candidate], []) = args.unpack("is_kept")?;
        Ok(holds(&kept, candidate).into())
    });
    merged.extend(
        original
            .call_method("subgroup", &[is_kept])?
            .non_none()
            .cloned(),
    );
    Ok(merged)
}

fn holds(errors: &[Value], wanted: &Value) -> bool {
    errors.iter().any(|error| error.is(wanted))
}

fn leaves(error: &Value) -> Result<Vec<Value>> {
    if !error.is_a(&BASE_EXCEPTION_GROUP) {
        return Ok(vec![error.clone()]);
    }
    let _depth = run::descend()?;
    let mut found = Vec::new();
    for member in error.attr("exceptions")?.iter()? {
        found.extend(leaves(&member?)?);
    }
    Ok(found)
}

fn nameless_group(members: Value) -> Result<Value> {
    Value::from(&BASE_EXCEPTION_GROUP).call(&["".into(), members])
}
