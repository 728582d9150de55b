//! `slice`.

use crate::{Args, Class, ClassDef, Member, Object, Result, Value, type_error, value_error};

/// A `slice`. A part that was left out is `None`.
pub struct Slice {
    /// The first index.
    pub start: Value,
    /// The index to stop before.
    pub stop: Value,
    /// The distance between indices.
    pub step: Value,
}

/// A slice resolved against a length.
#[derive(Clone, Copy)]
pub struct SliceIndices {
    /// The first index.
    pub start: i64,
    /// The index to stop before.
    pub stop: i64,
    /// The distance between indices; never zero.
    pub step: i64,
    /// How many indices there are.
    pub len: usize,
}

impl SliceIndices {
    /// The indices, all within the length that they were resolved against.
    pub fn positions(self) -> impl DoubleEndedIterator<Item = usize> {
        (0..self.len).map(move |count| (self.start + count as i64 * self.step) as usize)
    }

    pub(crate) fn pick<T: Clone>(self, items: &[T]) -> Vec<T> {
        let mut picked = Vec::with_capacity(self.len);
        picked.extend(self.positions().filter_map(|at| items.get(at).cloned()));
        picked
    }
}

impl Slice {
    /// `slice(start, stop, step)`.
    pub fn value(start: Value, stop: Value, step: Value) -> Value {
        Value::object(Self { start, stop, step })
    }

    /// `self.indices(len)`.
    pub fn indices(&self, len: usize) -> Result<SliceIndices> {
        let len = i64::try_from(len).unwrap_or(i64::MAX);
        let step = bound(&self.step)?.unwrap_or(1).max(-i64::MAX);
        let (lowest, highest) = match step {
            0 => return Err(value_error("slice step cannot be zero")),
            1.. => (0, len),
            _ => (-1, len - 1),
        };
        let resolve =
            |index: i64| (if index < 0 { index + len } else { index }).clamp(lowest, highest);
        let (first, last) = if step > 0 {
            (lowest, highest)
        } else {
            (highest, lowest)
        };
        let start = bound(&self.start)?.map_or(first, resolve);
        let stop = bound(&self.stop)?.map_or(last, resolve);
        let span = ((stop - start) * step.signum()).max(0).unsigned_abs();
        let len = span.div_ceil(step.unsigned_abs()) as usize;
        Ok(SliceIndices {
            start,
            stop,
            step,
            len,
        })
    }

    fn parts(&self) -> Value {
        Value::tuple([&self.start, &self.stop, &self.step])
    }
}

pub(crate) fn bound(value: &Value) -> Result<Option<i64>> {
    match value {
        Value::None => Ok(None),
        Value::Int(int) => Ok(Some(*int)),
        _ if value.class().lookup("__index__").is_some() => value.to_i64_saturating().map(Some),
        _ => Err(type_error(
            "slice indices must be integers or None or have an __index__ method",
        )),
    }
}

impl Drop for Slice {
    fn drop(&mut self) {
        crate::release(&mut self.start);
        crate::release(&mut self.stop);
        crate::release(&mut self.step);
    }
}

impl Object for Slice {
    fn class(&self) -> Class {
        SLICE.class()
    }
}

/// `slice`.
pub static SLICE: ClassDef = ClassDef::new("builtins", "slice").sealed().members(&[
    Member::constructor(construct),
    Member::getter("start", |this| Ok(this.expect::<Slice>()?.start.clone())),
    Member::getter("stop", |this| Ok(this.expect::<Slice>()?.stop.clone())),
    Member::getter("step", |this| Ok(this.expect::<Slice>()?.step.clone())),
    Member::unary("indices", |this, len| {
        let len = usize::try_from(len.to_i64()?)
            .map_err(|_| value_error("length should not be negative"))?;
        let indices = this.expect::<Slice>()?.indices(len)?;
        Ok(Value::tuple([indices.start, indices.stop, indices.step]))
    }),
    Member::nullary("__repr__", |this| {
        Ok(format!("slice{}", this.expect::<Slice>()?.parts().repr()?).into())
    }),
    Member::nullary("__hash__", |this| {
        Ok(this.expect::<Slice>()?.parts().hash()?.into())
    }),
    Member::unary("__eq__", |this, other| match other.downcast::<Slice>() {
        Some(other) => Ok(this
            .expect::<Slice>()?
            .parts()
            .equals(&other.parts())?
            .into()),
        None => Ok(Value::NotImplemented),
    }),
    Member::nullary("__reduce__", |this| {
        Ok(Value::tuple([
            this.class().into(),
            this.expect::<Slice>()?.parts(),
        ]))
    }),
]);

fn construct(_: &Class, args: Args) -> Result<Value> {
    Ok(match args.unpack("slice")? {
        ([stop], [None, _]) => Slice::value(Value::None, stop.clone(), Value::None),
        ([start], [stop, step]) => Slice::value(start.clone(), stop.into(), step.into()),
    })
}
