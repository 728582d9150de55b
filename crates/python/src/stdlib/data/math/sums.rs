//! The functions of `math` that combine many numbers.

use modelpad_value::{Args, BinaryOp, Export, Result, Value, overflow_error, run, value_error};

pub(super) const EXPORTS: &[Export] = &[
    Export::function("fsum", |args| {
        let ([items], []) = args.unpack("fsum")?;
        Ok(exact_sum(&floats(&items.to_vec()?)?)?.into())
    }),
    Export::function("hypot", |args| {
        Ok(length(&floats(args.without_keywords("hypot")?)?)?.into())
    }),
    Export::function("dist", distance),
    Export::function("prod", product),
    Export::function("sumprod", sum_of_products),
];

fn floats(values: &[Value]) -> Result<Vec<f64>> {
    values.iter().map(Value::to_f64).collect()
}

/// `a + b`, and what rounding took off it.
fn two_sum(a: f64, b: f64) -> (f64, f64) {
    let (large, small) = if a.abs() < b.abs() { (b, a) } else { (a, b) };
    let sum = large + small;
    (sum, small - (sum - large))
}

/// The correctly rounded sum, by Shewchuk's expansions: no rounding error is ever dropped.
fn exact_sum(terms: &[f64]) -> Result<f64> {
    if terms.contains(&f64::INFINITY) && terms.contains(&f64::NEG_INFINITY) {
        return Err(value_error("-inf + inf in fsum"));
    } else if terms.iter().any(|term| !term.is_finite()) {
        return Ok(terms.iter().filter(|term| !term.is_finite()).sum());
    }
    let mut expansion: Vec<f64> = Vec::new();
    for &term in terms {
        run::tick()?;
        let mut carry = term;
        expansion.retain_mut(|part| {
            (carry, *part) = two_sum(carry, *part);
            *part != 0.0
        });
        if !carry.is_finite() {
            return Err(overflow_error("intermediate overflow in fsum"));
        }
        expansion.push(carry);
    }
    let (mut total, mut error) = (0.0, 0.0);
    while let Some(part) = expansion.pop_if(|_| error == 0.0) {
        (total, error) = two_sum(total, part);
    }
    // An error of exactly half a unit is a tie only if nothing smaller pushes the same way.
    let pushed = expansion
        .last()
        .is_some_and(|next| next.signum() == error.signum());
    let stepped = total + 2.0 * error;
    Ok(if pushed && stepped - total == 2.0 * error {
        stepped
    } else {
        total
    })
}

/// Each product, and what rounding took off it.
fn exact_products(pairs: impl Iterator<Item = (f64, f64)>) -> Vec<f64> {
    let split = |(a, b): (f64, f64)| {
        [
            a * b,
            if (a * b).is_finite() {
                a.mul_add(b, -a * b)
            } else {
                0.0
            },
        ]
    };
    pairs.flat_map(split).collect()
}

fn length(coordinates: &[f64]) -> Result<f64> {
    let rough = coordinates
        .iter()
        .fold(0.0, |length: f64, &x| length.hypot(x));
    if coordinates.len() <= 2 || !(1e-140..1e140).contains(&rough) {
        return Ok(rough);
    }
    // One Newton step on the exact residual removes the error of rounding at every step.
    let squares = coordinates.iter().map(|&x| (x, x)).chain([(rough, -rough)]);
    Ok(rough + exact_sum(&exact_products(squares))? / (2.0 * rough))
}

fn distance(args: Args) -> Result<Value> {
    let ([p, q], []) = args.unpack("dist")?;
    let (p, q) = (floats(&p.to_vec()?)?, floats(&q.to_vec()?)?);
    if p.len() != q.len() {
        return Err(value_error(
            "both points must have the same number of dimensions",
        ));
    }
    Ok(length(&p.iter().zip(q).map(|(a, b)| a - b).collect::<Vec<_>>())?.into())
}

fn product(args: Args) -> Result<Value> {
    let ([items], [], [start]) = args.bind_all("prod", ["iterable"], [], ["start"])?;
    items
        .iter()?
        .try_fold(start.cloned().unwrap_or(Value::Int(1)), |product, item| {
            product.binary(BinaryOp::Mul, &item?)
        })
}

fn sum_of_products(args: Args) -> Result<Value> {
    let ([p, q], []) = args.unpack("sumprod")?;
    let (p, q) = (p.to_vec()?, q.to_vec()?);
    if p.len() != q.len() {
        return Err(value_error("Inputs are not the same length"));
    }
    let all = || p.iter().chain(&q);
    if all().all(|item| item.as_f64().is_some_and(f64::is_finite)) && !all().all(Value::is_int) {
        return Ok(exact_sum(&exact_products(floats(&p)?.into_iter().zip(floats(&q)?)))?.into());
    }
    p.iter().zip(&q).try_fold(Value::Int(0), |sum, (a, b)| {
        sum.binary(BinaryOp::Add, &a.binary(BinaryOp::Mul, b)?)
    })
}
