//! `decimal`. The classes are in `modelpad_value::scalars`, where the engine can reach them.

use modelpad_value::scalars::decimal::{self, MAX_EXPONENT, MIN_TINY_EXPONENT, Preset};
use modelpad_value::{Args, Export, ModuleDef, Result, Value, run};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "decimal",
    &[
        Export::class("Decimal", &decimal::DECIMAL),
        Export::class("Context", &decimal::CONTEXT),
        Export::value("DecimalTuple", decimal_tuple),
        Export::function("getcontext", decimal::get_context),
        Export::function("setcontext", decimal::set_context),
        Export::function("localcontext", decimal::local_context),
        Export::value("DefaultContext", || Ok(Preset::Default.into())),
        Export::value("BasicContext", || Ok(Preset::Basic.into())),
        Export::value("ExtendedContext", || Ok(Preset::Extended.into())),
        Export::class("DecimalException", &decimal::DECIMAL_EXCEPTION),
        Export::class("Clamped", &decimal::CLAMPED),
        Export::class("InvalidOperation", &decimal::INVALID_OPERATION),
        Export::class("ConversionSyntax", &decimal::CONVERSION_SYNTAX),
        Export::class("DivisionImpossible", &decimal::DIVISION_IMPOSSIBLE),
        Export::class("DivisionUndefined", &decimal::DIVISION_UNDEFINED),
        Export::class("InvalidContext", &decimal::INVALID_CONTEXT),
        Export::class("DivisionByZero", &decimal::DIVISION_BY_ZERO),
        Export::class("FloatOperation", &decimal::FLOAT_OPERATION),
        Export::class("Inexact", &decimal::INEXACT),
        Export::class("Rounded", &decimal::ROUNDED),
        Export::class("Subnormal", &decimal::SUBNORMAL),
        Export::class("Overflow", &decimal::OVERFLOW),
        Export::class("Underflow", &decimal::UNDERFLOW),
        Export::value("ROUND_CEILING", || Ok("ROUND_CEILING".into())),
        Export::value("ROUND_FLOOR", || Ok("ROUND_FLOOR".into())),
        Export::value("ROUND_UP", || Ok("ROUND_UP".into())),
        Export::value("ROUND_DOWN", || Ok("ROUND_DOWN".into())),
        Export::value("ROUND_HALF_UP", || Ok("ROUND_HALF_UP".into())),
        Export::value("ROUND_HALF_DOWN", || Ok("ROUND_HALF_DOWN".into())),
        Export::value("ROUND_HALF_EVEN", || Ok("ROUND_HALF_EVEN".into())),
        Export::value("ROUND_05UP", || Ok("ROUND_05UP".into())),
        Export::value("MAX_PREC", || Ok(MAX_EXPONENT.into())),
        Export::value("MAX_EMAX", || Ok(MAX_EXPONENT.into())),
        Export::value("MIN_EMIN", || Ok((-MAX_EXPONENT).into())),
        Export::value("MIN_ETINY", || Ok(MIN_TINY_EXPONENT.into())),
    ],
);

fn decimal_tuple() -> Result<Value> {
    let arguments = ["DecimalTuple".into(), "sign digits exponent".into()];
    let module = [("module".into(), "decimal".into())];
    run::import("collections", "namedtuple")?.call(Args::new(&arguments, &module))
}
