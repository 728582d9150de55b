//! `list`.

use super::iterator_class;
use super::sequence::{self, ITEM_MEMBERS, ORDERED_MEMBERS, Subscript, implemented};
use crate::builtins::literal;
use crate::{Args, ClassDef, CollectionKind, List, Member, Result, Value};
use crate::{guard_repr, index_error, run, type_error, value_error};

/// `list`.
pub static LIST: ClassDef = ClassDef::new("builtins", "list")
    .collection(CollectionKind::Sequence)
    .members(ORDERED_MEMBERS)
    .members(ITEM_MEMBERS)
    .members(&[
        Member::constructor(|class, _| Ok(class.wrap(List::new().into()))),
        Member::method("__init__", |this, args| {
            let ([], [items]) = args.unpack("list")?;
            let items = items.map_or(Ok(Vec::new()), Value::to_vec)?;
            change(this, |list| *list = items)
        }),
        Member::none("__hash__"),
        Member::nullary("__repr__", |this| {
            let list = this.expect_list()?;
            guard_repr(this, "[...]", || {
                Ok(format!("[{}]", literal::joined(list.iter())?))
            })
        }),
        Member::nullary("__iter__", |this| {
            Ok(Value::iterator(
                &LIST_ITERATOR,
                this.expect_list()?.iter().map(Ok),
            ))
        }),
        Member::nullary("__reversed__", |this| {
            let list = this.expect_list()?.clone();
            let items = (0..list.len()).rev().map_while(move |at| list.get(at));
            Ok(Value::iterator(&REVERSE_ITERATOR, items.map(Ok)))
        }),
        Member::unary("__getitem__", get_item),
        Member::method("__setitem__", |this, args| {
            let ([key, value], []) = args.unpack("__setitem__")?;
            assign(this, key, Some(value))
        }),
        Member::unary("__delitem__", |this, key| assign(this, key, None)),
        Member::unary("__add__", |this, other| {
            let items = this.expect_list()?.borrow();
            let joined = other
                .as_list()
                .map(|other| sequence::concatenate(&items, &other.borrow()));
            implemented(joined.transpose()?, Value::list)
        }),
        Member::unary("__iadd__", |this, items| {
            extend(this, items).map(|_| this.clone())
        }),
        Member::unary("__mul__", repeat),
        Member::unary("__rmul__", repeat),
        Member::unary("__imul__", |this, count| match repeat(this, count)? {
            Value::List(repeated) => {
                change(this, |list| *list = repeated.to_vec()).map(|_| this.clone())
            }
            refusal => Ok(refusal),
        }),
        Member::unary("append", |this, item| {
            change(this, |list| list.push(item.clone()))
        }),
        Member::unary("extend", extend),
        Member::method("insert", insert),
        Member::method("pop", pop),
        Member::unary("remove", remove),
        Member::nullary("clear", |this| change(this, Vec::clear)),
        Member::nullary("reverse", |this| change(this, |list| list.reverse())),
        Member::nullary("copy", |this| {
            Ok(Value::list(
                Value::from(this.expect_list()?.clone()).to_vec()?,
            ))
        }),
        Member::method("index", |this, args| match sequence::index(this, args)? {
            (Some(position), _) => Ok(position.into()),
            (None, wanted) => Err(value_error(format!("{} is not in list", wanted.repr()?))),
        }),
        Member::method("sort", |this, args| {
            let ([], [], [key, reverse]) = args.bind_all("sort", [], [], ["key", "reverse"])?;
            let reverse = reverse.map_or(Ok(false), Value::truthy)?;
            let sorted = sort(this.expect_list()?.to_vec(), key, reverse)?;
            change(this, |list| *list = sorted)
        }),
    ]);

static LIST_ITERATOR: ClassDef = iterator_class("list_iterator");
static REVERSE_ITERATOR: ClassDef = iterator_class("list_reverseiterator");

/// `sorted(items, key=key, reverse=reverse)`.
pub fn sort(items: Vec<Value>, key: Option<&Value>, reverse: bool) -> Result<Vec<Value>> {
    let key_of = |item: &Value| match key.and_then(Value::non_none) {
        Some(key) => key.call(std::slice::from_ref(item)),
        None => Ok(item.clone()),
    };
    let keyed = items.into_iter().map(|item| Ok((key_of(&item)?, item)));
    let mut keyed: Vec<(Value, Value)> = keyed.collect::<Result<_>>()?;
    // Reversing before and after keeps equal items in their first order.
    if reverse {
        keyed.reverse();
    }
    Value::sort_by_key(&mut keyed, |(key, _)| key)?;
    if reverse {
        keyed.reverse();
    }
    Ok(keyed.into_iter().map(|(_, item)| item).collect())
}

fn change(this: &Value, edit: impl FnOnce(&mut Vec<Value>)) -> Result<Value> {
    edit(&mut this.expect_list()?.borrow_mut());
    Ok(Value::None)
}

fn get_item(this: &Value, key: &Value) -> Result<Value> {
    let list = this.expect_list()?;
    match Subscript::resolve(key, list.len(), "list")? {
        Subscript::Item(position) => list
            .get(position)
            .ok_or_else(|| index_error("list index out of range")),
        Subscript::Slice(slice) => {
            run::reserve(slice.len, size_of::<Value>())?;
            Ok(Value::list(slice.pick(&list.borrow())))
        }
    }
}

fn assign(this: &Value, key: &Value, value: Option<&Value>) -> Result<Value> {
    let list = this.expect_list()?;
    match (
        Subscript::resolve(key, list.len(), "list assignment")?,
        value,
    ) {
        (Subscript::Item(position), _) if position >= list.len() => {
            return Err(index_error("list assignment index out of range"));
        }
        (Subscript::Item(position), Some(value)) => list.borrow_mut()[position] = value.clone(),
        (Subscript::Item(position), None) => drop(list.borrow_mut().remove(position)),
        (Subscript::Slice(_), Some(value)) if !value.is_iterable() => {
            return Err(type_error("must assign iterable to extended slice"));
        }
        (Subscript::Slice(slice), _) => {
            let replacement = value.map(Value::to_vec).transpose()?;
            sequence::splice(&mut list.borrow_mut(), slice, replacement)?;
        }
    }
    Ok(Value::None)
}

fn repeat(this: &Value, count: &Value) -> Result<Value> {
    implemented(
        sequence::repeat(&this.expect_list()?.to_vec(), count)?,
        Value::list,
    )
}

fn extend(this: &Value, items: &Value) -> Result<Value> {
    let items = items.to_vec()?;
    change(this, |list| list.extend(items))
}

/// Inserting or removing moves the later items, which is work that a loop can make quadratic.
fn charge_for_shifting(this: &Value, position: usize) -> Result<()> {
    run::charge(sequence::len(this)?.saturating_sub(position) as u64 / 64)
}

fn insert(this: &Value, args: Args) -> Result<Value> {
    let ([index, item], []) = args.unpack("insert")?;
    let position = sequence::window(Some(&index.to_int()?), None, sequence::len(this)?)?.start;
    charge_for_shifting(this, position)?;
    change(this, |list| {
        list.insert(position.min(list.len()), item.clone())
    })
}

fn pop(this: &Value, args: Args) -> Result<Value> {
    let ([], [index]) = args.unpack("pop")?;
    let index = index.map_or(Ok(-1), Value::to_i64)?;
    let list = this.expect_list()?;
    let Some(position) = sequence::position(index, list.len()) else {
        return Err(index_error(if list.is_empty() {
            "pop from empty list"
        } else {
            "pop index out of range"
        }));
    };
    charge_for_shifting(this, position)?;
    Ok(list.borrow_mut().remove(position))
}

fn remove(this: &Value, item: &Value) -> Result<Value> {
    let position = sequence::find(this, item, 0..usize::MAX)?;
    let position = position.ok_or_else(|| value_error("list.remove(x): x not in list"))?;
    assign(this, &position.into(), None)
}
