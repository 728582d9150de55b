//! `range`.

use super::iterator_class;
use super::sequence::Subscript;
use crate::{Args, Class, ClassDef, CollectionKind, Member, Object, Result, Value};
use crate::{unsupported, value_error};

/// A `range`, whose bounds must fit 64 bits.
#[derive(Clone, Copy)]
pub struct Range {
    start: i64,
    stop: i64,
    step: i64,
}

impl Range {
    pub(crate) fn len(&self) -> usize {
        let span =
            (i128::from(self.stop) - i128::from(self.start)) * i128::from(self.step.signum());
        span.max(0)
            .unsigned_abs()
            .div_ceil(self.step.unsigned_abs().into()) as usize
    }

    pub(crate) fn as_unit_range(&self) -> Option<std::ops::Range<i64>> {
        (self.step == 1).then_some(self.start..self.stop)
    }

    fn at(&self, position: i64) -> i64 {
        self.start.wrapping_add(position.wrapping_mul(self.step))
    }

    fn items(self) -> impl DoubleEndedIterator<Item = Result<Value>> {
        (0..self.len()).map(move |position| Ok(self.at(position as i64).into()))
    }

    fn position(&self, item: &Value) -> Option<usize> {
        let whole = || {
            item.as_float()
                .filter(|it| it.fract() == 0.0)
                .map(|it| it as i64)
        };
        let offset = i128::from(item.as_i64().or_else(whole)?) - i128::from(self.start);
        let position = usize::try_from(offset / i128::from(self.step)).ok()?;
        (offset % i128::from(self.step) == 0 && position < self.len()).then_some(position)
    }

    /// What tells ranges apart: equal ranges give the same items.
    fn identity(&self) -> Value {
        let len = self.len();
        let start = (len > 0).then_some(self.start);
        Value::tuple([
            Value::from(len),
            start.into(),
            (len > 1).then_some(self.step).into(),
        ])
    }
}

impl Object for Range {
    fn class(&self) -> Class {
        RANGE.class()
    }
}

fn range(this: &Value) -> Result<Range> {
    this.expect().copied()
}

/// `range`.
pub static RANGE: ClassDef = ClassDef::new("builtins", "range")
    .sealed()
    .collection(CollectionKind::Sequence)
    .members(&[
        Member::constructor(construct),
        Member::getter("start", |this| Ok(range(this)?.start.into())),
        Member::getter("stop", |this| Ok(range(this)?.stop.into())),
        Member::getter("step", |this| Ok(range(this)?.step.into())),
        Member::nullary("__len__", |this| Ok(range(this)?.len().into())),
        Member::nullary("__iter__", |this| {
            Ok(Value::iterator(&RANGE_ITERATOR, range(this)?.items()))
        }),
        Member::nullary("__reversed__", |this| {
            Ok(Value::iterator(&RANGE_ITERATOR, range(this)?.items().rev()))
        }),
        Member::unary("__getitem__", get_item),
        Member::unary("__contains__", |this, item| {
            Ok(range(this)?.position(item).is_some().into())
        }),
        Member::unary("count", |this, item| {
            Ok(i64::from(range(this)?.position(item).is_some()).into())
        }),
        Member::unary("index", |this, item| match range(this)?.position(item) {
            Some(position) => Ok(position.into()),
            None => Err(value_error(format!("{} is not in range", item.repr()?))),
        }),
        Member::unary("__eq__", |this, other| match other.downcast::<Range>() {
            Some(other) => Ok(range(this)?.identity().equals(&other.identity())?.into()),
            None => Ok(Value::NotImplemented),
        }),
        Member::nullary("__hash__", |this| {
            Ok(range(this)?.identity().hash()?.into())
        }),
        Member::nullary("__repr__", |this| match range(this)? {
            Range {
                start,
                stop,
                step: 1,
            } => Ok(format!("range({start}, {stop})").into()),
            Range { start, stop, step } => Ok(format!("range({start}, {stop}, {step})").into()),
        }),
        Member::nullary("__reduce__", |this| {
            let Range { start, stop, step } = range(this)?;
            Ok(Value::tuple([
                this.class().into(),
                Value::tuple([start, stop, step]),
            ]))
        }),
    ]);

static RANGE_ITERATOR: ClassDef = iterator_class("range_iterator");

fn construct(_: &Class, args: Args) -> Result<Value> {
    let bound = |value: &Value| {
        value
            .to_int()?
            .as_i64()
            .ok_or_else(|| unsupported("a `range` beyond 64 bits"))
    };
    let (start, stop, step) = match args.unpack("range")? {
        ([stop], [None, _]) => (0, bound(stop)?, 1),
        ([start], [Some(stop), step]) => (bound(start)?, bound(stop)?, step.map_or(Ok(1), bound)?),
    };
    if step == 0 {
        return Err(value_error("range() arg 3 must not be zero"));
    }
    Ok(Value::object(Range { start, stop, step }))
}

fn get_item(this: &Value, key: &Value) -> Result<Value> {
    let range = range(this)?;
    Ok(
        match Subscript::resolve(key, range.len(), "range object")? {
            Subscript::Item(position) => range.at(position as i64).into(),
            Subscript::Slice(slice) => Value::object(Range {
                start: range.at(slice.start),
                stop: range.at(slice.stop),
                step: range.step.saturating_mul(slice.step),
            }),
        },
    )
}
