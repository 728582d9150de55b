//! Modules that hold data: `datetime`, `decimal`, `json`, `re` and the like.
