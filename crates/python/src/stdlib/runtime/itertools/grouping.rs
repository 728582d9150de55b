//! Iterators that gather or share their items.

use modelpad_value::{
    Args, Class, ClassDef, Export, List, Member, Result, Shared, Value, run, value_error,
};

use super::{tool, yielding};
use crate::builtins::{from_steps, only};

pub(super) static EXPORTS: &[Export] = &[
    Export::class("batched", &BATCHED),
    Export::class("pairwise", &PAIRWISE),
    Export::class("groupby", &GROUPBY),
    Export::function("tee", tee),
];

static BATCHED: ClassDef = tool("batched", &[Member::constructor(batched)]);
static PAIRWISE: ClassDef = tool("pairwise", &[Member::constructor(pairwise)]);
static GROUPBY: ClassDef = tool("groupby", &[Member::constructor(group_by)]);
static GROUP: ClassDef = tool("_grouper", &[]);
static TEE: ClassDef = tool("_tee", &[]);

fn batched(class: &Class, args: Args) -> Result<Value> {
    let ([iterable, size], [], [strict]) =
        args.bind_all("batched", ["iterable", "n"], [], ["strict"])?;
    let size = usize::try_from(size.to_i64()?)
        .ok()
        .filter(|&size| size > 0);
    let size = size.ok_or_else(|| value_error("n must be at least one"))?;
    let (mut items, strict) = (iterable.iter()?, strict.map_or(Ok(false), Value::truthy)?);
    let batches =
        from_steps(
            move || match items.by_ref().take(size).collect::<Result<Vec<_>>>()? {
                batch if batch.is_empty() => Ok(None),
                batch if strict && batch.len() < size => {
                    Err(value_error("batched(): incomplete batch"))
                }
                batch => Ok(Some(Value::tuple(batch))),
            },
        );
    yielding(class, batches)
}

fn pairwise(class: &Class, args: Args) -> Result<Value> {
    let mut previous: Option<Value> = None;
    let mut pair_up =
        move |item: Value| Some(Value::tuple([previous.replace(item.clone())?, item]));
    yielding(
        class,
        only(args, "pairwise")?
            .iter()?
            .filter_map(move |item| item.map(&mut pair_up).transpose()),
    )
}

/// What `groupby` and its groups share: the source, and the item read from it but not yet given out.
#[derive(Clone)]
struct Cursor {
    source: Value,
    key_function: Value,
    ahead: Shared<Option<(Value, Value)>>,
    /// Counts the groups, so that one that has been passed knows it.
    group: Shared<usize>,
}

impl Cursor {
    /// The key of the next item.
    fn next_key(&self) -> Result<Option<Value>> {
        if self.ahead.borrow().is_none()
            && let Some(item) = self.source.next()?
        {
            run::tick()?;
            let key = match &self.key_function {
                Value::None => item.clone(),
                function => function.call(std::slice::from_ref(&item))?,
            };
            self.ahead.set(Some((key, item)));
        }
        Ok(self.ahead.get().map(|(key, _)| key))
    }

    /// The next item, if it has this key.
    fn take_with(&self, key: &Value) -> Result<Option<Value>> {
        match self.next_key()? {
            Some(next) if key.same(&next)? => Ok(self.ahead.take().map(|(_, item)| item)),
            _ => Ok(None),
        }
    }

    fn start_group(&self, key: Value) -> Value {
        let (cursor, number) = (self.clone(), self.group.get());
        let items = from_steps(move || {
            if cursor.group.get() == number {
                cursor.take_with(&key)
            } else {
                Ok(None)
            }
        });
        Value::iterator(&GROUP, items)
    }
}

fn group_by(class: &Class, args: Args) -> Result<Value> {
    let ([iterable], [key]) = args.bind("groupby", ["iterable"], ["key"])?;
    let cursor = Cursor {
        source: iterable.python_iter()?,
        key_function: key.cloned().unwrap_or_default(),
        ahead: Shared::default(),
        group: Shared::default(),
    };
    let mut current: Option<Value> = None;
    let groups = from_steps(move || {
        cursor.group.set(cursor.group.get() + 1);
        while let Some(key) = &current
            && cursor.take_with(key)?.is_some()
        {}
        current = cursor.next_key()?;
        Ok(current
            .clone()
            .map(|key| Value::tuple([key.clone(), cursor.start_group(key)])))
    });
    yielding(class, groups)
}

fn tee(args: Args) -> Result<Value> {
    let ([iterable], [count]) = args.unpack("tee")?;
    let count = usize::try_from(count.map_or(Ok(2), Value::to_i64)?)
        .map_err(|_| value_error("n must be >= 0"))?;
    const BYTES_PER_BRANCH: usize = 256;
    run::reserve(count, BYTES_PER_BRANCH)?;
    let (source, seen) = (iterable.python_iter()?, List::new());
    let branch = |_| {
        let (source, seen, mut position) = (source.clone(), seen.clone(), 0);
        let items = from_steps(move || {
            if position == seen.len()
                && let Some(item) = source.next()?
            {
                seen.push(item);
            }
            Ok(seen.get(position).inspect(|_| position += 1))
        });
        Value::iterator(&TEE, items)
    };
    Ok(Value::tuple((0..count).map(branch)))
}
