//! The functions of `math` on integers.

use modelpad_value::{Args, BigInt, Export, Result, Value, run, value_error};
use num_integer::Integer;
use num_traits::{One, Signed};

pub(super) const EXPORTS: &[Export] = &[
    Export::function("gcd", |args| {
        fold(args, "math.gcd", BigInt::ZERO, BigInt::gcd)
    }),
    Export::function("lcm", |args| {
        fold(args, "math.lcm", BigInt::one(), BigInt::lcm)
    }),
    Export::function("isqrt", |args| {
        let ([n], []) = args.unpack("isqrt")?;
        Ok(natural(n, "isqrt() argument must be nonnegative")?
            .sqrt()
            .into())
    }),
    Export::function("factorial", |args| {
        let ([n], []) = args.unpack("factorial")?;
        let n = natural(n, "factorial() not defined for negative values")?;
        Ok(falling_product(&n, &n)?.into())
    }),
    Export::function("perm", |args| {
        let ([n], [k]) = args.unpack("perm")?;
        let (n, k) = counts(n, k.and_then(Value::non_none).unwrap_or(n))?;
        Ok(if k > n {
            BigInt::ZERO
        } else {
            falling_product(&n, &k)?
        }
        .into())
    }),
    Export::function("comb", |args| {
        let ([n, k], []) = args.unpack("comb")?;
        let (n, k) = counts(n, k)?;
        let k = (&n - &k).min(k);
        Ok(if k.is_negative() {
            BigInt::ZERO
        } else {
            falling_product(&n, &k)? / falling_product(&k, &k)?
        }
        .into())
    }),
];

fn integer(value: &Value) -> Result<BigInt> {
    Ok(value.to_int()?.as_bigint().unwrap_or_default())
}

fn natural(value: &Value, complaint: &str) -> Result<BigInt> {
    Some(integer(value)?)
        .filter(|int| !int.is_negative())
        .ok_or_else(|| value_error(complaint))
}

fn counts(n: &Value, k: &Value) -> Result<(BigInt, BigInt)> {
    Ok((
        natural(n, "n must be a non-negative integer")?,
        natural(k, "k must be a non-negative integer")?,
    ))
}

fn fold(
    args: Args,
    name: &str,
    start: BigInt,
    step: fn(&BigInt, &BigInt) -> BigInt,
) -> Result<Value> {
    let mut result = start;
    for value in args.without_keywords(name)? {
        let next = integer(value)?;
        // Both take time that grows with the product of the lengths.
        run::charge(result.bits().max(next.bits()).pow(2) / 4096)?;
        result = step(&result, &next);
    }
    Ok(result.into())
}

/// `n * (n - 1) * ...`, with `count` factors.
fn falling_product(n: &BigInt, count: &BigInt) -> Result<BigInt> {
    let count = u64::try_from(count).unwrap_or(u64::MAX);
    run::check_int_bits(count.saturating_mul(n.bits().saturating_sub(2)))?;
    let mut product = BigInt::one();
    for taken in 0..count {
        run::charge(1 + product.bits() / 1024)?;
        product *= n - taken;
    }
    Ok(product)
}
