//! Pieces that several classes share.

use crate::{Args, CompareOp, Member, Result, Value, index_error, type_error};

/// A native class whose six comparison methods are one function.
pub trait Ordered {
    /// `this op other`, or `NotImplemented`.
    fn rich_compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value>;
}

/// The six comparison methods of an [`Ordered`] class.
pub const fn comparisons<T: Ordered>() -> [Member; 6] {
    [
        Member::unary("__eq__", |a, b| T::rich_compare(a, CompareOp::Eq, b)),
        Member::unary("__ne__", |a, b| T::rich_compare(a, CompareOp::Ne, b)),
        Member::unary("__lt__", |a, b| T::rich_compare(a, CompareOp::Lt, b)),
        Member::unary("__le__", |a, b| T::rich_compare(a, CompareOp::Le, b)),
        Member::unary("__gt__", |a, b| T::rich_compare(a, CompareOp::Gt, b)),
        Member::unary("__ge__", |a, b| T::rich_compare(a, CompareOp::Ge, b)),
    ]
}

/// Compares two native objects of one type by their Rust order.
pub(super) fn compare_natively<T: crate::Object + Ord>(
    this: &Value,
    op: CompareOp,
    other: &Value,
) -> Result<Value> {
    let this = this.expect::<T>()?;
    Ok(other
        .downcast::<T>()
        .map_or(Value::NotImplemented, |other| {
            op.holds(Some(this.cmp(other))).into()
        }))
}

/// Item `INDEX` of a named tuple: the body of a field's getter.
pub fn tuple_item<const INDEX: usize>(this: &Value) -> Result<Value> {
    let item = this.expect_tuple()?.get(INDEX).cloned();
    item.ok_or_else(|| index_error("tuple index out of range"))
}

/// The repr of a named tuple with these fields.
pub fn named_tuple_repr(this: &Value, name: &str, fields: &[&str]) -> Result<Value> {
    let pairs = fields.iter().zip(this.expect_tuple()?.iter());
    let parts = pairs.map(|(field, item)| Ok(format!("{field}={}", item.repr()?)));
    Ok(format!("{name}({})", parts.collect::<Result<Vec<_>>>()?.join(", ")).into())
}

/// Checks for required arguments in the words of CPython's C constructors.
pub(super) fn require(args: Args, names: &[&str]) -> Result<()> {
    let mut unfilled = names.iter().zip(1..).skip(args.positional.len());
    match unfilled.find(|(name, _)| args.keyword(name).is_none()) {
        Some((name, position)) => Err(type_error(format!(
            "function missing required argument '{name}' (pos {position})"
        ))),
        None => Ok(()),
    }
}

/// What `__reduce__` returns for an object that its class rebuilds from `arguments`.
pub(super) fn reduction(this: &Value, arguments: impl IntoIterator<Item = Value>) -> Value {
    Value::tuple([this.class().into(), Value::tuple(arguments)])
}
