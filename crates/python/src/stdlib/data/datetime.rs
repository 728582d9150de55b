//! `datetime`. The classes are in `modelpad_value::scalars`, where the engine can reach them.

use modelpad_value::scalars::{
    DATE, DATETIME, MAX_YEAR, MIN_YEAR, TIME, TIMEDELTA, TIMEZONE, TZINFO, TimeZone,
};
use modelpad_value::{Export, ModuleDef};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "datetime",
    &[
        Export::class("date", &DATE),
        Export::class("datetime", &DATETIME),
        Export::class("time", &TIME),
        Export::class("timedelta", &TIMEDELTA),
        Export::class("timezone", &TIMEZONE),
        Export::class("tzinfo", &TZINFO),
        Export::value("UTC", || Ok(TimeZone::utc())),
        Export::value("MINYEAR", || Ok(MIN_YEAR.into())),
        Export::value("MAXYEAR", || Ok(MAX_YEAR.into())),
    ],
);
