//! `time`. Every clock is the run's, and the local time zone is UTC.

use modelpad_value::builtins::TUPLE;
use modelpad_value::scalars::{
    CTIME_FORMAT, Clock, DATETIME, Date, DateTime, Moment, TimeDelta, named_tuple_repr, tuple_item,
};
use modelpad_value::{
    Args, BigInt, Class, ClassDef, Export, Member, ModuleDef, Result, Value, run, type_error,
    value_error,
};

const FIELDS: [&str; 9] = [
    "tm_year", "tm_mon", "tm_mday", "tm_hour", "tm_min", "tm_sec", "tm_wday", "tm_yday", "tm_isdst",
];

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "time",
    &[
        Export::function("time", seconds),
        Export::function("monotonic", seconds),
        Export::function("perf_counter", seconds),
        Export::function("time_ns", nanoseconds),
        Export::function("monotonic_ns", nanoseconds),
        Export::function("perf_counter_ns", nanoseconds),
        Export::function("sleep", sleep),
        Export::function("gmtime", |args| to_struct(args, "gmtime")),
        Export::function("localtime", |args| to_struct(args, "localtime")),
        Export::function("mktime", |args| {
            let ([parts], []) = args.unpack("mktime")?;
            Ok(from_struct(parts)?
                .wall_since_epoch()
                .total_seconds()
                .into())
        }),
        Export::function("strftime", |args| {
            let ([format], [parts]) = args.unpack("strftime")?;
            Ok(format_struct(parts, format.expect_str()?)?.into())
        }),
        Export::function("asctime", |args| {
            Ok(format_struct(args.unpack::<0, 1>("asctime")?.1[0], CTIME_FORMAT)?.into())
        }),
        Export::function("ctime", |args| {
            Ok(format_struct(Some(&to_struct(args, "ctime")?), CTIME_FORMAT)?.into())
        }),
        Export::function("strptime", |args| {
            let ([text], [format]) = args.unpack("strptime")?;
            let arguments = [text.clone(), format.cloned().unwrap_or("%c".into())];
            Value::from(&DATETIME)
                .call_method("strptime", &arguments)?
                .call_method("timetuple", &[])
        }),
        Export::class("struct_time", &STRUCT_TIME),
        Export::value("timezone", || Ok(Value::Int(0))),
        Export::value("altzone", || Ok(Value::Int(0))),
        Export::value("daylight", || Ok(Value::Int(0))),
        Export::value("tzname", || Ok(Value::tuple(["UTC", "UTC"]))),
        Export::unsupported("process_time"),
        Export::unsupported("thread_time"),
        Export::unsupported("tzset"),
    ],
);

static STRUCT_TIME: ClassDef = ClassDef::new("time", "struct_time")
    .bases(&[&TUPLE])
    .members(&[
        Member::constructor(construct),
        Member::getter("tm_year", tuple_item::<0>),
        Member::getter("tm_mon", tuple_item::<1>),
        Member::getter("tm_mday", tuple_item::<2>),
        Member::getter("tm_hour", tuple_item::<3>),
        Member::getter("tm_min", tuple_item::<4>),
        Member::getter("tm_sec", tuple_item::<5>),
        Member::getter("tm_wday", tuple_item::<6>),
        Member::getter("tm_yday", tuple_item::<7>),
        Member::getter("tm_isdst", tuple_item::<8>),
        Member::nullary("__repr__", |this| {
            named_tuple_repr(this, "time.struct_time", &FIELDS)
        }),
    ]);

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([parts], []) = args.unpack("struct_time")?;
    match parts.to_vec()? {
        parts if parts.len() == FIELDS.len() => Ok(class.wrap(Value::tuple(parts))),
        parts => Err(type_error(format!(
            "time.struct_time() takes an at least 9-sequence ({}-sequence given)",
            parts.len()
        ))),
    }
}

fn seconds(args: Args) -> Result<Value> {
    let ([], []) = args.unpack("time")?;
    Ok(TimeDelta::since_epoch().total_seconds().into())
}

fn nanoseconds(args: Args) -> Result<Value> {
    let ([], []) = args.unpack("time_ns")?;
    Ok(BigInt::from(TimeDelta::since_epoch().total_microseconds() * 1000).into())
}

/// Moves the run's clock on instead of waiting, so that a document which sleeps stays instant.
fn sleep(args: Args) -> Result<Value> {
    let ([seconds], []) = args.unpack("sleep")?;
    if seconds.as_f64().is_some_and(|seconds| seconds < 0.0) {
        return Err(value_error("sleep length must be non-negative"));
    }
    run::tick()?;
    DateTime::from_timestamp(seconds)?
        .wall_since_epoch()
        .let_pass();
    Ok(Value::None)
}

fn to_struct(args: Args, function: &str) -> Result<Value> {
    let ([], [timestamp]) = args.unpack(function)?;
    let moment = timestamp
        .and_then(Value::non_none)
        .map_or_else(|| Ok(DateTime::now_utc()), DateTime::from_timestamp)?;
    Value::from(moment).call_method("utctimetuple", &[])
}

fn from_struct(parts: &Value) -> Result<DateTime> {
    let parts = parts
        .as_tuple()
        .ok_or_else(|| type_error("Tuple or struct_time argument required"))?;
    let [year, month, day, hour, minute, second, _, _, _] = parts
        .iter()
        .map(Value::to_i64)
        .collect::<Result<Vec<_>>>()?[..]
    else {
        return Err(type_error("illegal time tuple argument"));
    };
    let date = Date::checked(year, month, day).map_err(value_error)?;
    Ok(DateTime::new(
        date,
        Clock::checked(hour, minute, second, 0).map_err(value_error)?,
        None,
    ))
}

fn format_struct(parts: Option<&Value>, format: &str) -> Result<String> {
    let DateTime { date, time } = parts.map_or_else(|| Ok(DateTime::now_utc()), from_struct)?;
    let moment = Moment {
        date,
        clock: time.clock,
        offset: Some(TimeDelta::ZERO),
        zone_name: "UTC".into(),
    };
    moment.format(format)
}
