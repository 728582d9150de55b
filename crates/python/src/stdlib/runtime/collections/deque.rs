//! `collections.deque`.

use std::cell::Cell;
use std::collections::VecDeque;

use modelpad_value::builtins::{self, ITERATOR_MEMBERS};
use modelpad_value::{
    Args, BinaryOp, Class, ClassDef, CollectionKind, CompareOp, Member, Object, Result, Shared,
    Value, guard_repr, index_error, run, runtime_error, type_error, value_error,
};

#[derive(Default)]
struct Deque {
    items: Shared<VecDeque<Value>>,
    max_len: Cell<Option<usize>>,
    /// Counts changes of length or order, which iterators watch for.
    version: Cell<u64>,
}

#[derive(Clone, Copy)]
enum End {
    Left,
    Right,
}

impl Object for Deque {
    fn class(&self) -> Class {
        DEQUE.class()
    }
}

impl Deque {
    fn len(&self) -> usize {
        self.items.borrow().len()
    }

    fn to_list(&self) -> Result<Value> {
        run::charge(self.len() as u64)?;
        Ok(Value::list(self.items.borrow().iter()))
    }

    fn change<T>(&self, change: impl FnOnce(&mut VecDeque<Value>) -> T) -> T {
        self.version.update(|version| version + 1);
        change(&mut self.items.borrow_mut())
    }

    fn push(&self, end: End, item: Value) {
        let is_full = self.max_len.get() == Some(self.len());
        self.change(|items| match end {
            End::Left => {
                items.push_front(item);
                is_full.then(|| items.pop_back())
            }
            End::Right => {
                items.push_back(item);
                is_full.then(|| items.pop_front())
            }
        });
    }

    /// The position that `index` means, which is within the deque.
    fn position(&self, index: &Value) -> Result<usize> {
        if index.class().lookup("__index__").is_none() {
            return Err(type_error(format!(
                "sequence index must be integer, not '{}'",
                index.type_name()
            )));
        }
        let index = index.to_i64_saturating()?;
        let position = if index < 0 {
            index + self.len() as i64
        } else {
            index
        };
        let position = usize::try_from(position)
            .ok()
            .filter(|&position| position < self.len());
        position.ok_or_else(|| index_error("deque index out of range"))
    }
}

/// `collections.deque`.
pub static DEQUE: ClassDef = ClassDef::new("collections", "deque")
    .collection(CollectionKind::Sequence)
    .members(&[
        Member::constructor(|class, _| Ok(class.wrap(Value::object(Deque::default())))),
        Member::method("__init__", init),
        Member::class_method("__class_getitem__", builtins::generic_alias),
        Member::getter("maxlen", |this| Ok(deque(this)?.max_len.get().into())),
        Member::unary("append", |this, item| append(this, End::Right, item)),
        Member::unary("appendleft", |this, item| append(this, End::Left, item)),
        Member::unary("extend", |this, items| extend(this, End::Right, items)),
        Member::unary("extendleft", |this, items| extend(this, End::Left, items)),
        Member::nullary("pop", |this| pop(this, VecDeque::pop_back)),
        Member::nullary("popleft", |this| pop(this, VecDeque::pop_front)),
        Member::nullary("clear", |this| {
            deque(this)?.change(std::mem::take);
            Ok(Value::None)
        }),
        Member::nullary("reverse", |this| {
            run::charge(deque(this)?.len() as u64)?;
            deque(this)?.change(|items| items.make_contiguous().reverse());
            Ok(Value::None)
        }),
        Member::method("rotate", rotate),
        Member::method("insert", insert),
        Member::unary("remove", |this, item| {
            delete(this, &index(this, std::slice::from_ref(item).into())?)
        }),
        Member::method("index", index),
        Member::unary("count", |this, item| {
            deque(this)?
                .to_list()?
                .call_method("count", std::slice::from_ref(item))
        }),
        Member::nullary("copy", |this| like(this, this)),
        Member::nullary("__copy__", |this| like(this, this)),
        Member::nullary("__len__", |this| Ok(deque(this)?.len().into())),
        Member::nullary("__iter__", |this| iterate(this, 0..deque(this)?.len())),
        Member::nullary("__reversed__", |this| {
            iterate(this, (0..deque(this)?.len()).rev())
        }),
        Member::unary("__contains__", |this, item| {
            Ok(deque(this)?.to_list()?.contains(item)?.into())
        }),
        Member::unary("__getitem__", |this, index| {
            let position = deque(this)?.position(index)?;
            Ok(deque(this)?.items.borrow()[position].clone())
        }),
        Member::method("__setitem__", |this, args| {
            let ([index, item], []) = args.unpack("__setitem__")?;
            let position = deque(this)?.position(index)?;
            deque(this)?.items.borrow_mut()[position] = item.clone();
            Ok(Value::None)
        }),
        Member::unary("__delitem__", delete),
        Member::unary("__add__", concatenate),
        Member::unary("__iadd__", |this, items| {
            extend(this, End::Right, items).map(|_| this.clone())
        }),
        Member::unary("__mul__", repeat),
        Member::unary("__rmul__", repeat),
        Member::unary("__eq__", |this, other| compare(this, CompareOp::Eq, other)),
        Member::unary("__lt__", |this, other| compare(this, CompareOp::Lt, other)),
        Member::unary("__le__", |this, other| compare(this, CompareOp::Le, other)),
        Member::unary("__gt__", |this, other| compare(this, CompareOp::Gt, other)),
        Member::unary("__ge__", |this, other| compare(this, CompareOp::Ge, other)),
        Member::none("__hash__"),
        Member::nullary("__reduce__", |this| {
            let arguments = Value::tuple([
                Value::Tuple(Default::default()),
                deque(this)?.max_len.get().into(),
            ]);
            let state = this.call_method("__getstate__", &[])?;
            Ok(Value::tuple([
                this.class().into(),
                arguments,
                state,
                this.python_iter()?,
            ]))
        }),
        Member::nullary("__repr__", |this| {
            guard_repr(this, "[...]", || {
                let bound = deque(this)?
                    .max_len
                    .get()
                    .map(|len| format!(", maxlen={len}"));
                Ok(format!(
                    "{}({}{})",
                    this.type_name(),
                    deque(this)?.to_list()?.repr()?,
                    bound.unwrap_or_default()
                ))
            })
        }),
    ]);

static DEQUE_ITERATOR: ClassDef =
    ClassDef::new("collections", "_deque_iterator").members(ITERATOR_MEMBERS);

fn deque(this: &Value) -> Result<&Deque> {
    this.expect()
}

fn init(this: &Value, args: Args) -> Result<Value> {
    let ([], [items, max_len]) = args.bind("deque", [], ["iterable", "maxlen"])?;
    let max_len = max_len
        .and_then(Value::non_none)
        .map(Value::to_i64)
        .transpose()?;
    let max_len = max_len.map(usize::try_from).transpose();
    deque(this)?
        .max_len
        .set(max_len.map_err(|_| value_error("maxlen must be non-negative"))?);
    deque(this)?.change(std::mem::take);
    items.map_or(Ok(Value::None), |items| extend(this, End::Right, items))
}

/// A deque of the same class and bound, with other items.
fn like(this: &Value, items: &Value) -> Result<Value> {
    match deque(this)?.max_len.get() {
        Some(max_len) => this.class().call(&[items.clone(), max_len.into()]),
        None => this.class().call(std::slice::from_ref(items)),
    }
}

fn append(this: &Value, end: End, item: &Value) -> Result<Value> {
    deque(this)?.push(end, item.clone());
    Ok(Value::None)
}

fn extend(this: &Value, end: End, items: &Value) -> Result<Value> {
    let items = if items.is(this) {
        deque(this)?.to_list()?
    } else {
        items.clone()
    };
    for item in items.iter()? {
        deque(this)?.push(end, item?);
    }
    Ok(Value::None)
}

fn pop(this: &Value, take: fn(&mut VecDeque<Value>) -> Option<Value>) -> Result<Value> {
    deque(this)?
        .change(take)
        .ok_or_else(|| index_error("pop from an empty deque"))
}

fn rotate(this: &Value, args: Args) -> Result<Value> {
    let ([], [steps]) = args.unpack("rotate")?;
    let steps = steps.map_or(Ok(1), Value::to_i64)?;
    deque(this)?
        .change(|items| items.rotate_right(steps.rem_euclid(items.len().max(1) as i64) as usize));
    Ok(Value::None)
}

fn insert(this: &Value, args: Args) -> Result<Value> {
    let ([index, item], []) = args.unpack("insert")?;
    let (index, deque) = (index.to_i64()?, deque(this)?);
    let len = deque.len() as i64;
    if deque.max_len.get() == Some(deque.len()) {
        return Err(index_error("deque already at its maximum size"));
    }
    let position = if index < 0 { index + len } else { index }.clamp(0, len);
    deque.change(|items| items.insert(position as usize, item.clone()));
    Ok(Value::None)
}

fn index(this: &Value, args: Args) -> Result<Value> {
    let ([item], [_start, _stop]) = args.unpack("index")?;
    match deque(this)?.to_list()?.call_method("index", args) {
        Err(error) if error.is_a(&modelpad_value::exception::VALUE_ERROR) => {
            Err(value_error(format!("{} is not in deque", item.repr()?)))
        }
        found => found,
    }
}

fn delete(this: &Value, index: &Value) -> Result<Value> {
    let position = deque(this)?.position(index)?;
    deque(this)?.change(|items| items.remove(position));
    Ok(Value::None)
}

fn iterate(this: &Value, positions: impl Iterator<Item = usize> + 'static) -> Result<Value> {
    let (source, version) = (this.clone(), deque(this)?.version.get());
    // The last, empty turn notices a change made while the last item was in use.
    let items = positions
        .map(Some)
        .chain([None])
        .filter_map(move |position| {
            let deque = source.downcast::<Deque>()?;
            if deque.version.get() != version {
                return Some(Err(runtime_error("deque mutated during iteration")));
            }
            deque.items.borrow().get(position?).cloned().map(Ok)
        });
    Ok(Value::iterator(&DEQUE_ITERATOR, items))
}

fn concatenate(this: &Value, other: &Value) -> Result<Value> {
    let Some(other) = other.downcast::<Deque>() else {
        let found = other.type_name();
        return Err(type_error(format!(
            "can only concatenate deque (not \"{found}\") to deque"
        )));
    };
    like(
        this,
        &deque(this)?
            .to_list()?
            .binary(BinaryOp::Add, &other.to_list()?)?,
    )
}

fn repeat(this: &Value, times: &Value) -> Result<Value> {
    like(this, &deque(this)?.to_list()?.binary(BinaryOp::Mul, times)?)
}

fn compare(this: &Value, op: CompareOp, other: &Value) -> Result<Value> {
    match other.downcast::<Deque>() {
        Some(other) => deque(this)?.to_list()?.compare(op, &other.to_list()?),
        None => Ok(Value::NotImplemented),
    }
}
