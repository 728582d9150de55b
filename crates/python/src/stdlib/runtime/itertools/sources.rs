//! Iterators that count, repeat or join.

use modelpad_value::builtins::generic_alias;
use modelpad_value::{
    Args, BinaryOp, Class, ClassDef, Export, Iter, Member, Object, Result, Shared, Value,
    type_error,
};

use super::{tool, yielding};
use crate::builtins::{from_steps, iterate_all, only};

pub(super) static EXPORTS: &[Export] = &[
    Export::class("count", &COUNT),
    Export::class("cycle", &CYCLE),
    Export::class("repeat", &REPEAT),
    Export::class("chain", &CHAIN),
    Export::class("zip_longest", &ZIP_LONGEST),
    Export::class("starmap", &STARMAP),
    Export::class("accumulate", &ACCUMULATE),
];

static CYCLE: ClassDef = tool("cycle", &[Member::constructor(cycle)]);
static REPEAT: ClassDef = tool("repeat", &[Member::constructor(repeat)]);
static ZIP_LONGEST: ClassDef = tool("zip_longest", &[Member::constructor(zip_longest)]);
static STARMAP: ClassDef = tool("starmap", &[Member::constructor(starmap)]);
static ACCUMULATE: ClassDef = tool("accumulate", &[Member::constructor(accumulate)]);
static CHAIN: ClassDef = tool(
    "chain",
    &[
        Member::constructor(|class, args| {
            chain(class, &Value::tuple(args.without_keywords("chain")?))
        }),
        Member::class_method("from_iterable", |class, args| {
            chain(class, only(args, "from_iterable")?)
        }),
        Member::class_method("__class_getitem__", generic_alias),
    ],
);

/// Its repr shows where it has got to, so it keeps its state in the open.
struct Count {
    next: Shared<Value>,
    step: Value,
}

impl Object for Count {
    fn class(&self) -> Class {
        COUNT.class()
    }
}

static COUNT: ClassDef = ClassDef::new("itertools", "count").members(&[
    Member::constructor(count),
    Member::nullary("__iter__", |this| Ok(this.clone())),
    Member::nullary("__next__", |this| {
        let Count { next, step } = this.expect()?;
        Ok(next.replace(next.get().binary(BinaryOp::Add, step)?))
    }),
    Member::nullary("__repr__", |this| {
        let Count { next, step } = this.expect()?;
        let step = match step {
            Value::Int(1) => String::new(),
            other => format!(", {}", other.repr()?),
        };
        Ok(format!("{}({}{step})", this.type_name(), next.get().repr()?).into())
    }),
]);

fn count(class: &Class, args: Args) -> Result<Value> {
    let ([], [start, step]) = args.bind("count", [], ["start", "step"])?;
    let (start, step) = (
        start.unwrap_or(&Value::Int(0)),
        step.unwrap_or(&Value::Int(1)),
    );
    if [start, step]
        .iter()
        .any(|number| number.class().lookup("__neg__").is_none())
    {
        return Err(type_error("a number is required"));
    }
    let (next, step) = (Shared::new(start.clone()), step.clone());
    Ok(class.wrap(Value::object(Count { next, step })))
}

fn cycle(class: &Class, args: Args) -> Result<Value> {
    let mut source = only(args, "cycle")?.iter()?.fuse();
    let mut seen = std::collections::VecDeque::new();
    let items = from_steps(move || {
        let item = source.next().transpose()?.or_else(|| seen.pop_front());
        seen.extend(item.clone());
        Ok(item)
    });
    yielding(class, items)
}

fn repeat(class: &Class, args: Args) -> Result<Value> {
    let ([item], [times]) = args.bind("repeat", ["object"], ["times"])?;
    let times = times.map_or(Ok(i64::MAX), Value::to_i64)?.max(0);
    yielding(class, std::iter::repeat_n(Ok(item.clone()), times as usize))
}

fn chain(class: &Class, iterables: &Value) -> Result<Value> {
    let mut iterables = iterables.iter()?;
    let mut current: Option<Iter> = None;
    let items = from_steps(move || {
        loop {
            if let Some(item) = current.as_mut().and_then(Iterator::next) {
                return item.map(Some);
            }
            match iterables.next() {
                Some(iterable) => current = Some(iterable?.iter()?),
                None => return Ok(None),
            }
        }
    });
    yielding(class, items)
}

fn zip_longest(class: &Class, args: Args) -> Result<Value> {
    let ([], [], [filler]) =
        Args::new(&[], args.keywords).bind_all("zip_longest", [], [], ["fillvalue"])?;
    let filler = filler.cloned().unwrap_or_default();
    let mut sources: Vec<_> = iterate_all(args.positional)?
        .into_iter()
        .map(Iterator::fuse)
        .collect();
    let rows = from_steps(move || {
        let row = sources
            .iter_mut()
            .map(|source| source.next().transpose())
            .collect::<Result<Vec<_>>>()?;
        let filled = row.iter().map(|item| item.as_ref().unwrap_or(&filler));
        Ok(row
            .iter()
            .any(Option::is_some)
            .then(|| Value::tuple(filled)))
    });
    yielding(class, rows)
}

fn starmap(class: &Class, args: Args) -> Result<Value> {
    let ([function, rows], []) = args.unpack("starmap")?;
    let function = function.clone();
    yielding(
        class,
        rows.iter()?.map(move |row| function.call(&row?.to_vec()?)),
    )
}

fn accumulate(class: &Class, args: Args) -> Result<Value> {
    let ([iterable], [function], [initial]) =
        args.bind_all("accumulate", ["iterable"], ["func"], ["initial"])?;
    let function = function.cloned().unwrap_or_default();
    let items = initial
        .and_then(Value::non_none)
        .cloned()
        .map(Ok)
        .into_iter()
        .chain(iterable.iter()?);
    let mut total: Option<Value> = None;
    let totals = items.map(move |item| {
        let next = match (total.take(), &function) {
            (None, _) => item?,
            (Some(total), Value::None) => total.binary(BinaryOp::Add, &item?)?,
            (Some(total), _) => function.call(&[total, item?])?,
        };
        Ok(total.insert(next).clone())
    });
    yielding(class, totals)
}
