//! The methods that `Sequence` and `MutableSequence` give to subclasses.

use modelpad_value::exception::{INDEX_ERROR, VALUE_ERROR};
use modelpad_value::{Args, Exception, Member, Result, Value, run};

use super::{any, drain, iterator, unless_raised};

pub(super) static READING: &[Member] = &[
    Member::nullary("__iter__", |this| iterator(items_from(this.clone(), 0))),
    Member::unary("__contains__", |this, wanted| {
        Ok(any(this, |item| item.same(wanted))?.into())
    }),
    Member::nullary("__reversed__", |this| {
        let (positions, this) = (0..this.length()?, this.clone());
        iterator(
            positions
                .rev()
                .map(move |index| this.get_item(&index.into())),
        )
    }),
    Member::method("index", index),
    Member::unary("count", |this, wanted| {
        let matches = this.iter()?.map(|item| item?.same(wanted).map(usize::from));
        Ok(matches.sum::<Result<usize>>()?.into())
    }),
];

pub(super) static WRITING: &[Member] = &[
    Member::unary("append", |this, item| {
        this.call_method("insert", &[this.length()?.into(), item.into()])?;
        Ok(Value::None)
    }),
    Member::nullary("clear", |this| drain(this, "pop", &INDEX_ERROR)),
    Member::nullary("reverse", |this| {
        for (index, item) in this.to_vec()?.into_iter().rev().enumerate() {
            this.set_item(index.into(), item)?;
        }
        Ok(Value::None)
    }),
    Member::unary("extend", |this, items| {
        for item in items.to_vec()? {
            this.call_method("append", &[item])?;
        }
        Ok(Value::None)
    }),
    Member::method("pop", |this, args| {
        let ([], [index]) = args.bind("MutableSequence.pop", [], ["index"])?;
        let index = index.unwrap_or(&Value::Int(-1));
        let item = this.get_item(index)?;
        this.del_item(index).map(|()| item)
    }),
    Member::unary("remove", |this, item| {
        this.del_item(&this.call_method("index", &[item.into()])?)?;
        Ok(Value::None)
    }),
    Member::unary("__iadd__", |this, items| {
        this.call_method("extend", &[items.into()])
            .map(|_| this.clone())
    }),
];

fn items_from(sequence: Value, start: usize) -> impl Iterator<Item = Result<Value>> {
    (start..).map_while(move |index| {
        let item = run::tick().and_then(|()| sequence.get_item(&index.into()));
        unless_raised(item, &INDEX_ERROR).transpose()
    })
}

fn index(this: &Value, args: Args) -> Result<Value> {
    let ([wanted], [start, stop]) = args.bind("Sequence.index", ["value"], ["start", "stop"])?;
    let position = |bound: Option<&Value>, default| -> Result<usize> {
        match bound
            .and_then(Value::non_none)
            .map(Value::to_i64)
            .transpose()?
        {
            Some(back @ ..0) => Ok(this.length()?.saturating_add_signed(back as isize)),
            forward => Ok(forward.map_or(default, |it| it as usize)),
        }
    };
    let (start, stop) = (position(start, 0)?, position(stop, usize::MAX)?);
    for (index, item) in (start..stop).zip(items_from(this.clone(), start)) {
        if item?.same(wanted)? {
            return Ok(index.into());
        }
    }
    Err(Exception::new(VALUE_ERROR.class(), []))
}
