//! Built-in functions that consume an iterable.

use modelpad_value::{Args, BinaryOp, CompareOp, Export, Result, Value, type_error, value_error};

use super::only;

pub(super) static EXPORTS: &[Export] = &[
    Export::function("sorted", sorted),
    Export::function("sum", sum),
    Export::function("min", |args| extreme(args, "min", CompareOp::Lt)),
    Export::function("max", |args| extreme(args, "max", CompareOp::Gt)),
    Export::function(
        "any",
        |args| Ok(has_truth(only(args, "any")?, true)?.into()),
    ),
    Export::function("all", |args| {
        Ok((!has_truth(only(args, "all")?, false)?).into())
    }),
];

fn has_truth(iterable: &Value, wanted: bool) -> Result<bool> {
    for item in iterable.iter()? {
        if item?.truthy()? == wanted {
            return Ok(true);
        }
    }
    Ok(false)
}

fn sorted(args: Args) -> Result<Value> {
    let ([iterable], []) = Args::from(args.positional).unpack("sorted")?;
    let list = Value::List(iterable.to_vec()?.into());
    list.call_method("sort", Args::new(&[], args.keywords))?;
    Ok(list)
}

fn extreme(args: Args, name: &str, beats: CompareOp) -> Result<Value> {
    let ([], [], [key, default]) =
        Args::new(&[], args.keywords).bind_all(name, [], [], ["key", "default"])?;
    let candidates = match args.positional {
        [] => {
            return Err(type_error(format!(
                "{name} expected at least 1 argument, got 0"
            )));
        }
        [iterable] => iterable.iter()?,
        _ if default.is_some() => {
            return Err(type_error(format!(
                "Cannot specify a default for {name}() with multiple positional arguments"
            )));
        }
        several => Value::tuple(several).iter()?,
    };
    let mut best: Option<(Value, Value)> = None;
    for item in candidates {
        let item = item?;
        let rank = match key.and_then(Value::non_none) {
            Some(key) => key.call(std::slice::from_ref(&item))?,
            None => item.clone(),
        };
        if best
            .as_ref()
            .map_or(Ok(true), |(best, _)| rank.test(beats, best))?
        {
            best = Some((rank, item));
        }
    }
    let best = best.map(|(_, item)| item).or(default.cloned());
    best.ok_or_else(|| value_error(format!("{name}() iterable argument is empty")))
}

fn sum(args: Args) -> Result<Value> {
    if args.positional.is_empty() {
        return Err(type_error(
            "sum() takes at least 1 positional argument (0 given)",
        ));
    }
    let ([iterable], [start]) = args.bind("sum", ["iterable"], ["start"])?;
    let mut total = start.cloned().unwrap_or(Value::Int(0));
    match total.base() {
        Value::Str(_) => {
            return Err(type_error(
                "sum() can't sum strings [use ''.join(seq) instead]",
            ));
        }
        Value::Bytes(_) => {
            return Err(type_error(
                "sum() can't sum bytes [use b''.join(seq) instead]",
            ));
        }
        _ => {}
    }
    // Floats are added with Neumaier's compensation for what rounding loses, as in Python.
    let mut lost = 0.0;
    for item in iterable.iter()? {
        total = match (total, item?) {
            (Value::Float(sum), Value::Float(term)) => {
                let (larger, smaller) = if sum.abs() >= term.abs() {
                    (sum, term)
                } else {
                    (term, sum)
                };
                lost += (larger - (sum + term)) + smaller;
                Value::Float(sum + term)
            }
            (Value::Float(sum), Value::Int(term)) => Value::Float(sum + term as f64),
            (total, item) => {
                restore(total, std::mem::take(&mut lost)).binary(BinaryOp::Add, &item)?
            }
        };
    }
    Ok(restore(total, lost))
}

fn restore(total: Value, lost: f64) -> Value {
    match total {
        Value::Float(sum) if lost != 0.0 && lost.is_finite() => Value::Float(sum + lost),
        other => other,
    }
}
