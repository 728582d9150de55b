//! `collections.Counter`.

use modelpad_value::builtins::{DICT, ITERATOR};
use modelpad_value::exception::{NOT_IMPLEMENTED_ERROR, TYPE_ERROR};
use modelpad_value::{Args, BinaryOp, ClassDef, CompareOp, Dict, Member, Result, Value};

const ZERO: Value = Value::Int(0);

/// `collections.Counter`.
pub static COUNTER: ClassDef = ClassDef::new("collections", "Counter")
    .bases(&[&DICT])
    .with_dict()
    .per_run()
    .members(&[
        Member::method("__init__", |this, args| tally(this, args, BinaryOp::Add)),
        Member::method("update", |this, args| tally(this, args, BinaryOp::Add)),
        Member::method("subtract", |this, args| tally(this, args, BinaryOp::Sub)),
        Member::unary("__missing__", |_, _| Ok(ZERO)),
        Member::unary("__delitem__", |this, key| {
            this.expect_dict()?.remove(key).map(|_| Value::None)
        }),
        Member::nullary("total", |this| {
            this.expect_dict()?
                .values()
                .try_fold(ZERO, |total, count| total.binary(BinaryOp::Add, &count))
        }),
        Member::method("most_common", |this, args| {
            let ([], [limit]) = args.bind("Counter.most_common", [], ["n"])?;
            let limit = limit
                .and_then(Value::non_none)
                .map_or(Ok(i64::MAX), Value::to_i64_saturating)?;
            let ranked = ranked(this)?.into_iter().take(limit.max(0) as usize);
            Ok(Value::list(
                ranked.map(|(key, count)| Value::tuple([key, count])),
            ))
        }),
        Member::nullary("elements", elements),
        Member::nullary("copy", |this| this.class().call(std::slice::from_ref(this))),
        Member::class_method("fromkeys", |_, _| {
            Err(NOT_IMPLEMENTED_ERROR
                .error("Counter.fromkeys() is undefined.  Use Counter(iterable) instead."))
        }),
        Member::nullary("__reduce__", |this| {
            Ok(Value::tuple([
                this.class().into(),
                Value::tuple([this.expect_dict()?.copy()]),
            ]))
        }),
        Member::nullary("__repr__", repr),
        Member::unary("__add__", |this, other| combine(this, other, BinaryOp::Add)),
        Member::unary("__sub__", |this, other| combine(this, other, BinaryOp::Sub)),
        Member::unary("__or__", |this, other| combine(this, other, BinaryOp::Or)),
        Member::unary("__and__", |this, other| combine(this, other, BinaryOp::And)),
        Member::unary("__iadd__", |this, other| {
            combine_in_place(this, other, BinaryOp::Add)
        }),
        Member::unary("__isub__", |this, other| {
            combine_in_place(this, other, BinaryOp::Sub)
        }),
        Member::unary("__ior__", |this, other| {
            combine_in_place(this, other, BinaryOp::Or)
        }),
        Member::unary("__iand__", |this, other| {
            combine_in_place(this, other, BinaryOp::And)
        }),
        Member::nullary("__pos__", |this| {
            combine(&counter(Dict::new()), this, BinaryOp::Add)
        }),
        Member::nullary("__neg__", |this| {
            combine(&counter(Dict::new()), this, BinaryOp::Sub)
        }),
        Member::unary("__eq__", |this, other| compare(this, other, CompareOp::Eq)),
        Member::unary("__le__", |this, other| compare(this, other, CompareOp::Le)),
        Member::unary("__ge__", |this, other| compare(this, other, CompareOp::Ge)),
        Member::unary("__lt__", |this, other| {
            compare_strictly(this, other, CompareOp::Le)
        }),
        Member::unary("__gt__", |this, other| {
            compare_strictly(this, other, CompareOp::Ge)
        }),
        Member::none("__hash__"),
    ]);

fn counter(counts: Dict) -> Value {
    COUNTER.class().wrap(counts.into())
}

fn tally(this: &Value, args: Args, op: BinaryOp) -> Result<Value> {
    let ([], [source]) = Args::from(args.positional).unpack("Counter")?;
    let counts = this.expect_dict()?;
    let add = |key: Value, count: Value| {
        let total = match counts.get(&key)? {
            None if op == BinaryOp::Add => count,
            known => known.unwrap_or(ZERO).binary(op, &count)?,
        };
        this.set_item(key, total)
    };
    match source.and_then(Value::non_none) {
        Some(mapping) if mapping.is_mapping() => mapping
            .mapping_items()?
            .into_iter()
            .try_for_each(|(key, count)| add(key, count))?,
        Some(iterable) => iterable
            .iter()?
            .try_for_each(|key| add(key?, Value::Int(1)))?,
        None => {}
    }
    for (key, count) in args.keywords {
        add(key.into(), count.clone())?;
    }
    Ok(Value::None)
}

/// The entries by falling count, with ties in their own order.
fn ranked(this: &Value) -> Result<Vec<(Value, Value)>> {
    let mut entries: Vec<_> = this.expect_dict()?.iter().collect();
    entries.reverse();
    Value::sort_by_key(&mut entries, |(_, count)| count)?;
    entries.reverse();
    Ok(entries)
}

fn elements(this: &Value) -> Result<Value> {
    let repeats = this
        .expect_dict()?
        .iter()
        .flat_map(|(key, count)| match count.to_i64() {
            Ok(count) => std::iter::repeat_n(Ok(key), count.max(0) as usize),
            Err(error) => std::iter::repeat_n(Err(error), 1),
        });
    Ok(Value::iterator(&ITERATOR, repeats))
}

fn repr(this: &Value) -> Result<Value> {
    let entries = match ranked(this) {
        Ok(entries) if entries.is_empty() => return Ok(format!("{}()", this.type_name()).into()),
        Err(unordered) if unordered.is_a(&TYPE_ERROR) => this.expect_dict()?.copy(),
        entries => Dict::from_pairs(entries?)?,
    };
    Ok(format!("{}({})", this.type_name(), Value::from(entries).repr()?).into())
}

/// Each key of either, with its two counts.
fn paired(this: &Value, other: &Value) -> Result<Vec<(Value, Value, Value)>> {
    let (own, theirs) = (this.expect_dict()?, other.expect_dict()?);
    let keys = own.copy();
    keys.extend(theirs)?;
    let count = |counts: &Dict, key: &Value| counts.get(key).map(|count| count.unwrap_or(ZERO));
    keys.keys()
        .map(|key| Ok((key.clone(), count(own, &key)?, count(theirs, &key)?)))
        .collect()
}

/// The positive results of an operator; `|` is the larger count and `&` the smaller.
fn positive_results(this: &Value, other: &Value, op: BinaryOp) -> Result<Dict> {
    let results = Dict::new();
    for (key, left, right) in paired(this, other)? {
        let count = match op {
            BinaryOp::Or | BinaryOp::And
                if left.test(CompareOp::Lt, &right)? == (op == BinaryOp::And) =>
            {
                left
            }
            BinaryOp::Or | BinaryOp::And => right,
            _ => left.binary(op, &right)?,
        };
        if count.test(CompareOp::Gt, &ZERO)? {
            results.insert(key, count)?;
        }
    }
    Ok(results)
}

fn combine(this: &Value, other: &Value, op: BinaryOp) -> Result<Value> {
    if !other.is_a(&COUNTER) {
        return Ok(Value::NotImplemented);
    }
    positive_results(this, other, op).map(counter)
}

fn combine_in_place(this: &Value, other: &Value, op: BinaryOp) -> Result<Value> {
    let (results, counts) = (positive_results(this, other, op)?, this.expect_dict()?);
    counts.clear();
    counts.extend(&results).map(|()| this.clone())
}

fn compare(this: &Value, other: &Value, op: CompareOp) -> Result<Value> {
    if !other.is_a(&COUNTER) {
        return Ok(Value::NotImplemented);
    }
    for (_, left, right) in paired(this, other)? {
        if !left.test(op, &right)? {
            return Ok(false.into());
        }
    }
    Ok(true.into())
}

fn compare_strictly(this: &Value, other: &Value, op: CompareOp) -> Result<Value> {
    match compare(this, other, op)? {
        Value::Bool(true) => Ok((!this.equals(other)?).into()),
        other => Ok(other),
    }
}
