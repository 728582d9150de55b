//! The Mersenne Twister under `random`, seeded as CPython seeds it.

use std::cell::RefCell;

use modelpad_value::{
    Args, BigInt, Bytes, Class, ClassDef, Export, Member, ModuleDef, Object, Result, Value, run,
    value_error,
};
use num_bigint::{BigUint, Sign};
use rand_mt::Mt;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "random",
    &[
        Export::unsupported("binomialvariate"),
        Export::unsupported("betavariate"),
        Export::unsupported("gammavariate"),
        Export::unsupported("vonmisesvariate"),
    ],
)
.source(include_str!("python/random.py"));

pub(super) static GENERATOR_MODULE: ModuleDef = ModuleDef::new(
    "_random",
    &[
        Export::class("Random", &GENERATOR),
        Export::function("urandom", urandom),
    ],
);

static GENERATOR: ClassDef = ClassDef::new("_random", "Random").members(&[
    Member::constructor(|class, _for_init| Ok(class.wrap(Value::object(Generator::default())))),
    Member::unary("seed", seed),
    Member::nullary("random", |this| {
        let mut twister = of(this)?.0.borrow_mut();
        let bits = u64::from(twister.next_u32() >> 5) << 26 | u64::from(twister.next_u32() >> 6);
        Ok((bits as f64 / (1u64 << 53) as f64).into())
    }),
    Member::unary("getrandbits", random_bits),
    Member::nullary("getstate", |this| Ok(Value::object(of(this)?.clone()))),
    Member::unary("setstate", |this, state| {
        let twister = of(state)?.0.borrow().clone();
        of(this)?.0.replace(twister);
        Ok(Value::None)
    }),
]);

#[derive(Clone, Default)]
struct Generator(RefCell<Mt>);

impl Object for Generator {
    fn class(&self) -> Class {
        GENERATOR.class()
    }
}

fn of(this: &Value) -> Result<&Generator> {
    this.expect()
}

fn seed(this: &Value, seed: &Value) -> Result<Value> {
    let mut key = seed
        .to_int()?
        .as_bigint()
        .unwrap_or_default()
        .magnitude()
        .to_u32_digits();
    key.resize(key.len().max(1), 0);
    of(this)?.0.replace(Mt::new_with_key(key));
    Ok(Value::None)
}

fn random_bits(this: &Value, count: &Value) -> Result<Value> {
    let count = u64::try_from(count.to_i64()?)
        .map_err(|_| value_error("number of bits must be non-negative"))?;
    run::check_int_bits(count)?;
    let mut twister = of(this)?.0.borrow_mut();
    let words = (0..count)
        .step_by(32)
        .map(|done| twister.next_u32() >> (32 - (count - done).min(32)));
    Ok(BigInt::from_biguint(Sign::Plus, BigUint::new(words.collect())).into())
}

/// Bytes from the run's source of randomness.
fn urandom(args: Args) -> Result<Value> {
    let ([count], []) = args.unpack("urandom")?;
    let count = usize::try_from(count.to_i64()?)
        .map_err(|_| value_error("negative argument not allowed"))?;
    run::reserve(count, 1)?;
    let mut bytes = vec![0; count];
    run::host().fill_random(&mut bytes);
    Ok(Bytes::from(bytes).into())
}
