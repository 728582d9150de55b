//! `iter`, `next` and the built-in iterator classes.

use std::iter;

use modelpad_value::builtins::{self, ITERATOR_MEMBERS};
use modelpad_value::exception::STOP_ITERATION;
use modelpad_value::{
    Args, BinaryOp, Class, ClassDef, Exception, Export, Iter, Member, Result, Value, type_error,
    value_error,
};

pub(super) static EXPORTS: &[Export] = &[
    Export::function("iter", iter),
    Export::function("next", next),
    Export::class("enumerate", &ENUMERATE),
    Export::class("filter", &FILTER),
    Export::class("map", &MAP),
    Export::class("reversed", &REVERSED),
    Export::class("zip", &ZIP),
];

const fn iterator_class(name: &'static str, members: &'static [Member]) -> ClassDef {
    ClassDef::new("builtins", name)
        .members(ITERATOR_MEMBERS)
        .members(members)
}

static ENUMERATE: ClassDef = iterator_class(
    "enumerate",
    &[
        Member::constructor(enumerate),
        Member::class_method("__class_getitem__", builtins::generic_alias),
    ],
);
static FILTER: ClassDef = iterator_class("filter", &[Member::constructor(filter)]);
static MAP: ClassDef = iterator_class("map", &[Member::constructor(map)]);
static REVERSED: ClassDef = iterator_class("reversed", &[Member::constructor(reversed)]);
static ZIP: ClassDef = iterator_class("zip", &[Member::constructor(zip)]);
static CALLABLE_ITERATOR: ClassDef = iterator_class("callable_iterator", &[]);

/// A Rust iterator of results from a function that gives `Ok(None)` at the end.
pub(crate) fn from_steps(
    mut step: impl FnMut() -> Result<Option<Value>>,
) -> impl Iterator<Item = Result<Value>> {
    iter::from_fn(move || step().transpose())
}

fn iter(args: Args) -> Result<Value> {
    let ([source], [sentinel]) = args.unpack("iter")?;
    let Some(sentinel) = sentinel.cloned() else {
        return source.python_iter();
    };
    if !source.is_callable() {
        return Err(type_error("iter(v, w): v must be callable"));
    }
    let source = source.clone();
    let items = from_steps(move || match source.call(&[]) {
        Err(error) if error.is_a(&STOP_ITERATION) => Ok(None),
        Ok(item) if item.same(&sentinel)? => Ok(None),
        other => other.map(Some),
    });
    Ok(Value::iterator(&CALLABLE_ITERATOR, items.fuse()))
}

fn next(args: Args) -> Result<Value> {
    let ([iterator], [default]) = args.unpack("next")?;
    // Calling the method keeps the value that its `StopIteration` carries.
    if default.is_none()
        && let Some(result) = iterator.call_special("__next__", &[])
    {
        return result;
    }
    let item = iterator.next()?.or(default.cloned());
    item.ok_or_else(|| Exception::new(STOP_ITERATION.class(), []))
}

fn enumerate(class: &Class, args: Args) -> Result<Value> {
    if args.is_empty() {
        return Err(type_error(
            "enumerate() missing required argument 'iterable'",
        ));
    }
    let ([iterable], [start]) = args.bind("enumerate", ["iterable"], ["start"])?;
    let mut count = start.map_or(Ok(Value::Int(0)), Value::to_int)?;
    let pairs = iterable.iter()?.map(move |item| {
        let (item, following) = (item?, count.binary(BinaryOp::Add, &Value::Int(1))?);
        Ok(Value::tuple([
            std::mem::replace(&mut count, following),
            item,
        ]))
    });
    Ok(class.wrap(Value::iterator(&ENUMERATE, pairs)))
}

/// The truth of `test(item)`, or of the item itself if the test is `None`.
pub(crate) fn passes(test: &Value, item: &Value) -> Result<bool> {
    match test {
        Value::None => item.truthy(),
        _ => test.call(std::slice::from_ref(item))?.truthy(),
    }
}

fn filter(class: &Class, args: Args) -> Result<Value> {
    let ([test, iterable], []) = args.unpack("filter")?;
    let test = test.clone();
    let keep = move |item: Value| Ok(passes(&test, &item)?.then_some(item));
    let kept = iterable
        .iter()?
        .filter_map(move |item| item.and_then(&keep).transpose());
    Ok(class.wrap(Value::iterator(&FILTER, kept)))
}

fn map(class: &Class, args: Args) -> Result<Value> {
    let (function, mut sources) = match args.without_keywords("map")? {
        [function, iterables @ ..] if !iterables.is_empty() => {
            (function.clone(), iterate_all(iterables)?)
        }
        _ => return Err(type_error("map() must have at least two arguments.")),
    };
    let results = from_steps(move || {
        let row = next_row(&mut sources)?;
        (row.len() == sources.len())
            .then(|| function.call(&row))
            .transpose()
    });
    Ok(class.wrap(Value::iterator(&MAP, results)))
}

fn zip(class: &Class, args: Args) -> Result<Value> {
    let ([], [], [strict]) = Args::new(&[], args.keywords).bind_all("zip", [], [], ["strict"])?;
    let strict = strict.map_or(Ok(false), Value::truthy)?;
    let mut sources = iterate_all(args.positional)?;
    let rows = from_steps(move || match next_row(&mut sources)? {
        row if row.len() == sources.len() && !row.is_empty() => Ok(Some(Value::tuple(row))),
        row if strict => check_equal_lengths(row.len(), &mut sources).map(|()| None),
        _ => Ok(None),
    });
    Ok(class.wrap(Value::iterator(&ZIP, rows)))
}

pub(crate) fn iterate_all(iterables: &[Value]) -> Result<Vec<Iter>> {
    iterables.iter().map(Value::iter).collect()
}

/// The next item of each source, up to the first that has none.
fn next_row(sources: &mut [Iter]) -> Result<Vec<Value>> {
    sources.iter_mut().map_while(Iterator::next).collect()
}

fn check_equal_lengths(first_exhausted: usize, sources: &mut [Iter]) -> Result<()> {
    let mismatch = |index: usize, relation: &str| {
        let others = if index == 1 {
            " 1".to_owned()
        } else {
            format!("s 1-{index}")
        };
        Err(value_error(format!(
            "zip() argument {} is {relation} than argument{others}",
            index + 1
        )))
    };
    if first_exhausted > 0 {
        return mismatch(first_exhausted, "shorter");
    }
    for (index, source) in sources.iter_mut().enumerate().skip(1) {
        if source.next().transpose()?.is_some() {
            return mismatch(index, "longer");
        }
    }
    Ok(())
}

fn reversed(class: &Class, args: Args) -> Result<Value> {
    let ([sequence], []) = args.unpack("reversed")?;
    let own_class = sequence.class();
    match own_class.lookup("__reversed__") {
        Some(method) if !method.is_none() => method.call_bound(sequence, &[]),
        None if own_class.lookup("__getitem__").is_some() => {
            let (indexes, sequence) = ((0..sequence.length()?).rev(), sequence.clone());
            let items = indexes.map(move |index| sequence.get_item(&index.into()));
            Ok(class.wrap(Value::iterator(&REVERSED, items)))
        }
        _ => Err(type_error(format!(
            "'{}' object is not reversible",
            own_class.message_name()
        ))),
    }
}
