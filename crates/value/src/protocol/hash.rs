//! Python's hashes. Numbers and tuples hash as in CPython, so that sets print in its order.

use std::hash::Hasher;

use num_bigint::BigInt;
use num_traits::{Float, Signed, ToPrimitive};
use rustc_hash::FxHasher;

use crate::{Result, Value, run, type_error};

/// Numbers hash to their value modulo this prime, so equal numbers of any type hash alike.
pub const MODULUS: u64 = (1 << 61) - 1;
const OF_INFINITY: i64 = 314_159;
const OF_NONE: i64 = 0xfca8_6420;

impl Value {
    /// `hash(self)`.
    #[inline]
    pub fn hash(&self) -> Result<i64> {
        match self {
            Self::Str(text) => Ok(text.python_hash()),
            Self::Int(int) => Ok(of_int(*int)),
            _ => self.hash_slowly(),
        }
    }

    fn hash_slowly(&self) -> Result<i64> {
        match self {
            Self::None => return Ok(OF_NONE),
            Self::Bool(flag) => return Ok(i64::from(*flag)),
            Self::BigInt(int) => return Ok(of_bigint(int)),
            Self::Float(float) => return Ok(of_float(*float)),
            Self::Bytes(bytes) => return Ok(of_bytes(bytes)),
            Self::Tuple(items) => return of_items(items),
            Self::Class(class) if class.has_plain_metaclass() => return Ok(of_identity(self)),
            _ => {}
        }
        let class = self.class();
        let Some(method) = class.lookup("__hash__").filter(|it| !it.is_none()) else {
            let name = class.message_name();
            return Err(type_error(format!("unhashable type: '{name}'")));
        };
        let answer = method.call_bound(self, &[])?;
        match (answer.as_i64(), answer.base()) {
            (Some(hash), _) => Ok(never_minus_one(hash)),
            (None, Self::BigInt(int)) => Ok(of_bigint(int)),
            _ => Err(type_error("__hash__ method should return an integer")),
        }
    }
}

fn never_minus_one(hash: i64) -> i64 {
    if hash == -1 { -2 } else { hash }
}

fn signed(magnitude: u64, negative: bool) -> i64 {
    let hash = (magnitude % MODULUS).cast_signed();
    never_minus_one(if negative { -hash } else { hash })
}

/// The hash of a small `int`.
#[inline]
pub fn of_int(int: i64) -> i64 {
    signed(int.unsigned_abs(), int < 0)
}

/// The hash of any `int`.
pub fn of_bigint(int: &BigInt) -> i64 {
    let reduced = (int.magnitude() % MODULUS).to_u64().unwrap_or(0);
    signed(reduced, int.is_negative())
}

/// The hash of a `float`.
pub fn of_float(float: f64) -> i64 {
    if !float.is_finite() {
        return OF_INFINITY * float.signum() as i64;
    }
    // 2**61 is 1 modulo the prime, so only the exponent modulo 61 matters.
    let (mantissa, exponent, sign) = float.integer_decode();
    let scaled = (u128::from(mantissa) << exponent.rem_euclid(61)) % u128::from(MODULUS);
    signed(scaled as u64, sign < 0)
}

/// The hash of a `str` or `bytes`. CPython's differs from run to run; this one does not.
#[inline]
pub fn of_bytes(bytes: &[u8]) -> i64 {
    let mut hasher = FxHasher::default();
    hasher.write(bytes);
    never_minus_one(hasher.finish().cast_signed())
}

/// The hash of a tuple of `items`: xxHash's 64-bit rounds over their hashes.
pub fn of_items(items: &[Value]) -> Result<i64> {
    const PRIME_1: u64 = 11_400_714_785_074_694_791;
    const PRIME_2: u64 = 14_029_467_366_897_019_727;
    const PRIME_5: u64 = 2_870_177_450_012_600_261;
    const LENGTH_MASK: u64 = PRIME_5 ^ 3_527_539;
    let _depth = run::descend()?;
    let mut state = PRIME_5;
    for item in items {
        let lane = item.hash()?.cast_unsigned().wrapping_mul(PRIME_2);
        let rotated = state.wrapping_add(lane).rotate_left(31);
        state = rotated.wrapping_mul(PRIME_1);
    }
    let hash = state.wrapping_add(items.len() as u64 ^ LENGTH_MASK);
    Ok(never_minus_one(hash.cast_signed()))
}

/// The hash of a value that equals only itself.
pub fn of_identity(value: &Value) -> i64 {
    value.address().map_or(0, |address| (address >> 4) as i64)
}
