//! Iterators that pass on some of their items.

use modelpad_value::{Args, Class, ClassDef, Export, Member, Result, Value, value_error};

use super::{tool, yielding};
use crate::builtins::{from_steps, passes};

pub(super) static EXPORTS: &[Export] = &[
    Export::class("islice", &ISLICE),
    Export::class("compress", &COMPRESS),
    Export::class("takewhile", &TAKEWHILE),
    Export::class("dropwhile", &DROPWHILE),
    Export::class("filterfalse", &FILTERFALSE),
];

static ISLICE: ClassDef = tool("islice", &[Member::constructor(islice)]);
static COMPRESS: ClassDef = tool("compress", &[Member::constructor(compress)]);
static TAKEWHILE: ClassDef = tool("takewhile", &[Member::constructor(take_while)]);
static DROPWHILE: ClassDef = tool("dropwhile", &[Member::constructor(drop_while)]);
static FILTERFALSE: ClassDef = tool("filterfalse", &[Member::constructor(filter_false)]);

/// The items of `iterable` that `keep` accepts.
fn keeping(
    class: &Class,
    iterable: &Value,
    mut keep: impl FnMut(&Value) -> Result<bool> + 'static,
) -> Result<Value> {
    let kept = iterable.iter()?.filter_map(move |item| {
        item.and_then(|item| Ok(keep(&item)?.then_some(item)))
            .transpose()
    });
    yielding(class, kept)
}

fn islice(class: &Class, args: Args) -> Result<Value> {
    let ([iterable, first], [second, step]) = args.unpack("islice")?;
    let (start, stop) = second.map_or((&Value::None, first), |stop| (first, stop));
    let bound = |value: &Value, default: i64, least: i64, message: &str| {
        let bound = value.non_none().map_or(Ok(default), Value::to_i64);
        bound
            .ok()
            .filter(|&bound| bound >= least)
            .ok_or_else(|| value_error(message))
    };
    let range = "must be None or an integer: 0 <= x <= sys.maxsize.";
    let stop = bound(
        stop,
        i64::MAX,
        0,
        &format!("Stop argument for islice() {range}"),
    )?;
    let start = bound(start, 0, 0, &format!("Indices for islice() {range}"))?;
    let step = bound(
        step.unwrap_or(&Value::None),
        1,
        1,
        "Step for islice() must be a positive integer or None.",
    )?;
    let numbered = (0..stop.max(start)).zip(iterable.iter()?);
    let wanted = numbered.filter(move |(index, item)| {
        item.is_err() || (*index >= start && (index - start) % step == 0)
    });
    yielding(class, wanted.map(|(_, item)| item))
}

fn compress(class: &Class, args: Args) -> Result<Value> {
    let ([data, selectors], []) = args.bind("compress", ["data", "selectors"], [])?;
    let select = |item: Result<Value>, selector: Result<Value>| {
        selector?.truthy()?.then_some(item).transpose()
    };
    let pairs = data.iter()?.zip(selectors.iter()?);
    yielding(
        class,
        pairs.filter_map(move |(item, selector)| select(item, selector).transpose()),
    )
}

fn take_while(class: &Class, args: Args) -> Result<Value> {
    let ([test, iterable], []) = args.unpack("takewhile")?;
    let (test, mut items) = (test.clone(), iterable.iter()?);
    let leading = from_steps(move || match items.next().transpose()? {
        Some(item) if test.call(std::slice::from_ref(&item))?.truthy()? => Ok(Some(item)),
        _ => Ok(None),
    });
    yielding(class, leading)
}

fn drop_while(class: &Class, args: Args) -> Result<Value> {
    let ([test, iterable], []) = args.unpack("dropwhile")?;
    let (test, mut started) = (test.clone(), false);
    keeping(class, iterable, move |item| {
        started = started || !test.call(std::slice::from_ref(item))?.truthy()?;
        Ok(started)
    })
}

fn filter_false(class: &Class, args: Args) -> Result<Value> {
    let ([test, iterable], []) = args.unpack("filterfalse")?;
    let test = test.clone();
    keeping(class, iterable, move |item| Ok(!passes(&test, item)?))
}
