//! The adapter of uv's published crates: the protocol. `operations.rs` calls the crates.

mod operations;

use std::io::{self, Write};
use std::panic::catch_unwind;
use std::sync::Mutex;

use operations::{OPERATIONS, Unsupported};
use serde_json::{Value, json};

/// uv's crates warn through `tracing`, one write for each warning.
static WARNINGS: Mutex<Vec<String>> = Mutex::new(Vec::new());

struct WarningWriter;

impl Write for WarningWriter {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        let warning = String::from_utf8_lossy(bytes).trim().to_string();
        WARNINGS.lock().unwrap().push(warning);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}

fn answer(request: &Value) -> Value {
    if request["operation"] == "hello" {
        let names: Vec<&str> = OPERATIONS.iter().map(|(name, _)| *name).collect();
        return json!({
            "protocol": 1, "name": "uv crates", "version": uv_version::version(),
            "roles": ["consumer"], "operations": names,
        });
    }
    let Some((_, call)) = OPERATIONS
        .iter()
        .find(|(name, _)| request["operation"] == *name)
    else {
        return json!({ "unsupported": "no such operation" });
    };
    let result = catch_unwind(|| call(&request["input"]));
    let warnings = std::mem::take(&mut *WARNINGS.lock().unwrap());
    match result {
        Ok(Ok(value)) => json!({ "ok": true, "value": value, "warnings": warnings }),
        Ok(Err(error)) if error.is::<Unsupported>() => json!({ "unsupported": error.to_string() }),
        Ok(Err(error)) => json!({ "ok": false, "error": error.to_string(), "warnings": warnings }),
        Err(_) => json!({ "crash": "it panicked" }),
    }
}

fn main() -> io::Result<()> {
    tracing_subscriber::fmt()
        .with_max_level(tracing::Level::WARN)
        .without_time()
        .with_level(false)
        .with_target(false)
        .with_writer(|| WarningWriter)
        .init();
    for line in io::stdin().lines() {
        let line = line?;
        let request: Value = serde_json::from_str(&line)?;
        let mut reply = answer(&request);
        reply["id"] = request["id"].clone();
        println!("{reply}");
    }
    Ok(())
}
